import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import {
  receiveSettings,
  reportFacts,
  type Facts,
  type Settings,
} from '../../src/browser/figure-messages.ts';
import { explorerLink } from '../../src/browser/links.ts';
import { hexOf } from '../../src/float/fields.ts';
import type { Format } from '../../src/float/format.ts';
import { Announcement } from '../text/Announcement.tsx';

interface Props {
  /** What is true of the figure now. A `<Goal>`'s attributes are matched against these. */
  facts: Facts;
  /** Takes a `<Phrase>`'s attributes. */
  onSettings: (settings: Settings) => void;
  /** What a screen reader hears after each change. */
  status: string;
  /** The pattern on show, to link to the Explorer. */
  explore?: { format: Format; bits: bigint };
  class?: string;
  children: ComponentChildren;
}

/** The root of every live figure. It ties the figure to the prose around it. */
export function Widget({
  facts,
  onSettings,
  status,
  explore,
  class: className = '',
  children,
}: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const latest = useRef(onSettings);
  latest.current = onSettings;
  const figure = (): HTMLElement | null | undefined => root.current?.closest('[data-figure]');

  useLayoutEffect(() => {
    const element = figure();
    return element ? receiveSettings(element, (settings) => latest.current(settings)) : undefined;
  }, []);

  useLayoutEffect(() => {
    const element = figure();
    if (element) reportFacts(element, facts);
  });

  return (
    <div ref={root} class={`widget ${className}`}>
      {children}
      {explore && (
        <a
          class="explore-link"
          href={explorerLink(explore.format.id, hexOf(explore.format, explore.bits))}
        >
          Open in the Explorer
        </a>
      )}
      <Announcement text={status} />
    </div>
  );
}
