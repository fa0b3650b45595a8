import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { freshSeed } from '../../src/browser/fresh-seed.ts';
import { LONGEST_TITLE, MOST_QUESTIONS, type PracticeState } from '../../src/practice/links.ts';
import { seededRandom } from '../../src/practice/random.ts';
import { pickTasks, SKILL_IDS, SKILLS, type SkillId } from '../../src/practice/skill-list.ts';
import type { Format } from '../../src/float/format.ts';
import { Select } from '../controls/Select.tsx';
import type { Update } from '../controls/use-address.ts';
import { FormatChoice } from './FormatChoice.tsx';

interface Props {
  state: PracticeState;
  update: Update<PracticeState>;
}

const COUNTS = Array.from(
  { length: MOST_QUESTIONS },
  (_, index) => [`${index + 1}`, `${index + 1}`] as const,
);

export function SheetSettings({ state, update }: Props): JSX.Element {
  const [chosen, setChosen] = useState<{ skills?: readonly SkillId[]; count?: number }>({});
  const onSheet = state.tasks.map(({ skill }) => skill);
  const {
    skills = onSheet.length > 0 ? onSheet : ['encode', 'decode'],
    count = onSheet.length || 10,
  } = chosen;

  function make(format: Format): void {
    const random = seededRandom('worksheet', freshSeed());
    const tasks = pickTasks(
      random,
      format,
      SKILL_IDS.filter((id) => skills.includes(id)),
      count,
    );
    update(
      { ...state, format, tasks },
      {
        notice:
          tasks.length > 0
            ? undefined
            : 'Choose at least one skill that this format has questions for.',
      },
    );
  }

  const toggle = (id: SkillId): void =>
    setChosen({
      ...chosen,
      skills: skills.includes(id) ? skills.filter((other) => other !== id) : [...skills, id],
    });
  return (
    <FormatChoice
      format={state.format}
      onChange={(format) =>
        onSheet.length > 0 ? make(format) : update({ ...state, format }, { run: 'format' })
      }
    >
      <Select
        label="Questions"
        value={`${count}`}
        options={COUNTS}
        onChange={(text) => setChosen({ ...chosen, count: Number(text) })}
      />
      <label class="labelled">
        <span>Title</span>
        <input
          type="text"
          maxLength={LONGEST_TITLE}
          value={state.title ?? ''}
          onInput={(event) =>
            update({ ...state, title: event.currentTarget.value }, { run: 'title' })
          }
        />
      </label>
      <fieldset class="skills">
        <legend class="control-label">Skills</legend>
        {SKILL_IDS.map((id) => (
          <label>
            <input type="checkbox" checked={skills.includes(id)} onChange={() => toggle(id)} />{' '}
            {SKILLS[id].name}
          </label>
        ))}
      </fieldset>
      <div class="actions">
        <button type="button" class="primary" onClick={() => make(state.format)}>
          {onSheet.length > 0 ? 'Make a new sheet' : 'Make the sheet'}
        </button>
      </div>
    </FormatChoice>
  );
}
