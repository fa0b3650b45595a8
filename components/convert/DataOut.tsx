import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Digits } from '../../src/convert/cell.ts';
import type { Layout } from '../../src/convert/layout.ts';
import { planOf } from '../../src/convert/plan.ts';
import { retargeted, TARGETS } from '../../src/convert/retarget.ts';
import { attempt } from '../../src/exact/input-error.ts';
import { Picker } from '../controls/Picker.tsx';
import { Select } from '../controls/Select.tsx';
import { stemOf } from './file-stem.ts';
import { LayoutEditor } from './LayoutEditor.tsx';
import { Outcome } from './Outcome.tsx';
import { useJob } from './use-job.ts';

export function DataOut({ file, layout }: { file: File; layout: Layout }): JSX.Element {
  const [as, setAs] = useState<'csv' | 'json' | 'binary'>('csv');
  const [digits, setDigits] = useState<Digits>('shortest');
  const [kind, setKind] = useState('comp3');
  const suggested = useMemo(() => retargeted(layout, kind), [layout, kind]);
  const [edited, setEdited] = useState<{ from: Layout; to: Layout }>();
  const target = edited?.from === suggested ? edited.to : suggested;
  const targetPlan = useMemo(() => attempt(() => planOf(target)), [target]);
  const job = useJob<'text' | 'binary' | 'fromCsv'>([file, layout, as, digits, target]);

  return (
    <>
      <Picker
        label="Write"
        options={{ csv: 'CSV', json: 'JSON', binary: 'Binary' }}
        value={as}
        onChange={setAs}
      />
      {as === 'binary' ? (
        <div class="widget" data-part="target">
          <Select
            label="Numbers become"
            value={kind}
            options={Object.entries(TARGETS).map(([id, { name }]) => [id, name])}
            onChange={setKind}
          />
          <LayoutEditor
            isTarget
            layout={target}
            plan={targetPlan}
            onChange={(to) => setEdited({ from: suggested, to })}
          />
        </div>
      ) : (
        <>
          <Picker
            label="Digits"
            options={{ shortest: 'Shortest', exact: 'Exact' }}
            value={digits}
            onChange={setDigits}
          />
          <p class="message">
            {digits === 'shortest'
              ? 'The fewest digits that identify each stored value. Usually that is what was typed in.'
              : 'Every digit of each stored value.'}
          </p>
        </>
      )}
      <div>
        <button
          type="button"
          class={job.state ? undefined : 'primary'}
          onClick={() =>
            as === 'binary'
              ? job.start('binary', { file, layout, target })
              : job.start('text', { file, layout, as, digits })
          }
        >
          Convert
        </button>
      </div>
      <Outcome
        job={job}
        name={as === 'binary' ? `${stemOf(file)}-${kind}.bin` : `${stemOf(file)}.${as}`}
      />
    </>
  );
}
