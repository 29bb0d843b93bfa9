import fc from 'fast-check';
import { expect, test } from 'vitest';
import { figuresOf } from '../../display/figures.ts';
import { hemicycle } from '../../display/hemicycle.ts';
import { quotientTable } from '../../display/quotient-table.ts';
import { percentOfAll } from '../../display/shares.ts';
import { percentOf } from '../../core/numbers/percent.ts';
import { sequenceOf } from '../../core/methods/sequences.ts';
import { decimalOf } from '../../core/numbers/decimal.ts';
import { ratio, ratioOf } from '../../core/numbers/ratio.ts';
import { integerRoot, plain } from '../../core/numbers/root.ts';
import { between, METHODS, named, nearTies } from '../support/arbitraries.ts';
import { countOf, resultOf } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

const ranked = METHODS.filter(({ name }) => name !== 'hilbert' && name !== 'randomised');

test.for(named(ranked))('%s: two unequal numbers that decide a seat never look equal', ([, method]) => {
  const precisions = fc.record({ digits: between(0, 3), mode: fc.constantFrom('cut', 'round') });
  const property = fc.property(nearTies, between(1, 60), precisions, (votes, seats, precision) => {
    const count = countOf(method, seats, votes, { ties: ['first-listed'] });
    const [district] = resultOf(count).districts;
    const { strength, areEqual } = figuresOf(district!, count.rules, precision);
    for (const round of district!.rounds.filter((each) => each.runnerUp && strength(each))) {
      expect(strength(round)!.text === strength(round.runnerUp!)?.text).toBe(areEqual(round, round.runnerUp!));
    }
  });
  fc.assert(property, seeded(40));
});

test('a share just under a threshold never looks like the threshold', () => {
  const five = ratioOf('5%');
  expect(percentOf(497n, 10_000n, five)).toBe('4.97');
  expect(percentOf(49_999n, 1_000_000n, five)).toBe('4.9999');
  expect(percentOf(50_001n, 1_000_000n, five)).toBe('5.0001');
  expect(percentOf(5n, 100n, five)).toBe('5.00');
  const property = fc.property(between(1000, 2e9), between(-2, 2), (twentieth, off) => {
    const shown = Number(percentOf(BigInt(twentieth + off), BigInt(20 * twentieth), five));
    expect(Math.sign(shown - 5)).toBe(Math.sign(off));
  });
  fc.assert(property, seeded());
});

test('nor does a list’s share of the whole count', () => {
  const lists = [870_002, 49_999, { votes: 79_999, threshold: '8%' }];
  const result = resultOf(countOf('dhondt', 1, lists, { threshold: { share: '5%', scope: 'election' } }));
  expect(result.totals.map(({ votes }) => percentOfAll(votes, result))).toEqual(['87.00', '4.9999', '7.9999']);
});

test.for([
  [plain(ratio(2n, 3n)), 'round', '0.67'],
  [plain(ratio(2n, 3n)), 'cut', '0.66'],
  [plain(ratio(1n, 8n)), 'round', '0.13'],
  [plain(ratio(-1n, 8n)), 'round', '-0.13'],
  [{ power: 2n, radicand: ratio(2n, 1n) }, 'round', '1.41'],
  [plain(ratio(1n, 2n ** 80n)), 'round', '8.27e-25'],
  [plain(ratio(2n ** 2000n, 1n)), 'cut', '1.14e602'],
] as const)('a number is spelt to the digits asked for (case %#)', ([value, mode, text]) => {
  expect(decimalOf(value, { digits: 2, mode }).text).toBe(text);
});

test('integer roots are exact at any size', () => {
  const property = fc.property(fc.bigInt(2n, 10n ** 60n), fc.constantFrom(2n, 10n), (root, power) => {
    expect([integerRoot(root ** power, power), integerRoot(root ** power - 1n, power)]).toEqual([root, root - 1n]);
  });
  fc.assert(property, seeded());
});

test('the quotient table numbers the winning cells and marks the first loser', () => {
  const count = countOf('dhondt', 4, [{ votes: 100, priorSeats: 1 }, 60, 26, { votes: 90, excluded: true }]);
  const [district] = resultOf(count).districts;
  const { rowCount, markOf } = quotientTable(
    district!,
    sequenceOf({ name: 'dhondt' }),
    figuresOf(district!, count.rules).firstLosers,
  );
  const marks = Array.from({ length: rowCount }, (_, held) =>
    [0, 1, 2, 3].map((list) => markOf({ list, held })).map((mark) => mark.round ?? mark.kind),
  );
  expect(marks).toEqual([
    ['held', 1, 'lost', 'out'],
    [2, 'first-loser', 'lost', 'out'],
    [3, 'lost', 'lost', 'out'],
    ['lost', 'lost', 'lost', 'out'],
  ]);
});

test.for([1, 2, 7, 37, 150, 709])('a hemicycle of %i has every seat, and none overlap', (size) => {
  const { seats, seatRadius } = hemicycle(size);
  expect(seats).toHaveLength(size);
  const overlaps = seats.filter((a, i) =>
    seats.slice(0, i).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < 2 * seatRadius),
  );
  expect(overlaps).toEqual([]);
});
