import { useLayoutEffect, useState } from 'preact/hooks';
import { watchProgress } from '../../src/browser/progress.ts';
import { NO_PROGRESS, type Progress } from '../../src/practice/progress-record.ts';

export function useProgress(): Progress {
  const [progress, setProgress] = useState(NO_PROGRESS);
  useLayoutEffect(() => watchProgress(setProgress), []);
  return progress;
}
