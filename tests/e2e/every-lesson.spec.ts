import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { rightAnswer, wrongAnswer } from '../support/answers.ts';
import { expectSound, SCREENS, wakeEverything } from '../support/audit.ts';
import { run } from '../support/example.ts';
import { answer } from '../support/exercise.ts';
import { exercisesOf, lessonFile, slugs } from '../support/lessons.ts';
import { awake, button, expect, test } from '../support/page.ts';

/** What Node itself prints for an example, with the built package. */
function printedByNode(slug, id) {
  const file = fileURLToPath(lessonFile(slug, `examples/${id.slice(slug.length + 1)}.ts`));
  return execFileSync(process.execPath, [file], { encoding: 'utf8', env: {} }).replace(/\n$/, '');
}

const openAsides = (page) =>
  page
    .locator('details.aside')
    .evaluateAll((asides) => asides.forEach((aside) => (aside.open = true)));

for (const slug of slugs) {
  const address = `/lessons/${slug}/`;

  test(`lesson ${slug} runs each example, and prints what Node prints`, async ({ page }) => {
    await page.goto(address);
    await openAsides(page);
    for (const example of await page.locator('[data-example]').all()) {
      const expected = printedByNode(slug, await example.getAttribute('data-example'));
      const output = example.locator('output');
      expect(expected).not.toBe('');
      expect(await output.textContent()).toBe(expected);
      await expect(output).toBeVisible({
        visible: (await example.locator('summary').count()) === 0,
      });
      await output.evaluate((element) => (element.textContent = 'stale'));
      await expect(await run(example)).toBeVisible();
      await expect.poll(() => output.textContent()).toBe(expected);
    }
  });

  test(`lesson ${slug} grades each exercise wrong, then right`, async ({ page }) => {
    await page.goto(address);
    const exercises = await exercisesOf(slug);
    await expect(page.locator('[data-exercise]:not([data-challenge])')).toHaveCount(
      exercises.length,
    );
    for (const { id, ask } of exercises) {
      const card = await awake(page.locator(`[data-exercise="${id}"]`));
      await expect(await answer(card, wrongAnswer(ask(0).answer))).toHaveAttribute(
        'data-verdict',
        'wrong',
      );
      await expect(card).not.toHaveAttribute('data-solved');
      await expect(await answer(card, rightAnswer(ask(0).answer))).toHaveAttribute(
        'data-verdict',
        'right',
      );
      await expect(card).toHaveAttribute('data-solved');
    }
    await page.reload();
    await expect(page.locator(`.course-nav [data-lesson="${slug}"]`)).toHaveAttribute(
      'data-complete',
    );
  });

  test(`lesson ${slug} has phrases that reach their figures, and blanks that can be filled`, async ({
    page,
  }) => {
    await page.goto(address);
    await openAsides(page);
    for (const phrase of await page.locator('a.phrase').all()) {
      const figure = page.locator((await phrase.getAttribute('href'))!);
      const { highlight } = JSON.parse((await phrase.getAttribute('data-phrase'))!);
      await phrase.click();
      await expect(figure).toBeInViewport();
      await expect(figure).not.toHaveAttribute('data-settings');
      if (highlight)
        await expect(
          figure.locator(`[data-part="${highlight}"][data-highlighted]`).first(),
        ).toBeVisible();
    }
    await expect(page.locator('[data-goal][data-reached]')).toHaveCount(0);
    for (const blank of await page.locator('[data-blank]').all()) {
      const right = (await blank.getAttribute('data-blank'))!;
      if ((await blank.locator('select').count()) > 0)
        await blank.locator('select').selectOption(right);
      else await blank.locator('input').fill(right);
      await expect(blank).toHaveAttribute('data-state', 'right');
    }
  });

  for (const { name, ...screen } of SCREENS) {
    test.describe(name, () => {
      test.use(screen);
      test(`lesson ${slug} passes axe and fits the screen, with feedback showing`, async ({
        page,
      }) => {
        await page.goto(address);
        await wakeEverything(page);
        await page
          .locator('details')
          .evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
        for (const { id, ask, generated } of await exercisesOf(slug)) {
          const card = page.locator(`[data-exercise="${id}"]`);
          await answer(card, wrongAnswer(ask(0).answer));
          await button(card, 'Hint').dispatchEvent('click');
          if (generated) await button(card, 'Show the steps').dispatchEvent('click');
        }
        await expectSound(page);
      });
    });
  }
}
