import { createContext, runInContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compile } from '../../src/browser/sandbox/compile.ts';
import { runAnswer } from '../../src/browser/sandbox/program.ts';
import { callEach, forbid } from '../../src/browser/sandbox/trial.ts';
import { forbiddenIn } from '../../src/practice/challenge/challenge.ts';
import { callsOf, firstFailure } from '../../src/practice/challenge/judge.ts';
import { joinPieces } from '../../src/practice/challenge/pieces.ts';
import { lessonFile, sourceOf } from './lessons.ts';

const challengeOf = async (slug) =>
  (await import(lessonFile(slug, 'challenge/index.ts').href)).challenge;

/** Runs an answer as the sandbox would, in a realm of its own, and returns its exports. */
export async function exportsOf(slug, source) {
  const challenge = await challengeOf(slug);
  const realm = createContext();
  forbid(runInContext('globalThis', realm), forbiddenIn(challenge));
  const pieces = joinPieces((challenge.uses ?? []).map((earlier) => sourceOf(earlier, 'solution')));
  const [answer, supplied] = [source, pieces].map((text) =>
    runInContext(compile(text).program, realm),
  );
  return runAnswer(answer, supplied, () => {});
}

export async function failureOf(slug, source, seed = 0) {
  const challenge = await challengeOf(slug);
  const calls = callsOf(challenge, seed);
  return firstFailure(
    challenge,
    calls,
    callEach(await exportsOf(slug, source), calls, (error) => ({ message: String(error) })),
  );
}

/**
 * Each wrong answer is the model solution with one piece of text replaced, and a pattern for the
 * cause that it should be told (or for the error that it should throw).
 */
export function testChallenge(slug, wrongAnswers: [from: string, to: string, told: RegExp][]) {
  const solution = sourceOf(slug, 'solution');

  test(`${slug}: the model solution passes, and the starter does not`, async () => {
    for (const seed of [0, 1, 2, 3, 4])
      expect(await failureOf(slug, solution, seed)).toBeUndefined();
    expect(await failureOf(slug, sourceOf(slug, 'starter'))).toBeDefined();
    expect(wrongAnswers.length).toBeGreaterThanOrEqual(2);
  });

  test.each(wrongAnswers)(
    `${slug}: with %s changed to %s, it fails and is told why`,
    async (from, to, told) => {
      expect(solution).toContain(from);
      const failure = await failureOf(slug, solution.replace(from, to));
      expect(failure?.cause ?? failure?.actual ?? 'it passed').toMatch(told);
    },
  );
}
