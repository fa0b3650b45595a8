import type { ClientDirective } from 'astro';
import { firstMove } from './first-move.ts';
import { HOLDERS, type Replay } from './held-events.ts';

/** A lesson's first screen is for reading, so its figures cost nothing until the reader stirs. */
const readerStirred = firstMove();

/**
 * `client:near` wakes an island as it nears the screen. On a slow connection a reader can get there
 * first, so what they press or type meanwhile is held and played back.
 */
const near: ClientDirective = (load, _options, island) => {
  const held: Replay[] = [];
  const asleep = new AbortController();
  let waking = false;

  async function wake(): Promise<void> {
    if (waking) return;
    waking = true;
    observer.disconnect();
    const hydrate = await load();
    await hydrate();
    asleep.abort();
    for (const replay of held) {
      replay();
      // Lets the widget draw, so that the next press meets its new state.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  for (const [type, hold] of Object.entries(HOLDERS)) {
    const listener = (event: Event): void => {
      const replay = hold(event);
      if (replay) held.push(replay);
      void wake();
    };
    island.addEventListener(type, listener, { capture: true, signal: asleep.signal });
  }
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && wake(),
    { rootMargin: '300px' },
  );
  const watch = (): void => [...island.children].forEach((child) => observer.observe(child));
  if (island.closest('.lesson')) void readerStirred.then(watch);
  else watch();
};

export default near;
