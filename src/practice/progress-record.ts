const PROGRESS_VERSION = 1;

export interface ExerciseProgress {
  readonly solved: boolean;
  /** Answers that could be read. A typo is not an attempt. */
  readonly attempts: number;
  /** The question now on the card. */
  readonly seed: number;
  /** Whether the worked solution to that question has been shown. */
  readonly revealed: boolean;
}

/** Only the first answer to each question counts here. */
export interface SkillProgress {
  readonly right: number;
  readonly wrong: number;
  /** Right answers since the last miss. */
  readonly streak: number;
  /** How many reviews have been passed when they were due, since the last miss. */
  readonly level: number;
  /** When the level last changed, in milliseconds since 1970. */
  readonly since: number;
}

export interface Draft {
  readonly text: string;
  readonly others?: readonly string[];
}

export type ById<T> = Readonly<Record<string, T>>;

/** Keyed by id, never by address or position, so that editing a lesson strands nothing. */
export interface Progress {
  readonly version: typeof PROGRESS_VERSION;
  readonly lastLesson?: string;
  readonly exercises: ById<ExerciseProgress>;
  readonly skills?: ById<SkillProgress>;
  /** How often each mistake has been made. */
  readonly mistakes?: ById<number>;
  readonly drafts?: ById<Draft>;
}

export const NO_PROGRESS: Progress = { version: PROGRESS_VERSION, exercises: {} };

export const UNTOUCHED: ExerciseProgress = { solved: false, attempts: 0, seed: 0, revealed: false };

export function withOther(draft: Draft, text: string): Draft {
  const others = draft.others ?? [];
  return text === draft.text || others.includes(text)
    ? draft
    : { ...draft, others: [...others, text] };
}

type Test = (data: unknown) => boolean;

const isObject = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);
const count: Test = (data) => Number.isSafeInteger(data) && (data as number) >= 0;
const text: Test = (data) => typeof data === 'string';
const yesOrNo: Test = (data) => typeof data === 'boolean';
const optional =
  (test: Test): Test =>
  (data) =>
    data === undefined || test(data);
const each =
  (test: Test): Test =>
  (data) =>
    isObject(data) && Object.values(data).every(test);
const shaped =
  (tests: Record<string, Test>): Test =>
  (data) =>
    isObject(data) && Object.entries(tests).every(([key, test]) => test(data[key]));

// A schema library would weigh more than all of this, on every page.
const PARTS: Readonly<Record<string, Test>> = {
  version: (data) => data === PROGRESS_VERSION,
  lastLesson: optional(text),
  exercises: each(shaped({ solved: yesOrNo, attempts: count, seed: count, revealed: yesOrNo })),
  skills: optional(
    each(shaped({ right: count, wrong: count, streak: count, level: count, since: count })),
  ),
  mistakes: optional(each(count)),
  drafts: optional(
    each(shaped({ text, others: optional((data) => Array.isArray(data) && data.every(text)) })),
  ),
};

export interface Unusable {
  readonly trouble: 'damaged' | 'newer';
  readonly cause: string;
}

export function parseProgress(json: string): Progress | Unusable {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return { trouble: 'damaged', cause: 'it is not valid JSON, and may have been cut short' };
  }
  const record = isObject(data) ? data : {};
  if (typeof record.version === 'number' && record.version > PROGRESS_VERSION) {
    return { trouble: 'newer', cause: `it has format ${record.version}, from a newer release` };
  }
  const bad = Object.keys(PARTS).find((key) => !PARTS[key]?.(record[key]));
  return bad
    ? { trouble: 'damaged', cause: `its “${bad}” is missing or damaged` }
    : (data as Progress);
}
