import type { Locator, Page } from '@playwright/test';
import { inTurns, type Ratio } from '../measure.ts';
import { throttled } from './throttle.ts';

const PRESSES = 15;

/** From a press made just after one frame until the next is painted, the wait for it included. */
async function pressToNextFrame(button: Locator): Promise<number> {
  const handle = await button.elementHandle();
  return throttled(button.page(), () =>
    handle.evaluate(async (element: HTMLElement) => {
      const painted = (): Promise<unknown> =>
        new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      await painted();
      await painted();
      const start = performance.now();
      element.click();
      await painted();
      return performance.now() - start;
    }),
  );
}

/** Presses the lesson's first bits, or its first buttons if it has none. */
export async function pressTimes(lesson: Page, bare: Page): Promise<Pick<Ratio, 'easy' | 'hard'>> {
  const bits = lesson.locator('.widget [data-bit]:visible');
  // Taking two in turn, and never the chosen one, makes every press change something.
  const others = lesson.locator('.widget button:enabled:visible:not([aria-pressed=true])');
  const buttons = (await bits.count()) > 0 ? bits : others;
  await buttons.first().scrollIntoViewIfNeeded();
  let presses = 0;
  return inTurns(
    PRESSES,
    () => pressToNextFrame(bare.locator('button')),
    () => pressToNextFrame(buttons.nth(presses++ % 2)),
  );
}
