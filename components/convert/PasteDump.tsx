import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DUMP_KINDS, type DumpKind } from '../../src/convert/dump/index.ts';
import { counted } from '../../src/explain/words.ts';
import { Select } from '../controls/Select.tsx';
import { RAW_TEXT } from '../controls/TextBox.tsx';
import { JobStatus } from './JobStatus.tsx';
import { useJob } from './use-job.ts';

/** More than this would make the box itself slow, so a longer paste goes straight to the reader. */
const LONGEST_SHOWN = 200_000;

export function PasteDump({ onFile }: { onFile: (file: File) => void }): JSX.Element {
  const [{ text, kind }, setDump] = useState<{ text: string; kind?: DumpKind }>({ text: '' });
  const job = useJob<'dump'>([]);
  const { state } = job;
  useEffect(() => {
    if (text.trim() === '') return job.cancel();
    const timer = setTimeout(() => job.start('dump', { text, kind }), 150);
    return () => clearTimeout(timer);
  }, [text, kind]);
  useEffect(() => {
    if (state?.kind === 'done')
      onFile(new File([state.result.bytes as Uint8Array<ArrayBuffer>], 'dump'));
  }, [state]);

  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (pasted.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    setDump({ text: pasted });
  }

  const choices = state?.kind === 'refused' ? state.error.choices : [];
  const long = text.length > LONGEST_SHOWN;
  return (
    <details>
      <summary>Or paste a dump</summary>
      <div class="widget">
        <label class="labelled">
          <span>The output of od, xxd, hexdump, gdb, Python or Node; a C array; or plain hex</span>
          <textarea
            {...RAW_TEXT}
            rows={5}
            wrap="off"
            value={long ? '' : text}
            placeholder={long ? `${counted(text.length, 'character')} pasted` : undefined}
            onPaste={paste}
            onInput={(event) => setDump({ text: event.currentTarget.value })}
          />
        </label>
        <Select
          label="Read it as"
          value={kind ?? ''}
          options={[['', 'whatever it looks like'], ...Object.entries(DUMP_KINDS)]}
          onChange={(chosen) =>
            setDump({ text, kind: (chosen || undefined) as DumpKind | undefined })
          }
        />
        <div role="status" data-part="dump">
          {state?.kind === 'done' &&
            `Read ${counted(state.result.bytes.length, 'byte')}, as ${DUMP_KINDS[state.result.kind]}.`}
          {choices.length > 0 ? (
            <p class="choices">
              This could be read in more than one way. Which is it?
              {choices.map((choice) => (
                <button
                  type="button"
                  onClick={() => setDump({ text, kind: choice.text as DumpKind })}
                >
                  {choice.meaning}
                </button>
              ))}
            </p>
          ) : (
            <JobStatus job={job} />
          )}
        </div>
      </div>
    </details>
  );
}
