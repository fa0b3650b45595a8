import { binary32 } from '../../src/float/formats.ts';
import {
  readPracticeLink,
  writePracticeLink,
  type PracticeState,
} from '../../src/practice/links.ts';
import { useAddress, type Update } from '../controls/use-address.ts';

const START: PracticeState = { format: binary32, tasks: [] };

export function usePractice(): [{ state: PracticeState; notice?: string }, Update<PracticeState>] {
  return useAddress(START, readPracticeLink, writePracticeLink);
}
