import { expect, test } from 'vitest';
import { failureOf, testChallenge } from '../../support/challenge.ts';

testChallenge('bcd', [
  ['(high << 4) | low', '(low << 4) | high', /sign goes last/],
  ['bytes[at]', 'bytes[length - 1 - at]', /reverse order/],
  ['cents < 0', 'cents <= 0', /Only a number below zero/],
  ['cents < 0 ? 0xd : 0xc', '0', /must be the sign/],
  ['Math.abs(cents)', 'cents', /negative remainders/],
  ['Math.floor(rest / 100)', '(rest / 100) | 0', /more than 32 bits/],
  ['return bytes', 'return bytes.slice(bytes.findIndex(Boolean))', /exactly `length` bytes/],
  ['return bytes', 'return bytes.join()', /return a list, and it returned a string/],
  ['return bytes', 'return { bytes }', /return a list, and it returned an object/],
]);

const byText = (digits: string) => `export function packCents(cents, length) {
  const size = Math.abs(cents), room = 2 * length - 1;
  return (${digits} + (cents < 0 ? 'D' : 'C')).match(/../g).map((pair) => parseInt(pair, 16));
}`;

test('bcd: an answer may go by way of text, and return a plain array', async () => {
  expect(await failureOf('bcd', byText("String(size).padStart(room, '0')"))).toBeUndefined();
});

test.each([
  ["String(size).padEnd(room, '0')", /zeros go on the left/],
  ["size.toString(16).padStart(room, '0')", /in binary/],
])('bcd: with the digits %s, it is told why', async (digits, told) => {
  expect((await failureOf('bcd', byText(digits)))?.cause).toMatch(told);
});
