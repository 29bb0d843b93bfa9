import { expect, test } from 'vitest';
import { exampleCounts } from '../../app/workspace/examples.ts';
import { parseJson } from '../../app/files/json.ts';
import { review } from '../../core/index.ts';
import { countOf, problemsOf, resultOf, valueOf } from '../support/counts.ts';

const count = countOf('dhondt', 2, [{ name: 'Écologie', votes: 10 }]);
const text = JSON.stringify(count, null, 2);

test.for([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
] as const)('a count file saved as %s reads the same', ([, bytes]) => {
  expect(valueOf(parseJson(bytes))).toEqual(count);
});

test.for([
  ['an unknown encoding', Buffer.from(text, 'latin1'), /Save it as UTF-8/],
  [
    'a field given twice',
    text.replace('"votes": 10', '"votes": 10, "votes": 99'),
    /^Line \d+, column \d+: The field “votes” appears twice/,
  ],
  ['a number that would be rounded', text.replace('10\n', '10.0000000000000000001\n'), /too many digits/],
  ['a missing comma', text.replace('"seats": 2,', '"seats": 2'), /^Line \d+, column \d+: This is not valid JSON/],
  ['endless nesting', '['.repeat(100_000), /nested too deeply/],
] as const)('%s is refused, never guessed', ([, content, message]) => {
  expect(problemsOf(parseJson(Buffer.from(content)))).toEqual([expect.stringMatching(message)]);
});

test('millions of empty objects are refused before they fill the memory', () => {
  const content = Buffer.from(`[${'{},'.repeat(3_000_000)}{}]`);
  expect(problemsOf(parseJson(content))).toEqual([expect.stringContaining('limit of 3,000,000')]);
}, 60_000);

test('every example names its source and can be certified as it stands', () => {
  expect(exampleCounts().length).toBeGreaterThan(3);
  for (const example of exampleCounts()) {
    expect(example.election.source).toBeTruthy();
    expect(review(resultOf(example))).toEqual({ ties: [], mismatches: [], warnings: [] });
  }
});
