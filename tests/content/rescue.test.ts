import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ownFile } from '../../content/rescue/own-file.ts';
import { newPrices, oldPrices, stockBytes } from '../../content/rescue/stock.ts';
import { toCsv } from '../../src/index.ts';
import { grade } from '../../src/practice/grade.ts';
import { exercisesOf, lessonFile, lessonText } from '../support/lessons.ts';

const text = lessonText('rescue');
const stock = Buffer.from(stockBytes);

/** The top four bytes of an MBF number, and any lower ones, by the rule in the lesson. */
function mbf(bytes: Buffer) {
  const [field, top, ...rest] = [...bytes].reverse();
  const size = [top | 0x80, ...rest].reduce((sum, byte, at) => sum + byte / 256 ** (at + 1), 0);
  return field === 0 ? 0 : (top & 0x80 ? -size : size) * 2 ** (field - 128);
}

const records = Array.from({ length: 12 }, (_, at) => stock.subarray(34 * at, 34 * at + 34));

test('the padding, and the 1A that is data, are where the prose says', () => {
  const padding = stock.subarray(12 * 34);
  expect(new Set(padding)).toEqual(new Set([0x1a]));
  expect(text).toContain(`one file of ${stock.length} bytes`);
  expect(text).toContain(`The last ${padding.length} bytes`);
  expect(text).toContain(`with ${padding.readInt16LE().toLocaleString('en')} of each`);
  expect(stock.indexOf(0x1a)).toBe(34 + 20);
  expect(records[7].toString('hex', 20, 22)).toBe('1a1a');
});

test('the fields hold what the prose says, and all but one total agree', () => {
  const quantities = records.map((record) => record.readInt16LE(20));
  expect(quantities.slice(0, 5)).toEqual([250, 26, 1, -3, 0]);
  expect([records[0][25], records[0][33]]).toEqual([0x7d, 0x85]);
  expect(text).toContain(`answer="${mbf(records[1].subarray(26)).toFixed(2)}"`);
  const odd = records.filter(
    (record, at) =>
      Math.abs(quantities[at] * Number(oldPrices.rows[at].value) - mbf(record.subarray(26))) > 1e-6,
  );
  expect(odd.map((record) => record.toString('latin1', 0, 20).trim())).toEqual(['LEDGER TOTAL']);
});

test('each conversion rounds the prices as the machine does', () => {
  const stored = records.map((record) => mbf(record.subarray(22, 26)));
  const values = ({ rows }) => rows.map(({ value }) => Number(value));
  const rounded = (digits) => stored.map((price) => Number(price.toPrecision(digits)));
  expect(values(oldPrices).map(Math.fround)).toEqual(stored);
  expect(values(newPrices.short)).toEqual(rounded(6));
  expect(values(newPrices.long)).toEqual(rounded(14));
  expect(values(newPrices.text)).toEqual(values(oldPrices));
  expect(rounded(6).filter((price, at) => price !== values(oldPrices)[at])).toHaveLength(2);
  expect(mbf(records[10].subarray(26)).toFixed(2).replace('.', '')).toHaveLength(16);
  const fall = parseFloat(oldPrices.sum) - parseFloat(newPrices.short.sum);
  expect(text).toContain(`falls by about ${Math.round(fall)},`);
});

test('the example quotes the real records', () => {
  const source = readFileSync(lessonFile('rescue', 'examples/to-csv.ts'), 'utf8');
  const quoted = Buffer.concat([records[1], records[8]]).toString('hex').toUpperCase();
  expect(source.replace(/\s/g, '')).toContain(quoted);
});

test('all six stages are about one file, and can be answered from its dump', async () => {
  const stages = (await exercisesOf('rescue')).filter(({ shared }) => shared);
  for (let seed = 0; seed < 100; seed++) {
    const { bytes, length, quantityAt, priceAt, printed } = ownFile(seed);
    const questions = stages.map(({ ask }) => ask(seed));
    const file = Buffer.from(bytes);
    for (const { listing } of questions)
      expect(listing.replace(/^..: (.{19}).*\n?/gm, '$1').replaceAll(' ', '')).toBe(
        file.toString('hex').toUpperCase(),
      );

    const items = [];
    for (let at = 0; file[at] !== 0x1a; at += length) {
      const name = file.toString('latin1', at, at + length - 6).trim();
      const price = mbf(file.subarray(at + priceAt, at + priceAt + 4));
      items.push({ name, quantity: file.readInt16LE(at + quantityAt), price });
    }
    const sum = (some) => some.reduce((total, item) => total + item.quantity * item.price, 0);
    expect(Number(printed)).toBe(sum(items.slice(0, -1)));

    const packed = items.map(
      ({ price }) => (price < 10 ? '41' : '42') + `${price}`.replace('.', '').padEnd(6, '0'),
    );
    const { name, quantity, price } = items.at(-1);
    const line = `"${name}",${quantity},${price}`;
    const option = questions[4].answer.options.findIndex((each) => each.text === `\`${line}\``);
    const answers = [length, items.length, priceAt, packed.join(' '), option, sum(items)];
    expect(answers.map((given, at) => grade(questions[at].answer, `${given}`).kind)).toEqual(
      Array(6).fill('right'),
    );

    // The reader is sent to the converter with this file.
    const numbers = [
      { name: 'qty', type: 'int16' },
      { name: 'price', type: 'mbf32' },
    ] as const;
    const fields = priceAt < quantityAt ? numbers.toReversed() : numbers;
    const converted = toCsv(file, {
      fields: [{ name: 'name', type: 'text', bytes: length - 6 }, ...fields],
    });
    expect(converted.records).toBe(items.length);
  }
});

test('a wrong length, count or offset is told what it would mean in the file', async () => {
  const [length, count, price] = (await exercisesOf('rescue')).filter(({ shared }) => shared);
  for (let seed = 0; seed < 20; seed++) {
    const told = (stage, given) => grade(stage.ask(seed).answer, `${given}`).feedback;
    // The layout is found again from the bytes: only a price has a byte from 83 to 85.
    const { bytes, items } = ownFile(seed);
    const file = Buffer.from(bytes);
    const size = file.indexOf(items[1].name);
    const priceEnd = file.findIndex((byte) => byte >= 0x83 && byte <= 0x85);

    for (let at = 0; at < size; at++) {
      if (at === priceEnd - 3) continue;
      const inPrice = at > priceEnd - 3 && at <= priceEnd;
      const field = at < size - 6 ? /the name/ : inPrice ? /the price/ : /the quantity/;
      expect(told(price, at), `seed ${seed}, offset ${at}`).toMatch(field);
    }
    expect(told(price, size + priceEnd - 3)).toContain('second record');
    expect(told(length, 3)).toContain(`middle of the name ${items[0].name}`);
    expect(told(length, size + 3)).toContain(`middle of the name ${items[1].name}`);
    expect(told(length, 2 * size - 2)).toContain(`numbers after ${items[1].name}`);
    expect(told(count, items.length + 1)).toContain('padding');
    if (items.length === 4) expect(told(count, 3)).toContain(items[3].name);
  }
});
