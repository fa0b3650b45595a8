import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { exerciseProgress, updateExercise, watchProgress } from '../../src/browser/progress.ts';
import type { Exercise } from '../../src/practice/exercise.ts';
import { nextSeed } from '../../src/practice/next-question.ts';
import type { Question } from '../../src/practice/question.ts';
import { QuestionForm } from './QuestionForm.tsx';

export interface ExerciseCardProps extends Omit<Exercise, 'ask'> {
  /** Such as "Exercise 2 of 5". */
  heading: string;
  /** The question for seed 0, which is built into the page. */
  first: Question;
}

/** `load` fetches the generator, which is needed only once the reader moves on from `first`. */
export function ExerciseCard({
  id,
  task,
  generated,
  shared,
  heading,
  first,
  load,
}: ExerciseCardProps & { load: () => Promise<Exercise> }): JSX.Element {
  const [{ seed, question }, setCurrent] = useState({ seed: 0, question: first });
  const [solved, setSolved] = useState(false);
  const [sharedSeed, setSharedSeed] = useState(0);
  const [offline, setOffline] = useState(false);

  async function pose(choose: (exercise: Exercise) => number): Promise<void> {
    const exercise = await load().catch(() => undefined);
    setOffline(!exercise);
    if (!exercise) return;
    const chosen = choose(exercise);
    setCurrent({ seed: chosen, question: exercise.ask(chosen) });
    if (chosen !== exerciseProgress(id).seed) updateExercise(id, { seed: chosen, revealed: false });
  }

  useEffect(() => {
    const resumed = exerciseProgress(id).seed;
    if (generated && !shared && resumed !== 0) void pose(() => resumed);
    return watchProgress(() => {
      setSolved(exerciseProgress(id).solved);
      if (shared) setSharedSeed(exerciseProgress(shared.seedOf).seed);
    });
  }, []);

  useEffect(() => {
    if (shared && sharedSeed !== seed) void pose(() => sharedSeed);
  }, [sharedSeed]);

  function record(right: boolean): void {
    const before = exerciseProgress(id);
    updateExercise(id, {
      attempts: before.attempts + 1,
      solved: before.solved || (right && !before.revealed),
    });
  }

  return (
    <div
      class="card exercise"
      id={`exercise-${id}`}
      data-exercise={id}
      data-solved={solved || undefined}
      role="group"
      aria-label={`${heading}: ${task}`}
    >
      <div class="card-head">
        <p>
          <span class="eyebrow">{heading}</span> <span class="card-title">{task}</span>
        </p>
        {solved && <span class="solved">Solved</span>}
      </div>
      <QuestionForm
        question={question}
        skill={generated ? id : undefined}
        onAnswer={record}
        onReveal={() => updateExercise(id, { seed, revealed: true })}
        afterRight={() =>
          solved
            ? undefined
            : `You have seen the steps for this one, so press ${shared?.renewedBy ?? 'New number'} and earn the tick unaided.`
        }
      >
        {generated && !shared && (
          <button type="button" onClick={() => void pose((exercise) => nextSeed(exercise, seed))}>
            New number
          </button>
        )}
      </QuestionForm>
      {offline && (
        <p class="problem" role="alert">
          A new number could not be loaded. Check your connection and reload the page.
        </p>
      )}
    </div>
  );
}
