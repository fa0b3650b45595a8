import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Layout } from '../../src/convert/layout.ts';
import { FileButton } from '../controls/FileButton.tsx';
import { stemOf } from './file-stem.ts';
import { Outcome } from './Outcome.tsx';
import { useJob } from './use-job.ts';

export function CsvIn({ layout }: { layout: Layout }): JSX.Element {
  const job = useJob<'text' | 'binary' | 'fromCsv'>([layout]);
  const [name, setName] = useState('');
  function take(file: File): void {
    setName(`${stemOf(file)}.bin`);
    job.start('fromCsv', { file, layout });
  }
  return (
    <>
      <p>Write a CSV as records in the layout above. Its header row must name the fields.</p>
      <div>
        <FileButton label="Choose a CSV" accept=".csv,.tsv,.txt,text/csv" onFile={take} />
      </div>
      <Outcome job={job} name={name} />
    </>
  );
}
