// Runs inside the sandbox, for a code exercise. The expected values never come in here.
import type { Call, Returned } from '../../practice/challenge/judge.ts';
import type { Failure } from './messages.ts';

export interface Trial {
  readonly calls: readonly Call[];
  /** Built-ins to take away, such as "DataView" or "Math.fround". */
  readonly forbidden: readonly string[];
}

export function notAllowed(name: string): Error {
  return new Error(`${name} would do this exercise for you, so it cannot be used here.`);
}

/** Makes each name throw when it is so much as read. */
export function forbid(scope: object, names: readonly string[]): void {
  for (const name of names) {
    const path = name.split('.');
    const key = path.pop() as string;
    const owner = path.reduce((object, step) => Reflect.get(object, step) as object, scope);

    const get = (): never => {
      throw notAllowed(name.replace('.prototype.', '’s '));
    };
    Object.defineProperty(owner, key, { get });
  }
}

export function callEach(
  exports: Record<string, unknown>,
  calls: readonly Call[],
  describe: (error: unknown) => Failure,
): Returned[] {
  return calls.map(({ name, args }) => {
    const target = exports[name];
    if (typeof target !== 'function')
      throw new Error(
        `There is no function ${name} to check. Keep the words “export function ${name}”.`,
      );
    try {
      return { value: structuredClone(target(...args)) };
    } catch (error) {
      const { message, line } = describe(error);
      return { threw: message, line };
    }
  });
}
