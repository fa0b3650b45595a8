// The converter's long tasks. They run in a worker, one to each.
import { readDump, type DumpKind } from '../../convert/dump/index.ts';
import { findValue } from '../../convert/find/known-value.ts';
import { suggestLayouts } from '../../convert/find/suggest.ts';
import { writeFromCsv } from '../../convert/from-csv.ts';
import type { Layout } from '../../convert/layout.ts';
import { planOf } from '../../convert/plan.ts';
import { checkFileSize } from '../../convert/records.ts';
import type { Emit, Report } from '../../convert/report.ts';
import { sourceOfFile, type ByteSource } from '../../convert/source.ts';
import { writeBinary } from '../../convert/to-binary.ts';
import { writeText, type TextOptions } from '../../convert/to-text.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

function sourceOfBlob(file: Blob): ByteSource {
  checkFileSize(file.size);
  const reader = new FileReaderSync();
  return sourceOfFile(file.size, (start, end) => reader.readAsArrayBuffer(file.slice(start, end)));
}

const NOTHING = new Uint8Array();

export const JOBS = {
  dump: ({ text, kind }: { text: string; kind?: DumpKind }): ReturnType<typeof readDump> =>
    readDump(text, { kind }),
  suggest: ({ file }: { file: Blob }): ReturnType<typeof suggestLayouts> =>
    suggestLayouts(sourceOfBlob(file)),
  find: ({ file, text }: { file: Blob; text: string }, emit: Emit): ReturnType<typeof findValue> =>
    findValue(sourceOfBlob(file), text, (done) => emit(NOTHING, done)),
  text: (
    { file, layout, ...options }: { file: Blob; layout: Layout } & TextOptions,
    emit: Emit,
  ): Report => writeText(sourceOfBlob(file), planOf(layout), options, emit),
  binary: (
    { file, layout, target }: { file: Blob; layout: Layout; target: Layout },
    emit: Emit,
  ): Report => writeBinary(sourceOfBlob(file), planOf(layout), planOf(target), emit),
  fromCsv: ({ file, layout }: { file: Blob; layout: Layout }, emit: Emit): Report =>
    writeFromCsv(sourceOfBlob(file).read(0, file.size), planOf(layout), emit),
};

export type Jobs = typeof JOBS;
