import { useState } from 'preact/hooks';
import { freshSeed } from '../../src/browser/fresh-seed.ts';

/** The page is built with seed 0, and each visit then gets its own. */
export function useSeed(): [seed: number, next: () => void] {
  const [seed, setSeed] = useState(0);
  return [seed, () => setSeed(freshSeed())];
}
