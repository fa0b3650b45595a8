import type { JSX } from 'preact';
import { counted } from '../../src/explain/words.ts';
import { MISTAKES, type MistakeId } from '../../src/practice/diagnosis/mistakes.ts';
import { Revise } from '../tutor/Diagnosis.tsx';

export function FrequentMistakes({
  counts,
}: {
  counts: Readonly<Record<string, number>>;
}): JSX.Element {
  const made = Object.entries(counts)
    .filter(([id]) => Object.hasOwn(MISTAKES, id))
    .sort(([, a], [, b]) => b - a) as [MistakeId, number][];
  return (
    <section class="card widget" data-part="mistakes">
      <h2>Your most frequent mistakes</h2>
      {made.length === 0 ? (
        <p>None has been named so far.</p>
      ) : (
        <ol>
          {made.slice(0, 5).map(([id, count]) => (
            <li>
              {MISTAKES[id].name} ({counted(count, 'time')}). <Revise id={id} />
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
