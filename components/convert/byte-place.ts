import type { Column, Plan } from '../../src/convert/plan.ts';

const TINTS = 4;

/** The record and the field that a byte belongs to. */
export function placeOf(
  plan: Plan | undefined,
  size: number,
  offset: number,
): { record: number; span: Column; starts: boolean } | undefined {
  if (!plan || offset < plan.header) return undefined;
  const { header, recordLength, spans, layout } = plan;
  const record = Math.floor((offset - header) / recordLength) + 1;
  if (record > Math.min(layout.records ?? Infinity, Math.floor((size - header) / recordLength)))
    return undefined;
  const within = (offset - header) % recordLength;
  let [low, high] = [0, spans.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Column).offset <= within) low = middle;
    else high = middle;
  }
  const span = spans[low] as Column;
  return { record, span, starts: span.offset === within };
}

export const tintOf = ({ field, fieldIndex }: Column): string =>
  field.type === 'skip' ? 'tint-skip' : `tint-${fieldIndex % TINTS}`;
