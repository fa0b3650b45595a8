import { unicodeText } from '../convert/decode-text.ts';
import { InputError } from '../exact/input-error.ts';
import { parseProgress, withOther, type ById, type Progress } from './progress-record.ts';

const LARGEST_IMPORT = 5_000_000;

export function checkImportSize(bytes: number): void {
  if (bytes > LARGEST_IMPORT)
    throw new InputError(`This file has ${(bytes / 1e6).toFixed(1)} MB, and the limit is 5 MB.`);
}

export function exportText(progress: Progress): string {
  return `${JSON.stringify(progress, undefined, 2)}\n`;
}

/** Takes a file as any text editor may have saved it. */
export function readExport(bytes: Uint8Array): Progress {
  checkImportSize(bytes.length);
  const text = unicodeText(bytes);
  // Guessing a legacy encoding could change the text of a draft without anyone noticing.
  if (text === undefined)
    throw new InputError('This file cannot be imported: it is not UTF-8 or UTF-16 text.');
  if (text.trim() === '') throw new InputError('This file cannot be imported: it is empty.');
  const progress = parseProgress(text);
  if ('trouble' in progress)
    throw new InputError(`This file cannot be imported: ${progress.cause}.`);
  return progress;
}

function mergeById<T>(
  ours: ById<T> = {},
  theirs: ById<T> = {},
  merge: (ours: T, theirs: T) => T,
): ById<T> {
  const merged = new Map(Object.entries(ours));
  for (const [id, entry] of Object.entries(theirs)) {
    const existing = merged.get(id);
    merged.set(id, existing === undefined ? entry : merge(existing, entry));
  }
  return Object.fromEntries(merged);
}

/** Loses nothing from either side. Counts take the greater, so importing a file twice changes nothing. */
export function mergeProgress(ours: Progress, theirs: Progress): Progress {
  return {
    ...ours,
    lastLesson: ours.lastLesson ?? theirs.lastLesson,
    exercises: mergeById(ours.exercises, theirs.exercises, (a, b) => ({
      ...a,
      solved: a.solved || b.solved,
      attempts: Math.max(a.attempts, b.attempts),
    })),
    skills: mergeById(ours.skills, theirs.skills, (a, b) => ({
      ...(b.since > a.since ? b : a),
      right: Math.max(a.right, b.right),
      wrong: Math.max(a.wrong, b.wrong),
    })),
    mistakes: mergeById(ours.mistakes, theirs.mistakes, Math.max),
    drafts: mergeById(ours.drafts, theirs.drafts, (a, b) =>
      [b.text, ...(b.others ?? [])].reduce(withOther, a),
    ),
  };
}

/** Forgets the exercises with these ids: their ticks, their place in the review, and their drafts. */
export function withoutExercises(progress: Progress, ids: readonly string[]): Progress {
  const rest = <T>(entries: ById<T> = {}): ById<T> =>
    Object.fromEntries(Object.entries(entries).filter(([id]) => !ids.includes(id)));
  return {
    ...progress,
    exercises: rest(progress.exercises),
    skills: rest(progress.skills),
    drafts: rest(progress.drafts),
  };
}
