import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvText } from '../../app/files/csv.ts';
import { seeded } from '../support/seed.ts';

test.each(['=1+1', '+49', '-A', '@SUM(A1)', '\tx', '\rx', '  =1', '＝1'])('%j stays text in a spreadsheet', (name) => {
  expect(parse(csvText([[name, 1]]), { bom: true })).toEqual([[`'${name}`, '1']]);
});

test('a formula behind a semicolon stays text where semicolons separate', () => {
  expect(csvText([['A;=1+1']])).toBe(`\uFEFF"A;'=1+1"\r\n`);
});

test('figures stay numbers, negative ones too', () => {
  expect(csvText([[-3, 10n ** 20n, { decimal: '-0.125' }, null, { decimal: '=1' }]])).toBe(
    "\uFEFF-3,100000000000000000000,-0.125,,'=1\r\n",
  );
});

test('any name that is no formula is read back as written', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'ł', '"', ',', ';', ' ', '\n', '票') }).map((text) => `x${text}`);
  const rows = fc.array(fc.tuple(name, name), { minLength: 1 });
  fc.assert(
    fc.property(rows, (table) => {
      expect(parse(csvText(table), { bom: true })).toEqual(table);
    }),
    seeded(),
  );
});
