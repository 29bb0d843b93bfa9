import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNumber, unmistakable } from '../../forms/typed-numbers.ts';
import { problemsOf, valueOf } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

test.each([
  '12345',
  '12.345',
  '12,345',
  '12 345',
  "12'345",
  '12’345',
  '12\u202f345',
  ' 12345\u00a0',
  '012345',
  '١٢٣٤٥',
  '١٢٬٣٤٥',
  '१२,३४५',
  '１２，３４５',
  '\u200e12345',
  '12.345,00',
  '12345.0',
  '𝟙𝟚𝟛𝟜𝟝',
])('%j is read as 12345', (text) => expect(valueOf(readNumber(text, 0))).toBe('12345'));

test.each([
  ['', 'Enter a number'],
  ['12.34', 'not a whole number'],
  ['0.123', 'not a whole number'],
  ['1234.567', 'not a whole number'],
  ['1.234,567', 'not a whole number'],
  ['12.00', 'unclear'],
  ['1234.000', 'unclear'],
  ['12 34', 'unclear'],
  ['1,234 567', 'unclear'],
  ['1,2345,678', 'unclear'],
  ['12.', 'unclear'],
  ['1.48E+06', 'short form'],
  ['88OO3', 'not a number'],
  ['120²', 'not a number'],
  ['1৪0', 'not a number'],
  ['0x10', 'not a number'],
  ['-5', 'negative'],
  ['12%', 'percentage'],
  ['01.02.2024', 'date'],
  ['1 000 000 000 000', 'too large'],
])('%j is refused as whole votes: %s', (text, cause) => {
  expect(problemsOf(readNumber(text, 0)).join('')).toContain(cause);
});

test('three decimals after up to three digits are never guessed where votes have fractions', () => {
  expect(problemsOf(readNumber('12,345', 3))).toEqual(['“12,345” has two meanings. Write 12345 or 12.3450.']);
  expect(valueOf(readNumber('12,345.678', 3))).toBe('12345.678');
  expect(valueOf(readNumber('12,50', 2))).toBe('12.5');
  expect(problemsOf(readNumber('12.3456', 3))).toEqual(['“12.3456” has more than 3 decimal places.']);
});

test('a whole number is read back from the spelling of any locale', () => {
  const locales = ['en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'fa', 'ne', 'bn', 'my', 'pl', 'th-u-nu-thai'];
  const format = fc.constantFrom(...locales.map((locale) => new Intl.NumberFormat(locale)));
  const votes = fc.tuple(fc.bigInt(0n, 10n ** 12n - 1n), fc.bigInt(0n, 11n)).map(([n, cut]) => n / 10n ** cut);
  fc.assert(
    fc.property(votes, format, (n, spelling) => valueOf(readNumber(spelling.format(n), 0)) === String(n)),
    seeded(1000),
  );
});

test('fractional votes are read back from their unmistakable spelling', () => {
  fc.assert(
    fc.property(fc.nat(5_000_000), (thousandths) => {
      const plain = String(thousandths / 1000);
      return valueOf(readNumber(unmistakable(plain), 3)) === plain;
    }),
    seeded(1000),
  );
});
