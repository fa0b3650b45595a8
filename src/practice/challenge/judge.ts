import type { Markup } from '../../explain/markup.ts';
import { seededRandom } from '../random.ts';
import type { Challenge, Check } from './challenge.ts';
import { show } from './show.ts';

const RANDOM_CASES = 200;

export interface Call {
  readonly name: string;
  readonly args: unknown[];
}

export type Returned =
  { readonly value: unknown } | { readonly threw: string; readonly line?: number };

export interface Failed {
  /** These three are plain text, since a result can be anything that the reader's code made. */
  readonly call: string;
  readonly expected: string;
  readonly actual: string;
  readonly cause?: Markup;
  readonly passed: number;
  readonly total: number;
}

/** Edge cases, then seeded random ones with the shortest first. */
export function callsOf({ id, checks }: Challenge, seed: number): Call[] {
  return checks.flatMap((check) => {
    const random = seededRandom(`${id}/${check.name}`, seed);
    const drawn = Array.from({ length: RANDOM_CASES }, () => check.randomCase(random));
    const size = (args: unknown[]): number =>
      JSON.stringify(args, (_, item) => (typeof item === 'bigint' ? `${item}` : item)).length;
    return [...check.edgeCases, ...drawn.sort((a, b) => size(a) - size(b))].map((args) => ({
      name: check.name,
      args,
    }));
  });
}

/** −0 differs from 0, NaN equals NaN, and bytes may come in any kind of array. */
function same(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== 'object' || expected === null) return Object.is(actual, expected);
  if (typeof actual !== 'object' || actual === null) return false;
  const entries = Object.entries(expected);
  return (
    Object.keys(actual).length === entries.length &&
    entries.every(([key, item]) => same(Reflect.get(actual, key), item))
  );
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Symbol.iterator in value ? 'a list' : 'an object';
}

function commonCause(actual: unknown, expected: unknown): Markup | undefined {
  if (actual === undefined)
    return 'The function returned nothing for this input. Does every path end in a `return`?';
  if (kindOf(actual) !== kindOf(expected))
    return `It should return ${kindOf(expected)}, and it returned ${kindOf(actual)}.`;
  return actual === 0 && expected === 0
    ? 'The sign of zero is wrong: 0 and −0 are equal, but they are different floats.'
    : undefined;
}

/** The simplest call that went wrong, or undefined if none did. */
export function firstFailure(
  { checks }: Challenge,
  calls: readonly Call[],
  returns: readonly Returned[],
): Failed | undefined {
  const trials = calls.map(({ name, args }, index) => {
    const check = checks.find((candidate) => candidate.name === name) as Check;
    const returned = returns[index] ?? { threw: 'no result came back' };
    const expected = check.expected(...args);
    return {
      check,
      args,
      returned,
      expected,
      right: 'value' in returned && same(returned.value, expected),
    };
  });
  const trial = trials.find(({ right }) => !right);
  if (!trial) return undefined;
  const { check, args, returned, expected } = trial;
  const hex = (part: 'args' | 'result'): boolean => check.hex === part || check.hex === 'both';
  const failed = {
    call: `${check.name}(${args.map((arg) => show(arg, hex('args'))).join(', ')})`,
    expected: show(expected, hex('result')),
    passed: trials.filter(({ right }) => right).length,
    total: trials.length,
  };
  if ('threw' in returned)
    return {
      ...failed,
      actual: `${returned.line ? `line ${returned.line}: ` : ''}${returned.threw}`,
    };
  const actual = returned.value;
  const cause = commonCause(actual, expected) ?? check.cause({ args, expected, actual });
  return { ...failed, actual: show(actual, hex('result')), cause };
}
