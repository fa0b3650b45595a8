import {
  NO_PROGRESS,
  parseProgress,
  UNTOUCHED,
  type ExerciseProgress,
  type Progress,
} from '../practice/progress-record.ts';
import { readStored, storedKeys, writeStored } from './storage.ts';

const KEY = 'hidden-bit:progress';
const CHANGED = 'progress:change';

export type Trouble = 'unsaved' | 'newer' | 'damaged';

/** Holds this page's progress when the browser will not. */
let unsaved: Progress | undefined;
let trouble: Trouble | undefined;

let lastRead: { text: string; record: ReturnType<typeof parseProgress> } | undefined;

/** Every card on a page reads the record after each change, so it is parsed only once. */
function storedRecord(text: string | null): ReturnType<typeof parseProgress> {
  if (text === null) return NO_PROGRESS;
  if (text !== lastRead?.text) lastRead = { text, record: parseProgress(text) };
  return lastRead.record;
}

export function readProgress(): Progress {
  const stored = storedRecord(readStored(KEY));
  if ('trouble' in stored) trouble = stored.trouble;
  return unsaved ?? ('trouble' in stored ? NO_PROGRESS : stored);
}

function save(progress: Progress): boolean {
  const text = readStored(KEY);
  const stored = storedRecord(text);
  const found = 'trouble' in stored ? stored.trouble : undefined;

  // A newer release's record is left alone, and a damaged one is copied aside first.
  if (found === 'newer') return false;
  const safe = found !== 'damaged' || writeStored(`${KEY}:damaged:${Date.now()}`, text ?? '');
  if (safe && writeStored(KEY, JSON.stringify(progress))) return true;
  trouble = 'unsaved';
  return false;
}

/** The text of each record that could not be used, so that the reader can take it away. */
export function keptAside(): string[] {
  return storedKeys()
    .filter((key) => key.startsWith(KEY))
    .map((key) => readStored(key) ?? '')
    .filter((text) => 'trouble' in parseProgress(text));
}

/** Each change starts from what is stored now, so that two tabs do not undo each other. */
export function updateProgress(change: (progress: Progress) => Progress): void {
  const progress = change(readProgress());
  unsaved = save(progress) ? undefined : progress;
  dispatchEvent(new Event(CHANGED));
}

export function exerciseProgress(id: string): ExerciseProgress {
  return readProgress().exercises[id] ?? UNTOUCHED;
}

export function updateExercise(id: string, changes: Partial<ExerciseProgress>): void {
  updateProgress((progress) => ({
    ...progress,
    exercises: { ...progress.exercises, [id]: { ...exerciseProgress(id), ...changes } },
  }));
}

/** Calls back now, and after each change here or in another tab. Returns a way to stop. */
export function watchProgress(
  listener: (progress: Progress, trouble?: Trouble) => void,
): () => void {
  const notify = (): void => {
    const progress = readProgress();
    listener(progress, trouble);
  };
  const events = [CHANGED, 'storage', 'pageshow'];
  for (const name of events) addEventListener(name, notify);
  notify();
  return () => events.forEach((name) => removeEventListener(name, notify));
}
