import type { DumpKind, OdOffsets, OdType } from './kinds.ts';

const TYPE_LETTERS: Readonly<Record<string, OdType>> = { b: 'o1', c: 'c', o: 'o2', x: 'x2' };
const OFFSET_LETTERS: Readonly<Record<string, OdOffsets>> = { d: '-Ad', x: '-Ax', n: '-An' };
const GDB_SIZES: Readonly<Record<string, DumpKind>> = {
  b: 'gdb-db',
  h: 'gdb-dh',
  w: 'gdb-dw',
  g: 'gdb-dg',
};

// Any option but those that leave the words as they are. A -v can have another joined to it.
const OTHER_OD_OPTION = / -v*[^vAjN\s]/;
const OTHER_HEXDUMP_OPTION = / -v*[^vns\s]/;

function odKind(options: string): DumpKind | undefined {
  const offsets = OFFSET_LETTERS[/ -v?A ?(\w)/.exec(options)?.[1] ?? ''] ?? '';
  const [, named, letter] = / -v?(?:t ?(x[1248]|o[12]|u1|c)|([bcox]))/.exec(options) ?? [];
  const type = (named as OdType | undefined) ?? TYPE_LETTERS[letter ?? ''];
  if (type) return `od-${type}${offsets}`;
  return OTHER_OD_OPTION.test(options) ? undefined : `od-o2${offsets}`;
}

/** The kind that a pasted command prints, where that is plain from the command. */
export function kindPrintedBy(command: string): DumpKind | undefined {
  const size = /^x ?\/\d*(?:[du]([bhwg])|([bhwg])[du])/.exec(command);
  if (size) return GDB_SIZES[size[1] ?? size[2] ?? ''];
  const [, program, options = ''] = /(?:^|\| ?)(od|hexdump|xxd)( [^|]*)?$/.exec(command) ?? [];
  if (program === 'od') return odKind(options);
  if (program === 'hexdump') return OTHER_HEXDUMP_OPTION.test(options) ? undefined : 'hexdump';
  if (program !== 'xxd' || / -[bi]/.test(options)) return undefined;
  if (/ -p/.test(options)) return 'hex';
  return / -e/.test(options) ? 'xxd-e' : 'xxd';
}
