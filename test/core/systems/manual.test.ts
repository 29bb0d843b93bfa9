import { expect, test } from 'vitest';
import { resultJson } from '../../../core/index.ts';
import { countOf, resultOf } from '../../support/counts.ts';

// The worked examples of docs/systems.md.

function twoDistricts(rules: object, seats: (number | undefined)[]) {
  const north = countOf('sainte-lague', seats[0]!, [600, 300, 180], rules);
  const south = countOf('sainte-lague', seats[1]!, [500, 330, 220], { district: { name: 'South' } });
  return { ...north, districts: [...north.districts, ...south.districts] };
}

const BIPROPORTIONAL = twoDistricts({ biproportional: {} }, [3, 2]);
const linked = (votes: number) => ({ votes, link: 'B and C' });
const majority = (rule: string) => countOf('dhondt', 4, [510, 300, 190], { majority: { rule } });

test.for([
  ['no link', countOf('dhondt', 4, [540, 300, 160]), '3 1 0'],
  ['a link', countOf('dhondt', 4, [540, linked(300), linked(160)]), '2 1 1'],
  ['levelling', twoDistricts({ levelling: { seats: 1, placing: 'by-quotient' } }, [2, 2]), '1 1 0, 1 1 1'],
  ['top-down', twoDistricts({ topDown: { seats: 5 } }, []), '2 0 0, 1 1 1'],
  ['biproportional', BIPROPORTIONAL, '2 1 0, 1 0 1'],
  [
    'overhang',
    countOf('sainte-lague', 5, [1100, { votes: 630, constituencyWins: 2 }, 400], { overhang: 'grow' }),
    '3 2 1',
  ],
  ['a bonus', countOf('dhondt', 7, [510, 300, 190], { majority: { rule: 'bonus', share: '50%' } }), '6 1 0'],
  ['the last seat', majority('last-seat'), '3 1 0'],
  ['added seats', majority('add-seats'), '3 1 1'],
] as const)('the example with %s', ([, count, seats]) => {
  const byDistrict = resultOf(count).districts.map(({ lists }) => lists.map((list) => list.seats).join(' '));
  expect(byDistrict.join(', ')).toBe(seats);
});

test('the divisors of the example matrix', () => {
  expect(resultJson(resultOf(BIPROPORTIONAL)).divisors).toEqual({
    districts: { North: '280', South: '334' },
    lists: { A: '1', B: '2', C: '1.3' },
  });
});
