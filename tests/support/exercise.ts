import type { Locator } from '@playwright/test';
import { button } from './page.ts';

/** Gives an answer and presses Check. For a choice, the text is the option's index. */
export async function answer(card: Locator, text: string) {
  const options = card.getByRole('radio');
  if ((await options.count()) > 0) await options.nth(Number(text)).check();
  else await card.getByRole('textbox').fill(text);
  await button(card, 'Check').click();
  return card.locator('.feedback');
}

/** Types a program into a code exercise, and presses Check. */
export async function submit(card: Locator, code: string) {
  await button(card, 'Edit').click();
  await card.getByRole('textbox').fill(code);
  await button(card, 'Check').click();
  return card.locator('.feedback');
}
