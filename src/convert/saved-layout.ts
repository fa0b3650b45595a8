import { InputError } from '../exact/input-error.ts';
import { unicodeText } from './decode-text.ts';
import type { Field, Layout } from './layout.ts';

const LAYOUT_VERSION = 1;
const LARGEST_LAYOUT = 1_000_000;
const MOST_FIELDS = 2000;

const LAYOUT_KEYS = {
  version: 'number',
  header: 'number',
  records: 'number',
  sasMissing: 'boolean',
  fields: 'object',
};
const FIELD_KEYS = {
  name: 'string',
  type: 'string',
  bytes: 'number',
  order: 'string',
  repeat: 'number',
  scale: 'number',
  unsigned: 'boolean',
  encoding: 'string',
};

export function layoutText(layout: Layout, indent?: number): string {
  return JSON.stringify({ version: LAYOUT_VERSION, ...layout }, undefined, indent);
}

/** A misspelt key would otherwise be ignored, and the file misread without a word. */
function checkKeys(
  what: string,
  data: unknown,
  kinds: Readonly<Record<string, string>>,
): Record<string, unknown> {
  if (typeof data !== 'object' || data === null || Array.isArray(data))
    throw new InputError(`${what} is not a JSON object.`);
  const entries = Object.entries(data).filter(([, value]) => value !== null);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(kinds, key))
      throw new InputError(`${what} has an unknown setting, “${key.slice(0, 40)}”.`);
    if (typeof value !== kinds[key])
      throw new InputError(`${what} needs a ${kinds[key]} for “${key}”.`);
  }
  return Object.fromEntries(entries);
}

/** Checks the shape only, so that a half-finished layout can be saved. `planOf` checks the sense. */
export function parseLayout(text: string): Layout {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new InputError('The layout is not valid JSON, and may have been cut short.');
  }
  if (Number((data as { version?: number } | null)?.version) > LAYOUT_VERSION)
    throw new InputError('The layout comes from a newer release.');
  const { version, fields, ...rest } = checkKeys('The layout', data, LAYOUT_KEYS);
  if (version !== LAYOUT_VERSION || !Array.isArray(fields))
    throw new InputError('The layout needs a version and a list of fields.');
  if (fields.length > MOST_FIELDS)
    throw new InputError('The limit for a saved layout is 2,000 fields. Use repeats.');
  return {
    ...rest,
    fields: fields.map(
      (field, index) => checkKeys(`Field ${index + 1}`, field, FIELD_KEYS) as unknown as Field,
    ),
  };
}

export async function readLayoutFile(file: {
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}): Promise<Layout> {
  if (file.size > LARGEST_LAYOUT) throw new InputError('The limit for a saved layout is 1 MB.');
  return parseLayout(unicodeText(new Uint8Array(await file.arrayBuffer())) ?? '');
}
