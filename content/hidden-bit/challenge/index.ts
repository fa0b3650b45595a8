import { check, COMMON_CAUSES, type Challenge } from '../../../src/practice/challenge/challenge.ts';
import {
  decoded,
  numberOf,
  patternsOf,
  randomPattern,
} from '../../../src/practice/challenge/patterns.ts';

export const challenge: Challenge = {
  id: 'hidden-bit-code',
  title: 'Decode a normal number',
  prompt:
    'Turn the rule into code. `decodeNormal` is given the bits of a float whose exponent field is from 1 to 254, and should return its value.',
  hints: [
    'Divide the fraction by the hidden bit’s weight, `0x800000`, to put it after the point. Then add the hidden 1.',
    'Multiply that significand by `2 ** exponentOf(bits)`, and negate the result if `signOf(bits)` is 1.',
  ],
  uses: ['sign', 'exponent'],
  checks: [
    check({
      name: 'decodeNormal',
      hex: 'args',
      edgeCases: patternsOf('1', '2', '1.5', '5.75', '-1', '0.5', '1.99999988', '2^40', '2^-126'),
      randomCase: (random): [number] => [randomPattern(random, [1, 254])],
      expected: numberOf,
      cause: ({ args: [bits], expected, actual }) => {
        const { exponent = 0, fields } = decoded(bits);
        const hidden = Math.sign(expected) * 2 ** exponent;
        if (actual === expected - hidden)
          return 'The hidden bit is missing. The significand is 1 plus the fraction.';
        if (actual === -expected) return COMMON_CAUSES.sign;
        if (actual === hidden * (1 + Number(fields.fraction)))
          return 'The fraction is being used as a whole number. Divide it by `0x800000` first.';
        if (actual === (expected / Math.abs(hidden)) * (1 << exponent)) return COMMON_CAUSES.shift;
        return actual === (expected / Math.abs(hidden)) * (2 ^ exponent)
          ? COMMON_CAUSES.xor
          : undefined;
      },
    }),
  ],
};
