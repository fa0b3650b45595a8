import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, stir } from './page.ts';

export const SCREENS = [
  { name: 'desktop, light', viewport: { width: 1280, height: 900 }, colorScheme: 'light' },
  { name: 'phone, dark', viewport: { width: 360, height: 740 }, colorScheme: 'dark' },
] as const;

/** axe finds nothing, and the page does not scroll sideways. */
export async function expectSound(page: Page) {
  // Every rule still runs. These settings skip describing the passes, and a helper page for frames.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 200)}`),
  );
  expect(found).toEqual([]);
  await expectToFit(page);
}

/** Nothing is wider than the window, even where a lesson's blocks would clip it. */
export async function expectToFit(page: Page) {
  const excess = await page.evaluate(() => {
    for (const block of document.querySelectorAll<HTMLElement>('.prose > *, astro-island > *'))
      block.style.contain = 'none';
    return document.documentElement.scrollWidth - innerWidth;
  });
  expect(excess, page.url()).toBeLessThanOrEqual(0);
}

export async function wakeEverything(page: Page) {
  await stir(page);
  for (const island of await page.locator('astro-island').all()) {
    await island.evaluate((element) => element.firstElementChild!.scrollIntoView());
    await expect(island).not.toHaveAttribute('ssr');
  }
}
