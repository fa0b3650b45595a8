import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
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

/** A progress bar with Cancel while the job runs, and the reason if it was refused. */
export function JobStatus<Name extends JobName>({
  job: { state, cancel },
}: {
  job: Job<Name>;
}): JSX.Element | null {
  if (state?.kind === 'refused')
    return (
      <p class="problem" role="alert">
        {state.error.message}
      </p>
    );
  if (state?.kind !== 'running') return null;
  return (
    <div class="row">
      <progress aria-label="Progress" value={state.progress} />
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

/** A stretch of a file, once it has been read. */
export function useBytes(
  file: Blob,
  start: number,
  end: number,
): { start: number; bytes: Uint8Array } | undefined {
  const [read, setRead] = useState<{ file: Blob; start: number; bytes: Uint8Array }>();
  useEffect(() => {
    let wanted = true;
    // If the file has gone, the next job says so.
    file
      .slice(start, end)
      .arrayBuffer()
      .then(
        (buffer) => wanted && setRead({ file, start, bytes: new Uint8Array(buffer) }),
        () => setRead(undefined),
      );
    return () => void (wanted = false);
  }, [file, start, end]);
  return read?.file === file ? read : undefined;
}
