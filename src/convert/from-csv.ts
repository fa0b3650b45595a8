import { InputError } from '../exact/input-error.ts';
import { tableIn, type Table } from './csv-table.ts';
import { unguarded } from './csv-text.ts';
import { unicodeText } from './decode-text.ts';
import type { Notes } from './notes.ts';
import type { Column, Plan } from './plan.ts';
import { RecordWriter } from './record-writer.ts';
import type { Emit, Report } from './report.ts';
import { CHUNK_BYTES } from './source.ts';

/** 1,234 and 1.234 could each be a thousand and more, or one and a bit. */
const UNDECIDED = /^\D*[1-9]\d{0,2}([.,])\d{3}\D*$/;

/** The decimal mark that the file's other numbers use, if they agree on one. */
function decimalMarkOf(table: Table, { columns }: Plan): string | undefined {
  const marks = new Set<string>();
  table.eachRecord((cells) =>
    cells.forEach((cell, index) => {
      if (columns[index]?.field.type === 'text' || UNDECIDED.test(cell)) return;
      const found: readonly string[] = cell.match(/[.,](?=\d)/g) ?? [];
      const last = found.at(-1);
      // A mark that comes twice groups thousands, so the other one is the point.
      if (last)
        marks.add(found.indexOf(last) === found.length - 1 ? last : last === '.' ? ',' : '.');
    }),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

function numberText(cell: string, decimalMark: string | undefined): string {
  const mark = UNDECIDED.exec(cell)?.[1];
  const text = mark && decimalMark ? cell.replace(mark, mark === decimalMark ? '.' : '') : cell;
  // In a spreadsheet, brackets always mean a negative number.
  return text.trim().replace(/^\((.*\d.*)\)$/, '-$1');
}

function putCell(
  writer: RecordWriter,
  target: Uint8Array,
  record: number,
  column: Column,
  cell: string,
  decimalMark: string | undefined,
): void {
  const describe = (): string => `“${cell.slice(0, 60)}”`;
  const raw = /^invalid ((?:[\dA-F]{2})+)$/i.exec(cell.trim())?.[1];
  const canBeInvalid = column.field.type !== 'text' || column.field.encoding === 'ascii';
  if (raw?.length === 2 * column.codec.length && canBeInvalid) {
    target.set(raw.match(/../g)?.map((pair) => parseInt(pair, 16)) ?? [], column.offset);
    writer.notes.about(
      record,
      column.name,
      () => `the invalid bytes ${raw} were written back as they were.`,
    );
  } else if (column.field.type === 'text') {
    if (/^ +\S|\u00A0/.test(cell))
      writer.notes.say(
        'Some text starts with a space or holds a no-break space. It was kept as it is.',
      );
    writer.put(target, record, column, unguarded(cell).replace(/ +$/, ''), describe);
  } else if (cell.trim() === '') writer.refuse(record, column, () => 'the cell is empty.');
  else if (cell.includes('%'))
    writer.refuse(
      record,
      column,
      () => `${describe()} is a percentage; save it as a plain number.`,
    );
  else writer.put(target, record, column, numberText(cell, decimalMark), describe);
}

function textOf(csv: string | Uint8Array, notes: Notes): string {
  if (typeof csv !== 'string' && !(csv instanceof Uint8Array))
    throw new InputError('Expected the CSV as text, or as a Uint8Array.');
  const text = typeof csv === 'string' ? csv : unicodeText(csv);
  if (text === undefined)
    notes.say(
      'The CSV is not Unicode, so it was read as Windows-1252. Check any accented letters.',
    );
  else if (/^.?.?(?:[^\0]\0){3}/s.test(text))
    throw new InputError('The CSV is UTF-16 that has been read as UTF-8. Pass its bytes instead.');
  return text ?? new TextDecoder('windows-1252').decode(csv as Uint8Array);
}

/** Converts a CSV to records. Its columns are found by name. */
export function writeFromCsv(csv: string | Uint8Array, plan: Plan, emit: Emit): Report {
  const writer = new RecordWriter();
  const table = tableIn(textOf(csv, writer.notes), plan, writer.notes);
  const decimalMark = decimalMarkOf(table, plan);
  const { header, recordLength, columns, layout } = plan;
  if (table.unused.length > 0)
    writer.notes.say(`The layout has no field for: ${table.unused.slice(0, 20).join(', ')}.`);
  if (header > 0) writer.notes.say('The header is all zero bytes, since a CSV does not hold one.');
  emit(new Uint8Array(header), 0);

  const output = new Uint8Array(Math.ceil(CHUNK_BYTES / recordLength) * recordLength);
  let [records, length] = [0, 0];
  table.eachRecord((cells, progress) => {
    const target = output.subarray(length, (length += recordLength)).fill(0);
    records++;
    columns.forEach((column, index) =>
      putCell(writer, target, records, column, cells[index] ?? '', decimalMark),
    );
    if (length < output.length) return;
    emit(output, progress);
    length = 0;
  });
  emit(output.subarray(0, length), 1);
  if ((layout.records ?? records) !== records)
    writer.notes.say(
      `The layout says ${layout.records} records, but all ${records} rows were written.`,
    );
  return writer.report(records, []);
}
