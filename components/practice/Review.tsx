import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { freshSeed } from '../../src/browser/fresh-seed.ts';
import { siteLink } from '../../src/browser/links.ts';
import { attempt } from '../../src/exact/input-error.ts';
import { describeFormat } from '../../src/explain/describe-format.ts';
import type { Markup } from '../../src/explain/markup.ts';
import { counted } from '../../src/explain/words.ts';
import type { Exercise } from '../../src/practice/exercise.ts';
import { readPracticeLink } from '../../src/practice/links.ts';
import type { SkillProgress } from '../../src/practice/progress-record.ts';
import type { Question } from '../../src/practice/question.ts';
import { seededRandom } from '../../src/practice/random.ts';
import { dueAt, masteryOf, reviewOrder, TOP_LEVEL } from '../../src/practice/review.ts';
import { pickTask, questionOf, SKILLS } from '../../src/practice/skill-list.ts';
import { QuestionForm } from '../exercise/QuestionForm.tsx';
import { DataTable } from '../text/DataTable.tsx';
import { Rich } from '../text/Rich.tsx';
import { Frame } from './Frame.tsx';
import { FrequentMistakes } from './FrequentMistakes.tsx';
import type { LessonOutline } from './lesson-outline.ts';
import { usePractice } from './use-practice.ts';
import { useProgress } from './use-progress.ts';

interface Props {
  lessons: readonly LessonOutline[];
  load: (slug: string, id: string) => Promise<Exercise>;
}

interface Topic {
  readonly key: string;
  readonly name: string;
  readonly rules?: Markup;
  readonly ask: (seed: number) => Promise<Question | undefined>;
}

/** Undefined for a key that this release does not know. Its record stays, untouched. */
function topicOf(key: string, { lessons, load }: Props): Topic | undefined {
  const lesson = lessons.find(({ exercises }) => Object.hasOwn(exercises, key));
  if (lesson)
    return {
      key,
      name: `${lesson.title}: ${lesson.exercises[key]}`,
      ask: async (seed) => (await load(lesson.slug, key)).ask(seed),
    };
  const read = attempt(() => readPracticeLink(key));
  const { format, skill } = read.ok ? read.value : {};
  if (!format || !skill) return undefined;
  const ask = async (seed: number): Promise<Question | undefined> => {
    const task = pickTask(seededRandom(key, seed), format, skill);
    return task && questionOf(format, task);
  };
  return {
    key,
    name: `${SKILLS[skill].name}, in ${format.name}`,
    rules: describeFormat(format),
    ask,
  };
}

function whenDue(skill: SkillProgress): string {
  const days = Math.ceil((dueAt(skill) - Date.now()) / 86_400_000);
  return days > 0 ? `in ${counted(days, 'day')}` : 'now';
}

export function Review(props: Props): JSX.Element {
  const [{ state }] = usePractice();
  const { skills = {}, mistakes = {} } = useProgress();
  const [current, setCurrent] = useState<{ topic: Topic; question?: Question }>();
  const topics = reviewOrder(skills).flatMap((key) => topicOf(key, props) ?? []);
  const recordOf = ({ key }: Topic): SkillProgress => skills[key] as SkillProgress;
  const due = topics.filter((topic) => dueAt(recordOf(topic)) <= Date.now());

  async function next(): Promise<void> {
    const queue = due.length > 0 ? due : topics;
    // One that was just missed waits its turn, if others are due.
    const topic =
      (due.length > 0
        ? queue.find(({ key }) => key !== current?.topic.key)
        : queue[(queue.findIndex(({ key }) => key === current?.topic.key) + 1) % queue.length]) ??
      queue[0];
    if (topic)
      setCurrent({
        topic,
        question: await topic.ask(freshSeed()).catch(() => undefined),
      });
  }

  const nextButton = (
    <button type="button" class={current ? undefined : 'primary'} onClick={() => void next()}>
      {current ? 'Next question' : due.length > 0 ? 'Start the review' : 'Review anyway'}
    </button>
  );
  return (
    <Frame page="review/" format={state.format}>
      <section class="card exercise widget" data-exercise="review" aria-label="Review">
        {topics.length === 0 ? (
          <p>
            There is nothing to review yet. Answer some exercises in{' '}
            <a href={siteLink('#lessons')}>the lessons</a>, and they will come back here.
          </p>
        ) : (
          <p role="status">
            {due.length > 0
              ? `${counted(due.length, 'skill')} to review.`
              : 'Nothing is due. A skill comes back after 1 day, then 3, 7, 16 and 35.'}
          </p>
        )}
        {current && <h2>{current.topic.name}</h2>}
        {current?.topic.rules && (
          <p class="message">
            <Rich text={current.topic.rules} />
          </p>
        )}
        {current && !current.question && (
          <p class="problem">
            This question could not be loaded. Check your connection and reload the page.
          </p>
        )}
        {current?.question ? (
          <div>
            <QuestionForm
              key={current.topic.key}
              question={current.question}
              skill={current.topic.key}
            >
              {nextButton}
            </QuestionForm>
          </div>
        ) : (
          topics.length > 0 && <div>{nextButton}</div>
        )}
      </section>
      {topics.length > 0 && (
        <section class="card">
          <DataTable
            part="mastery"
            caption="Mastery, by skill"
            headings={['Skill', 'Mastery', 'Right first time', 'Due']}
            rows={topics.map((topic) => {
              const record = recordOf(topic);
              return [
                topic.name,
                <>
                  <meter aria-hidden="true" max={TOP_LEVEL} value={record.level} />{' '}
                  {masteryOf(record)}
                </>,
                `${record.right} of ${record.right + record.wrong}`,
                whenDue(record),
              ];
            })}
          />
        </section>
      )}
      <FrequentMistakes counts={mistakes} />
    </Frame>
  );
}
