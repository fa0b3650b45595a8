import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  runJob,
  type JobInput,
  type JobName,
  type JobState,
} from '../../src/browser/convert/run-job.ts';

export interface Job<Name extends JobName> {
  readonly state: JobState<Name> | undefined;
  start(name: Name, input: JobInput<Name>): void;
  cancel(): void;
}

/** One job at a time. Its result is dropped as soon as anything in `dependsOn` changes. */
export function useJob<Name extends JobName>(dependsOn: readonly unknown[]): Job<Name> {
  const [state, setState] = useState<JobState<Name>>();
  const stop = useRef<() => void>();
  function cancel(): void {
    stop.current?.();
    setState(undefined);
  }
  useLayoutEffect(() => cancel, dependsOn);
  return {
    state,
    cancel,
    start(name, input) {
      stop.current?.();
      stop.current = runJob(name, input, setState);
    },
  };
}
