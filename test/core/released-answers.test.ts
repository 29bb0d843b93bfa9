// answers.json holds digests of what the released library said. It is never made again from a later version.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../app/identity/fingerprint.ts';
import * as engine from '../../core/index.ts';
import { digestOf, digestsOf, tieRichCount } from '../support/answers.ts';
import { valueOf } from '../support/counts.ts';
import { edgeCases, readElection } from '../support/shared.ts';

const released = JSON.parse(readFileSync(new URL('../fixtures/format-1/answers.json', import.meta.url), 'utf8'));

test.each(Object.keys(released.elections))('%s keeps its fingerprint, result, margins and comparison', (name) => {
  const { count } = readElection(name);
  const fingerprint = fingerprintOf(valueOf(engine.parseCount(count)));
  expect({ fingerprint, ...digestsOf(engine, count) }).toEqual(released.elections[name]);
});

test('every edge case keeps its answers', () => {
  const answers = edgeCases.map(({ count }) => digestOf(digestsOf(engine, count)));
  expect(answers).toEqual(released.edgeCases);
});

test('counts that are rich in ties, options and decisions keep their answers', () => {
  const answers = released.tieRich.map((_, seed) => digestOf(digestsOf(engine, tieRichCount(engine, seed))));
  expect(answers).toEqual(released.tieRich);
});

test('the library keeps every export', () => {
  const functions =
    'allocate checkResult compareMethods countMargins districtMargins nextCount parseCount resultJson review seatTotals';
  const constants = 'COUNT_FORMAT LIMITS METHOD_NAMES TIE_RULES';
  expect(Object.keys(engine)).toEqual(expect.arrayContaining(`${functions} ${constants}`.split(' ')));
});
