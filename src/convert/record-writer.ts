import { attempt } from '../exact/input-error.ts';
import type { Value } from '../exact/value.ts';
import { counted } from '../explain/words.ts';
import { Notes } from './notes.ts';
import type { Column } from './plan.ts';
import type { Report } from './report.ts';

/** Puts values into records, and keeps count of what that costs. */
export class RecordWriter {
  readonly notes = new Notes();
  private rounded = 0;
  private unfit = 0;

  /** `describe` says what the value was, for a note. `target` starts as zeros. */
  put(
    target: Uint8Array,
    record: number,
    column: Column,
    content: Value | string,
    describe: () => string,
  ): void {
    const written = attempt(() => column.codec.write(content));
    if (!written.ok)
      return this.refuse(
        record,
        column,
        () => `${describe()} cannot be stored. ${written.error.message}`,
      );
    const { bytes, rounded, loss } = written.value;
    target.set(bytes, column.offset);
    if (loss) {
      this.unfit++;
      this.notes.about(record, column.name, () => `${describe()} does not fit: ${loss}.`);
    } else if (rounded) this.rounded++;
  }

  countUnfit(): void {
    this.unfit++;
  }

  /** The record keeps its place, so that the others keep theirs. */
  refuse(record: number, column: Column, why: () => string): void {
    this.unfit++;
    this.notes.about(record, column.name, () => `${why()} The field is filled with zero bytes.`);
  }

  report(records: number, totals: Report['totals']): Report {
    const { rounded, unfit } = this;
    if (rounded > 0) this.notes.say(`${counted(rounded, 'value')} had to be rounded.`);
    return { records, totals, rounded, unfit, notes: this.notes.all() };
  }
}
