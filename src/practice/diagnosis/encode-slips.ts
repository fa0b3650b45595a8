import { floorLog, split } from '../../exact/rational.ts';
import { finite, type Finite } from '../../exact/value.ts';
import { formulaOf, significandMarkup } from '../../explain/formula.ts';
import { fieldMarkup, inBase, inWords, minus } from '../../explain/numbers.ts';
import { counted } from '../../explain/words.ts';
import { decode } from '../../float/decode.ts';
import { fieldWidth } from '../../float/fields.ts';
import type { Format, Rounding } from '../../float/format.ts';
import { precisionOf } from '../../float/significand.ts';
import { store } from '../../float/store.ts';
import { neighbouringBias, rivalSlips, scramblesOf } from './distortions.ts';
import { decimalsOf, type EncodeMethod } from './encode-method.ts';
import { applicable, type Slip } from './search.ts';

type Slips = (Slip<EncodeMethod> | false)[];

interface Task {
  readonly format: Format;
  readonly value: Finite;
  readonly rounding: Rounding;
  /** The right answer. */
  readonly bits: bigint;
}

function roundingSlips({ format, value, rounding }: Task): Slips {
  const step = store(format, value, { rounding }).steps.find((each) => each.kind === 'round');
  const rest =
    step && step.dropped !== 'nothing'
      ? `What does not fit comes to ${inWords(finite(step.rest), 3)} of the last place`
      : 'Some bits do not fit';
  return [
    rounding !== 'toward-zero' && {
      id: 'truncated',
      field: 'fraction',
      change: { rounding: 'toward-zero' },
      detail: step?.up
        ? `${rest}, so the last place must go up by 1.`
        : 'Look at the bits that do not fit before you drop them.',
    },
    rounding === 'nearest-even' && {
      id: 'tie-away',
      field: 'fraction',
      change: { rounding: 'nearest-away' },
      detail: `${inWords(value)} is exactly halfway between two neighbours, and a tie goes to the one whose last bit is 0.`,
    },
  ];
}

function exponentSlips({ format, value, bits }: Task): Slips {
  const { exponent = 0, fields } = decode(format, bits);
  const number = `${inWords(value)} is ${formulaOf(format, bits)}`;
  const move =
    exponent === 0 ? 'does not move at all' : `moves ${counted(Math.abs(exponent), 'place')}`;
  const slips: Slips = [
    {
      id: 'exponent-sign',
      field: 'exponent',
      change: { flip: true },
      detail: `${number}, so the exponent is ${minus(exponent)}, not ${minus(0 - exponent)}. Moving the point left makes it positive, and moving it right makes it negative.`,
    },
    ...([1, -1] as const).map((shift): Slip<EncodeMethod> => ({
      id: 'shift-miscounted',
      field: 'exponent',
      change: { shift },
      detail: `${number}: the point ${move}, so the exponent is ${minus(exponent)}, not ${minus(exponent + shift)}.`,
    })),
  ];
  if (format.exponent.coding !== 'biased' || format.exponent.bias === 0) return slips;
  const { bias, bits: width } = format.exponent;
  const sum = `${minus(exponent)} + ${minus(bias)} = ${fields.exponent}`;
  const other = neighbouringBias(width, bias);
  return [
    ...slips,
    {
      id: 'no-bias',
      field: 'exponent',
      change: { bias: 0 },
      detail: `The field does not hold the exponent itself. It holds ${sum}.`,
    },
    {
      id: 'bias-off-by-one',
      field: 'exponent',
      change: { bias: other },
      detail: `The bias of ${format.name} is ${minus(bias)}, not ${minus(other)}, so the field is ${sum}.`,
    },
    {
      id: 'bias-backwards',
      field: 'exponent',
      change: { bias: -bias },
      detail: `To encode, add the bias: ${sum}. It is subtracted only when decoding.`,
    },
  ];
}

function digitSlips({ format, value, bits }: Task): Slips {
  const { significand = 0n } = decode(format, bits);
  const hides = format.fraction.coding === 'hidden-bit';
  const decimals = format.radix === 2 ? decimalsOf(value.magnitude) : undefined;
  const { rest } = split(value.magnitude);
  const tens = `The exponent counts powers of two. Convert to binary first: ${inWords(value)} is ${formulaOf(format, bits)}, so the ${minus(floorLog(value.magnitude, 10))} of decimal scientific notation plays no part.`;
  return [
    hides &&
      format.fraction.bits > 1 && {
        id: 'stored-leading-one',
        field: 'fraction',
        change: { fraction: 'with-leading-one' },
        detail: `The significand is ${significandMarkup(format, significand)}, and the fraction holds only what follows its first 1.`,
      },
    format.radix === 2 && {
      id: 'padded-left',
      field: 'fraction',
      change: { fraction: 'padded-left' },
      detail: `The fraction is digits after a point, so it is filled out on the right: ${fieldMarkup(format, bits, 'fraction')}.`,
    },
    decimals !== undefined && {
      id: 'digits-as-integer',
      field: 'fraction',
      change: { digits: 'as-integer' },
      detail: `You converted ${decimals}, which is \`${decimals.toString(2)}\`. But those digits mean ${inWords(finite(rest))}, and doubling that gives ${inBase(rest, 2, 12)}.`,
    },
    // In a narrow format, this one would match by chance too often.
    ...(['decimal-scientific', 'decimal-scientific-cut'] as const).map(
      (digits): Slips[number] =>
        hides &&
        precisionOf(format) > 5 && { id: 'power-of-ten', change: { digits }, detail: tens },
    ),
  ];
}

function edgeSlips({ format, bits }: Task): Slips {
  const { kind, exponent = 0 } = decode(format, bits);
  const overflows =
    'This is too large for the last ordinary field, so it overflows to infinity: a field of all 1s and an empty fraction.';
  return [
    kind === 'subnormal' && {
      id: 'subnormal-exponent',
      field: 'fraction',
      change: { edge: 'lower-subnormals' },
      detail: `Field 0 has the same exponent as field 1, which is ${minus(exponent)}, not ${minus(exponent - 1)}. Your fraction is one place too far left.`,
    },
    kind === 'subnormal' && {
      id: 'subnormal-hidden-one',
      field: 'fraction',
      change: { edge: 'no-subnormals' },
      detail: `In field 0 the hidden bit is 0, so the first 1 must be stored: the number is ${formulaOf(format, bits)}.`,
    },
    kind === 'infinity' && {
      id: 'top-field',
      change: { edge: 'no-infinity' },
      detail: `A field of all 1s is not an exponent. ${overflows}`,
    },
    kind === 'infinity' && {
      id: 'top-field',
      change: { edge: 'nan-for-infinity' },
      alone: true,
      detail: `NaN is for questions with no answer. ${overflows}`,
    },
  ];
}

function wholePatternSlips({ format, value, bits }: Task): Slips {
  const widths = format.fields.map((name) => fieldWidth(format, name)).join(' + ');
  const signFirst = format.fields[0] === 'sign';
  const signOnly =
    'A negative float has the same exponent field and fraction as its positive twin. Only the sign bit changes.';
  const isWhole =
    split(value.magnitude).rest.numerator === 0n &&
    floorLog(value.magnitude, 2) < format.fraction.bits;
  return [
    value.negative &&
      signFirst && { id: 'twos-complement', change: { negate: 'word' }, detail: signOnly },
    value.negative &&
      format.fields.includes('sign') && {
        id: 'twos-complement',
        field: 'fraction',
        change: { negate: 'fraction' },
        detail: signOnly,
      },
    signFirst &&
      decode(format, bits).kind === 'normal' && {
        id: 'fields-misplaced',
        change: { scramble: 'no-sign-bit' },
        detail: `Your exponent field starts at the very first bit, where the sign belongs. The fields are ${widths} bits wide.`,
      },
    isWhole && {
      id: 'as-integer',
      change: { integer: true },
      alone: true,
      detail: `That is the integer ${inWords(value)}. A float stores it as a significand and an exponent.`,
    },
    ...scramblesOf(format).map(([scramble, how]): Slip<EncodeMethod> => ({
      id: 'byte-order',
      change: { scramble },
      detail: `${how} Check which order the question asks for.`,
    })),
    ...rivalSlips(format),
  ];
}

/** Every mistake that could be made in encoding this non-zero value. */
export function encodeSlips(
  format: Format,
  value: Finite,
  rounding: Rounding,
): Slip<EncodeMethod>[] {
  const task = { format, value, rounding, bits: store(format, value, { rounding }).bits };
  const normal = decode(format, task.bits).kind === 'normal';
  return applicable([
    ...roundingSlips(task),
    ...(normal ? [...digitSlips(task), ...exponentSlips(task)] : []),
    ...edgeSlips(task),
    ...wholePatternSlips(task),
  ]);
}
