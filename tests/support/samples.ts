import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

/** The rows under a CSV's header. */
export const rowsOf = (csv: string) =>
  Papa.parse<string[]>(csv.trim(), { delimiter: ',' }).data.slice(1);

export const expectedRows = (name: string) =>
  rowsOf(readFileSync(`tests/samples/${name}.expected.csv`, 'utf8'));

/** A conversion's notes, one to a line. */
export const messages = ({ notes }) => notes.map(({ message }) => message).join('\n');
