import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { planOf } from '../../src/convert/plan.ts';
import { describeField } from '../../src/convert/readings.ts';
import { counted } from '../../src/explain/words.ts';
import { RAW_TEXT } from '../controls/TextBox.tsx';
import { DataTable } from '../text/DataTable.tsx';
import { Problem } from '../text/Problem.tsx';
import type { Selection } from './HexView.tsx';
import { JobStatus } from './JobStatus.tsx';
import { useJob } from './use-job.ts';

const FIRST_HITS = 12;

export function KnownValue({
  file,
  onSelect,
}: {
  file: Blob;
  onSelect: (selection: Selection) => void;
}): JSX.Element {
  const [text, setText] = useState('');
  const [all, setAll] = useState(false);
  const job = useJob<'find'>([file]);
  const { state } = job;

  function find(typed: string): void {
    setText(typed);
    setAll(false);
    job.start('find', { file, text: typed });
  }

  function submit(event: Event): void {
    event.preventDefault();
    find(text);
  }

  const { hits = [], more = false } = state?.kind === 'done' ? state.result : {};
  const rows = (all ? hits : hits.slice(0, FIRST_HITS)).map(({ offset, field, stored }) => [
    <button
      type="button"
      class="as-link"
      onClick={() =>
        onSelect({
          start: offset,
          length: planOf({ fields: [{ ...field, name: 'any' }] }).recordLength,
        })
      }
    >
      Offset {offset}
    </button>,
    describeField(field),
    stored,
  ]);
  return (
    <>
      <form class="settings" onSubmit={submit}>
        <label class="labelled">
          <span>I know one of the values</span>
          <input
            {...RAW_TEXT}
            type="text"
            placeholder="such as 1.79"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        </label>
        <div>
          <button type="submit">Find it</button>
        </div>
      </form>
      {state?.kind === 'refused' ? (
        <p role="alert">
          <Problem error={state.error} typed={text} onChoose={find} />
        </p>
      ) : (
        <JobStatus job={job} />
      )}
      {state?.kind === 'done' && (
        <p role="status">
          {hits.length === 0
            ? 'It is nowhere in the file, to that precision. Try fewer digits.'
            : `Found in ${more ? 'more than ' : ''}${counted(hits.length, 'place')}, the likeliest first. Press one to see it in the bytes.`}
        </p>
      )}
      {rows.length > 0 && (
        <DataTable
          part="hits"
          caption="Where it occurs"
          headings={['Where', 'As', 'Stored value']}
          rows={rows}
        />
      )}
      {rows.length < hits.length && (
        <div>
          <button type="button" onClick={() => setAll(true)}>
            Show all {hits.length}
          </button>
        </div>
      )}
    </>
  );
}
