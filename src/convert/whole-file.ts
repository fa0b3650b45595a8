// The converter for bytes that are already in memory.
import { InputError } from '../exact/input-error.ts';
import type { Digits } from './cell.ts';
import { writeFromCsv } from './from-csv.ts';
import type { Layout } from './layout.ts';
import { planOf } from './plan.ts';
import type { Emit, Report } from './report.ts';
import { joinChunks, sourceOf, type ByteSource } from './source.ts';
import { writeBinary } from './to-binary.ts';
import { writeText, type TextOptions } from './to-text.ts';

function sourceFrom(bytes: Uint8Array | ArrayBuffer): ByteSource {
  if (ArrayBuffer.isView(bytes))
    return sourceOf(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (bytes instanceof ArrayBuffer) return sourceOf(new Uint8Array(bytes));
  throw new InputError('Expected the file’s bytes, as a Uint8Array.');
}

function collect(write: (emit: Emit) => Report): Report & { bytes: Uint8Array } {
  const chunks: Uint8Array[] = [];
  const report = write((chunk) => chunks.push(chunk.slice()));
  return { ...report, bytes: joinChunks(chunks) };
}

function toText(
  bytes: Uint8Array | ArrayBuffer,
  layout: Layout,
  options: TextOptions,
): [string, Report] {
  if (options.digits !== 'shortest' && options.digits !== 'exact')
    throw new InputError('The digits must be shortest or exact.');
  const decoder = new TextDecoder();
  let text = '';
  const report = writeText(
    sourceFrom(bytes),
    planOf(layout),
    options,
    (chunk) => (text += decoder.decode(chunk)),
  );
  return [text, report];
}

export function toCsv(
  bytes: Uint8Array | ArrayBuffer,
  layout: Layout,
  { digits = 'shortest' }: { digits?: Digits } = {},
): Report & { csv: string } {
  const [csv, report] = toText(bytes, layout, { as: 'csv', digits });
  return { csv, ...report };
}

export function toJson(
  bytes: Uint8Array | ArrayBuffer,
  layout: Layout,
  { digits = 'shortest' }: { digits?: Digits } = {},
): Report & { json: string } {
  const [json, report] = toText(bytes, layout, { as: 'json', digits });
  return { json, ...report };
}

export function fromCsv(csv: string | Uint8Array, layout: Layout): Report & { bytes: Uint8Array } {
  return collect((emit) => writeFromCsv(csv, planOf(layout), emit));
}

/** The same records in another layout. Fields are matched by name. */
export function toLayout(
  bytes: Uint8Array | ArrayBuffer,
  from: Layout,
  to: Layout,
): Report & { bytes: Uint8Array } {
  return collect((emit) => writeBinary(sourceFrom(bytes), planOf(from), planOf(to), emit));
}
