import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { writePracticeLink } from '../../src/practice/links.ts';
import { seededRandom } from '../../src/practice/random.ts';
import { pickTasks, type SkillId } from '../../src/practice/skill-list.ts';
import { FormatChoice } from './FormatChoice.tsx';
import { Frame } from './Frame.tsx';
import { Paper } from './Paper.tsx';
import { usePractice } from './use-practice.ts';
import { useSeed } from './use-seed.ts';

const MIX: readonly SkillId[] = [
  'encode',
  'decode',
  'normalise',
  'notable',
  'encode',
  'decode',
  'round',
  'convert',
  'add',
  'gap',
];

export default function TestMe(): JSX.Element {
  const [{ state, notice }, update] = usePractice();
  const { format } = state;
  const [seed, nextSeed] = useSeed();
  useLayoutEffect(nextSeed, []);
  const tasks = useMemo(
    () => pickTasks(seededRandom('test', seed), format, MIX, MIX.length),
    [format, seed],
  );

  function restart(): void {
    nextSeed();
    scrollTo(0, 0);
  }

  return (
    <Frame page="test/" format={format} notice={notice}>
      <FormatChoice
        format={format}
        onChange={(chosen) => update({ ...state, format: chosen }, { run: 'format' })}
      />
      <Paper key={writePracticeLink({ format, tasks })} format={format} tasks={tasks} />
      <p>
        <button type="button" onClick={restart}>
          Start a new test
        </button>
      </p>
    </Frame>
  );
}
