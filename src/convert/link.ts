import { InputError } from '../exact/input-error.ts';
import { readHash, writeHash } from '../explore/hash.ts';
import type { Layout } from './layout.ts';
import { SAMPLES } from './samples.ts';
import { layoutText, parseLayout } from './saved-layout.ts';

/** What the converter keeps in its address. A reader's own file is never part of it. */
export interface ConverterState {
  readonly sample?: string;
  readonly layout: Layout;
}

export function writeConverterLink({ sample, layout }: ConverterState): string {
  return writeHash([
    ['sample', sample],
    ['layout', layout.fields.length > 0 || layout.header ? layoutText(layout) : undefined],
  ]);
}

export function readConverterLink(hash: string): ConverterState {
  const parameters = readHash(hash, (name) => name === 'sample' || name === 'layout');
  const [sample, layout] = [parameters.get('sample'), parameters.get('layout')];
  if (sample !== undefined && !Object.hasOwn(SAMPLES, sample))
    throw new InputError(`There is no sample “${sample.slice(0, 40)}”.`);
  return { sample, layout: layout === undefined ? { fields: [] } : parseLayout(layout) };
}
