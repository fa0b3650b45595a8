import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

const SETTLING_MILLISECONDS = 200;

/** What a screen reader hears. It waits for a pause, or a drag would queue up every value passed. */
export function Announcement({ text }: { text: string }): JSX.Element {
  const [settled, setSettled] = useState(text);
  useLayoutEffect(() => {
    const timer = setTimeout(() => setSettled(text), SETTLING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <p class="sr-only" role="status">
      {settled}
    </p>
  );
}
