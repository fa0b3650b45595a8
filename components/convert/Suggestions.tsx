import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Layout } from '../../src/convert/layout.ts';
import { planOf } from '../../src/convert/plan.ts';
import { counted } from '../../src/explain/words.ts';
import { JobStatus } from './JobStatus.tsx';
import { Preview } from './Preview.tsx';
import { useJob } from './use-job.ts';

export function Suggestions({
  file,
  onLayout,
}: {
  file: Blob;
  onLayout: (layout: Layout) => void;
}): JSX.Element {
  const job = useJob<'suggest'>([file]);
  useEffect(() => job.start('suggest', { file }), [file]);
  if (job.state?.kind !== 'done') return <JobStatus job={job} />;
  const { result } = job.state;
  return (
    <div class="widget" data-part="suggestions">
      <p>
        {result.length > 0
          ? 'These are guesses. Judge each by its preview.'
          : 'No repeating record stands out. Try a value that you know, or build the layout by hand.'}
      </p>
      {result.map(({ layout, recordLength, why }, index) => (
        <details class="suggestion" open={index === 0}>
          <summary>
            Records of {counted(recordLength, 'byte')}
            {layout.header ? `, after a header of ${layout.header.toLocaleString('en')}` : ''}
          </summary>
          <div class="widget">
            <p class="message">{why}</p>
            <Preview file={file} plan={planOf(layout)} records={4} />
            <div>
              <button
                type="button"
                class={index === 0 ? 'primary' : undefined}
                onClick={() => onLayout(layout)}
              >
                Use this layout
              </button>
            </div>
          </div>
        </details>
      ))}
    </div>
  );
}
