import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { lessonLink } from '../../src/browser/links.ts';
import { skillKey } from '../../src/practice/links.ts';
import { seededRandom } from '../../src/practice/random.ts';
import {
  pickTask,
  questionOf,
  SKILL_IDS,
  SKILLS,
  type SkillId,
  type Task,
} from '../../src/practice/skill-list.ts';
import { Select } from '../controls/Select.tsx';
import { QuestionForm } from '../exercise/QuestionForm.tsx';
import { FormatChoice } from './FormatChoice.tsx';
import { Frame } from './Frame.tsx';
import { usePractice } from './use-practice.ts';
import { useSeed } from './use-seed.ts';

export default function Endless(): JSX.Element {
  const [{ state, notice }, update] = usePractice();
  const { format, skill = 'encode' } = state;
  const [seed, nextSeed] = useSeed();
  const [solved, setSolved] = useState<readonly number[]>([]);
  useLayoutEffect(nextSeed, []);
  const previous = useRef<Task>();
  const question = useMemo(() => {
    previous.current = pickTask(
      seededRandom(skill, seed),
      format,
      skill,
      previous.current && [previous.current],
    );
    return previous.current && questionOf(format, previous.current);
  }, [format, skill, seed]);

  return (
    <Frame page="" format={format} notice={notice}>
      <FormatChoice
        format={format}
        onChange={(chosen) => update({ ...state, format: chosen }, { run: 'format' })}
      >
        <Select
          label="Skill"
          value={skill}
          options={SKILL_IDS.map((id) => [id, SKILLS[id].name])}
          onChange={(id) => update({ ...state, skill: id as SkillId })}
        />
      </FormatChoice>
      <section class="card exercise" data-exercise={`practice-${skill}`} aria-label="Question">
        <div class="card-head">
          <p>
            <span class="card-title">{SKILLS[skill].name}</span>{' '}
            <a class="revise" href={lessonLink(SKILLS[skill].lesson)}>
              Read the lesson
            </a>
          </p>
          {solved.length > 0 && <span class="solved">{solved.length} solved</span>}
        </div>
        {question ? (
          <QuestionForm
            question={question}
            skill={skillKey(format, skill)}
            onAnswer={(right, helped) =>
              right && !helped && setSolved([...new Set([...solved, seed])])
            }
            afterRight={(helped) =>
              helped
                ? 'You had help with this one, so press New number and try another unaided.'
                : undefined
            }
          >
            <button type="button" onClick={nextSeed}>
              New number
            </button>
          </QuestionForm>
        ) : (
          <p>This format has no questions of that kind. Try another skill.</p>
        )}
      </section>
    </Frame>
  );
}
