// What the guided mode and the normalising skill both say about moving the point.
import { compare, floorLog, power } from '../exact/rational.ts';
import type { Finite } from '../exact/value.ts';
import type { Format } from '../float/format.ts';
import type { Foreseen } from './question.ts';

/** How many of the number's digits, from the first that is not 0, end up before the point. */
function digitsBefore({ fraction }: Format, { magnitude, negative }: Finite): number {
  if (fraction.coding !== 'twos-complement') return fraction.point;
  // The first bit is for the sign, but in a negative power of two it is also the only 1.
  const lone = negative && compare(magnitude, power(2, floorLog(magnitude, 2))) === 0;
  return fraction.point - (lone ? 0 : 1);
}

/** Where the point belongs once the number is normalised, as it reads after "The point goes". */
export function placeOfPoint(format: Format, value: Finite): string {
  const before = digitsBefore(format, value);
  const first = 'the first digit that is not 0';
  if (before < 0) return `one place further left than just before ${first}`;
  if (before > 1) return `just after ${before} digits, counted from ${first}`;
  return `just ${before === 0 ? 'before' : 'after'} ${first}`;
}

export function wrongWay(exponent: number): Foreseen<number> {
  return {
    answer: -exponent,
    mistake: 'exponent-sign',
    feedback:
      'Moving the point left makes the exponent positive, and moving it right makes it negative.',
  };
}
