import type { Locator, Page } from '@playwright/test';
import { throttled } from './throttle.ts';

const MOVES_EACH_WAY = 20;

/** The mean time between frames, while the pointer is dragged across and back, a step in each. */
export async function dragFrameTime(target: Locator): Promise<number> {
  await target.scrollIntoViewIfNeeded();
  const page = target.page();
  const box = await target.boundingBox();
  if (!box) throw new Error('A draggable part is not on the screen.');
  const moveTo = (across: number, steps: number): Promise<void> =>
    page.mouse.move(box.x + box.width * across, box.y + box.height / 2, { steps });
  await moveTo(0.3, 1);
  await page.mouse.down();
  const times = await throttled(page, async () => {
    const frames = await page.evaluateHandle(() => {
      const record = { times: [] as number[], on: true };
      const tick = (time: number): void => {
        record.times.push(time);
        if (record.on) requestAnimationFrame(tick);
      };
      requestAnimationFrame(tick);
      return record;
    });
    await moveTo(0.8, MOVES_EACH_WAY);
    await moveTo(0.3, MOVES_EACH_WAY);
    return frames.evaluate((record) => ((record.on = false), record.times));
  });
  await page.mouse.up();
  return (Math.max(...times) - Math.min(...times)) / (times.length - 1);
}

/** For each figure that can be dragged, the frame time of its slowest part. */
export async function figureFrameTimes(lesson: Page): Promise<Map<string, number>> {
  await lesson.locator('.widget *').evaluateAll((elements) => {
    for (const element of elements) {
      const dragged = /none|pan-y/.test(getComputedStyle(element).touchAction);
      if (!dragged && !element.matches('[type=range]')) continue;
      element.dataset.dragged = element.closest<HTMLElement>('[data-figure]')?.dataset.figure;
    }
  });
  const slowest = new Map<string, number>();
  for (const target of await lesson.locator('[data-dragged]:visible').all()) {
    const figure = (await target.getAttribute('data-dragged')) ?? '';
    slowest.set(figure, Math.max(slowest.get(figure) ?? 0, await dragFrameTime(target)));
  }
  return slowest;
}
