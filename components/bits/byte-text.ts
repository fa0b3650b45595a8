import { toHex } from '../../src/exact/integer.ts';

export const hex = (number: number, digits: number = 2): string => toHex(BigInt(number), digits);

/** A byte as a dump's text column shows it. */
export function character(byte: number, unprintable: string): string {
  return byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : unprintable;
}
