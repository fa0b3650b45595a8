// Shorthands for writing a question's answer, and the wrong answers that it foresees.
import { ratio, scaled } from '../exact/rational.ts';
import { finite, sameValue, type Finite, type Value } from '../exact/value.ts';
import type { Foreseen, NumberAnswer } from './question.ts';

export function whole(number: number | bigint): Finite {
  return finite(ratio(number));
}

/** The value times radix^places. */
export function shifted({ magnitude, negative }: Finite, radix: number, places: number): Finite {
  return finite(scaled(magnitude, radix, places), negative);
}

export function wholeAnswer(
  right: number | bigint,
  foreseen: readonly Foreseen<number | bigint>[],
): NumberAnswer {
  return {
    kind: 'number',
    value: whole(right),
    foreseen: foreseen.map((slip) => ({ ...slip, answer: whole(slip.answer) })),
  };
}

type Comparable = Value | bigint | number | string;

const same = (a: Comparable, b: Comparable): boolean =>
  typeof a === 'object' && typeof b === 'object' ? sameValue(a, b) : a === b;

/** Drops each slip that is `false`, or that gives the right answer or that of an earlier slip. */
export function distinct<T extends Comparable>(
  right: T,
  slips: readonly (Foreseen<T> | false)[],
): Foreseen<T>[] {
  return slips
    .filter((slip) => slip !== false)
    .filter((slip, _, all) => all.find(({ answer }) => same(answer, slip.answer)) === slip)
    .filter(({ answer }) => !same(answer, right));
}
