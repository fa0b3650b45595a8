import { readFileSync } from 'node:fs';
import { ownFile } from '../../../content/rescue/own-file.ts';
import { rightAnswer } from '../../support/answers.ts';
import { answer } from '../../support/exercise.ts';
import { exercisesOf } from '../../support/lessons.ts';
import {
  awake,
  button,
  expect,
  expectAllGoalsReached,
  figure,
  part,
  test,
} from '../../support/page.ts';

test('the figures of rescue work, and every goal can be reached', async ({ page }) => {
  await page.goto('/lessons/rescue/');
  const lineUp = await figure(page, 'line-up');
  await expect(part(lineUp, 'fields')).toContainText('2 bytes to the right');
  await lineUp.getByRole('slider').fill('34');
  await expect(part(lineUp, 'fields').locator('b')).toHaveText(['name', 'qty', 'price', 'total']);

  const columns = await figure(page, 'columns');
  const wingNut = part(columns, 'column').locator('dd').nth(1);
  for (const [type, offset, value] of [
    ['Integer', 20, '26'],
    ['MBF 4', 22, '1.79'],
    ['MBF 8', 26, '46.54'],
  ] as const) {
    await button(columns, type).click();
    await columns.locator(`[data-offset="${offset}"]`).click();
    await expect(wingNut).toHaveText(value);
  }

  const repack = await figure(page, 'repack');
  await expect(part(repack, 'verdict')).toContainText('2 of the 12');
  await button(repack, '14, via text').click();
  await expect(part(repack, 'verdict')).toContainText('None of the 12');

  await expectAllGoalsReached(page);
});

test('the stages of rescue follow one file, through New file and a reload', async ({ page }) => {
  await page.goto('/lessons/rescue/');
  const stages = (await exercisesOf('rescue')).filter(({ shared }) => shared);
  const cardOf = ({ id }) => awake(page.locator(`[data-exercise="${id}"]`));

  for (const stage of [stages[0], stages[3]]) {
    const card = await cardOf(stage);
    await button(card, 'Show the steps').click();
    await expect(await answer(card, rightAnswer(stage.ask(0).answer))).toContainText('New file');
    await expect(card).not.toHaveAttribute('data-solved');
  }

  await button(await figure(page, 'yours'), 'New file').click();
  for (const stage of stages) {
    const card = await cardOf(stage);
    await expect(card.locator('pre')).toHaveText(stage.ask(1).listing);
    await answer(card, rightAnswer(stage.ask(1).answer));
    await expect(card).toHaveAttribute('data-solved');
  }

  await page.reload();
  for (const stage of stages) {
    const card = await cardOf(stage);
    await expect(card.locator('pre')).toHaveText(stage.ask(1).listing);
    await expect(card).toHaveAttribute('data-solved');
  }
  const yours = await figure(page, 'yours');
  await expect(part(yours, 'label')).toContainText(ownFile(1).printed);
  const saved = page.waitForEvent('download');
  await button(yours, 'Download this file').click();
  expect([...readFileSync(await (await saved).path())]).toEqual(ownFile(1).bytes);
});

test('the map of rescue draws each byte of the file in its own column', async ({ page }) => {
  await page.goto('/lessons/rescue/');
  const map = await figure(page, 'line-up');
  await button(map, 'Hex').click();
  await map.getByRole('slider').fill('29');
  await expect(map.getByRole('img')).toHaveAccessibleName(/rows of 29/);
  const drawn = await map.getByRole('img').evaluate((tiles) => {
    const { left, width } = tiles.getBoundingClientRect();
    const range = new Range();
    return [...tiles.querySelectorAll('span')].flatMap(({ firstChild: text }) =>
      text!.textContent!.split(' ').map((digits, index) => {
        range.setStart(text!, 3 * index);
        range.setEnd(text!, 3 * index + 2);
        const box = range.getBoundingClientRect();
        return [parseInt(digits, 16), Math.floor(((box.x + box.width / 2 - left) / width) * 29)];
      }),
    );
  });
  const file = [...readFileSync('public/samples/STOCK-padded.DAT')];
  expect(drawn).toEqual(file.map((byte, offset) => [byte, offset % 29]));
});
