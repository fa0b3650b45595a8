import type { Finite } from '../../src/exact/value.ts';
import type { Markup } from '../../src/explain/markup.ts';
import { inWords } from '../../src/explain/numbers.ts';

export function errorWords(error: Finite): Markup {
  return inWords(error, 4).replace(/^(about )?(?=\d)(?!0$)/, '$1+');
}

export function flagWords(flags: readonly string[]): string {
  return flags.join(', ') || 'none';
}
