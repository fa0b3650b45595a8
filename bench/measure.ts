export interface Ratio {
  readonly name: string;
  /** Medians, in milliseconds. */
  readonly hard: number;
  readonly easy: number;
  readonly target: number;
}

function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? NaN;
}

/** Takes the two cases in turns, so that a busy spell on the machine slows both alike. */
export async function inTurns(
  rounds: number,
  easy: () => Promise<number> | number,
  hard: () => Promise<number> | number,
): Promise<Pick<Ratio, 'easy' | 'hard'>> {
  const samples = { easy: [] as number[], hard: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    samples.easy.push(await easy());
    samples.hard.push(await hard());
  }
  return { easy: median(samples.easy), hard: median(samples.hard) };
}
