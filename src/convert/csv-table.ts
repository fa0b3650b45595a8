// Finds the table in a CSV file, as spreadsheets save one.
import Papa from 'papaparse';
import { InputError } from '../exact/input-error.ts';
import { unguarded } from './csv-text.ts';
import type { Notes } from './notes.ts';
import { nameKey, type Plan } from './plan.ts';

/** In a file of one column any of them fits, and a comma is then more likely a decimal point. */
const DELIMITERS = ['; ', ';', '\t', '|', ', ', ','];
const MOST_TITLE_ROWS = 50;
/** A quotation mark opens text only at the start of a cell. Elsewhere it may mean inches. */
const QUOTED_OR_RETURN = /(?<=^|[\r\n\t|]|[,;] ?)((?:"[^"]*")+)|\r\n?/g;

export interface Table {
  /** Columns of the file that the layout does not use. */
  readonly unused: readonly string[];
  /** Calls back with each record's cells, in the layout's order. */
  eachRecord(visit: (cells: string[], progress: number) => void): void;
}

const keyOf = (cell: string): string => nameKey(unguarded(cell.trim()));

function findHeader(
  text: string,
  { columns }: Plan,
): { delimiter: string; row: number; names: string[] } {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    Papa.parse<string[]>(text, { delimiter, preview: MOST_TITLE_ROWS, fastMode: false }).data.map(
      (names, row, rows) => {
        const keys = new Set(names.map(keyOf));
        // A title has one cell and the header more. A lone row with more is a value that holds a delimiter.
        const matched = rows.slice(row + 1).some(({ length }) => length === names.length);
        return {
          delimiter,
          row,
          names,
          width: matched ? names.length : 1,
          missing: columns.filter(({ name }) => !keys.has(nameKey(name))),
        };
      },
    ),
  );
  const [best] = candidates.sort(
    (a, b) =>
      a.missing.length - b.missing.length ||
      b.width - a.width ||
      a.row - b.row ||
      b.names.length - a.names.length,
  );
  if (!best) throw new InputError('The CSV is empty.');
  if (best.missing.length === 0) return best;
  const names = best.missing
    .slice(0, 8)
    .map(({ name }) => `“${name}”`)
    .join(', ');
  throw new InputError(
    `The CSV needs a header row that names every field, and it has no column ${names}.`,
  );
}

export function tableIn(whole: string, plan: Plan, notes: Notes): Table {
  // Files joined by hand mix their line ends, and the parser wants one kind. Quoted text keeps its own.
  const text = whole
    .replace(/^\uFEFF+/, '')
    .replace(QUOTED_OR_RETURN, (_, quoted?: string) => quoted ?? '\n');
  const { delimiter, row: headerRow, names } = findHeader(text, plan);
  const keys = names.map(keyOf);
  const places = plan.columns.map(({ name }) => {
    const place = keys.indexOf(nameKey(name));
    if (place !== keys.lastIndexOf(nameKey(name)))
      throw new InputError(`The CSV has two columns named “${name}”.`);
    return place;
  });

  // With no number in it, a record can look just like a blank row or a header.
  const onlyText = plan.columns.every(({ field }) => field.type === 'text');

  /** Empty text is written in quotation marks, and is a record. A row of bare delimiters is not. */
  function isBlank(cells: readonly string[], start: number): boolean {
    if (onlyText) return text[start] !== '"' && cells.every((cell) => /^[ \t]*$/.test(cell));
    const loneEmptyCell = places.length === 1 && text.startsWith('""', start);
    return !loneEmptyCell && cells.every((cell) => cell.trim() === '');
  }

  function eachRecord(visit: (cells: string[], progress: number) => void): void {
    let [row, previousEnd] = [0, 0];
    Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data: cells, errors, meta }) => {
        const start = previousEnd;
        previousEnd = meta.cursor;
        if (row++ <= headerRow || isBlank(cells, start)) return;
        if (errors.length > 0)
          throw new InputError(
            `Row ${row} of the CSV has a quotation mark that is not closed properly.`,
          );
        if (cells.slice(names.length).some((cell) => cell.trim() !== '')) {
          throw new InputError(
            `Row ${row} of the CSV has more cells than the header. A cell that holds “${delimiter}” must be in quotation marks.`,
          );
        }
        if (places.every((place) => keyOf(cells[place] ?? '') === keys[place])) {
          if (onlyText) notes.say('Rows that repeat the header’s names were left out.');
          return;
        }
        visit(
          places.map((place) => cells[place] ?? ''),
          meta.cursor / text.length,
        );
      },
    });
  }

  return {
    eachRecord,
    unused: names.filter((name, index) => name.trim() !== '' && !places.includes(index)),
  };
}
