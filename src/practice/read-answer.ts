import { InputError } from '../exact/input-error.ts';
import { multiplyOut } from '../exact/numeral.ts';
import { readNumber } from '../exact/read/number.ts';
import type { Value } from '../exact/value.ts';
import { byteCount, bytesText, fromBytes } from '../float/bytes.ts';
import { hexOf, widthOf, withFields } from '../float/fields.ts';
import type { Format } from '../float/format.ts';
import { readBytes, readPattern, shapeOf } from '../float/read-pattern.ts';
import type { BytesAnswer, NumberAnswer, PackedAnswer, PatternAnswer } from './question.ts';

// Reading is kept apart from judging: whatever is refused here is a typo, not a wrong answer.

const FARTHEST_ANSWER_BITS = 20_000;

/** Hex such as 41500000 or 40E00000 is also a decimal number. In a narrow format it could even be the answer. */
function isTypedBack(format: Format, bits: bigint, text: string): boolean {
  return widthOf(format) > 16 && text.trim().toUpperCase() === hexOf(format, bits);
}

export function readNumberAnswer(
  { radix = 10, decodes }: Pick<NumberAnswer, 'radix' | 'decodes'>,
  text: string,
): Value {
  if (decodes && isTypedBack(decodes.format, decodes.bits, text))
    throw new InputError('That is the pattern itself. Give the number that it stands for.');
  const { number } = readNumber(text, radix);
  if (number.kind !== 'numeral') return number;
  if (number.radix !== radix) {
    throw new InputError(`Write the answer in ${radix === 2 ? 'binary' : 'decimal'}, please.`);
  }
  const value = multiplyOut(number, FARTHEST_ANSWER_BITS);
  if (!value) throw new InputError('That exponent is far beyond any answer here. Is it a typo?');
  return value;
}

/** The whole pattern that the text stands for, with the fields that were not asked for filled in. */
export function readPatternAnswer(
  { format, bits, field, hexOnly }: PatternAnswer,
  text: string,
): bigint {
  if (!field)
    return readPattern(text, shapeOf(format), {
      strict: true,
      notation: hexOnly ? 'hex' : undefined,
    }).bits;
  const read = readPattern(text, shapeOf(format, [field]), { strict: true, notation: 'binary' });
  return withFields(format, bits, { [field]: read.bits });
}

export function readBytesAnswer({ format, order }: BytesAnswer, text: string): bigint {
  return fromBytes(format, readBytes(text, byteCount(format)), order);
}

export function readPackedAnswer({ dump }: PackedAnswer, text: string): string {
  return bytesText(readBytes(text, dump.split(' ').length));
}
