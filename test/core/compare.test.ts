import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rangeText } from '../../core/analysis/compare/comparison-json.ts';
import { divisorRange, signpostsOf } from '../../core/analysis/compare/divisor-range.ts';
import { allocate, compareMethods, METHOD_NAMES, parseCount } from '../../core/index.ts';
import { compareRoots, plain } from '../../core/numbers/root.ts';
import { chartOf } from '../../locales/phrases/compare-chart.ts';
import { joinedCell, seatsColumns, seatsNotes } from '../../locales/phrases/compare-seats.ts';
import { allSections, divisorSection } from '../../locales/phrases/compare.ts';
import { between, DIVISORS, METHODS, named, nearTies, smallCounts, votesUpTo } from '../support/arbitraries.ts';
import { countOf, english, problemsOf, valueOf } from '../support/counts.ts';
import { seeded } from '../support/seed.ts';

const compared = (count, whatIf = {}, against = null) => valueOf(compareMethods(count, whatIf, against));
const columnOf = (comparison, name) => comparison.columns.find(({ method }) => method.name === name);
const shown = (comparison, heading) =>
  seatsColumns(comparison, english)
    .findLast((column) => column.heading === heading)!
    .cells.map(joinedCell);

function frozen(value) {
  if (typeof value === 'object') Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

test.for(named(METHODS))('from %s, every column is what allocating by that method gives', ([, method]) => {
  const property = fc.property(smallCounts(method), (count) => {
    fc.pre(parseCount(count).ok);
    const comparison = compared(count);
    const names = [...comparison.columns.map((each) => each.method), ...comparison.inapplicable].map(
      ({ name }) => name,
    );
    expect(names.toSorted()).toEqual(METHOD_NAMES.toSorted());
    for (const column of comparison.columns) {
      const { totals } = valueOf(allocate({ ...count, rules: { ...count.rules, method: column.method } }));
      const seats = comparison.lists.map(({ name }) => totals.find((total) => total.name === name)!.seats);
      expect(column.cells.map((cell) => cell.seats)).toEqual(seats);
      const words = [chartOf(comparison, column, english), divisorSection(comparison, column, english)];
      expect(JSON.stringify(words)).not.toMatch(/NaN|Infinity|undefined/);
    }
    expect(JSON.stringify(allSections(comparison, english))).not.toMatch(/NaN|Infinity|undefined/);
  });
  fc.assert(property, seeded(4));
});

test('differences and broken shares are marked', () => {
  const comparison = compared(countOf('hamilton', 18, [13, 13, 13, 105], { ties: ['first-listed'] }));
  expect(shown(comparison, 'Hamilton')).toEqual(['13', '2', '2', '1']);
  expect(shown(comparison, 'Sainte-Laguë')).toEqual(['12 (−1) ▼', '2', '2', '2 (+1)']);
  expect(shown(comparison, 'd’Hondt')).toEqual(['15 (+2) ▲', '1 (−1)', '1 (−1)', '1']);
});

test('a whole share is broken by one seat either way', () => {
  const cells = columnOf(compared(countOf('adams', 4, [75, 13, 12])), 'adams').cells;
  expect(cells.map(({ under }) => under)).toEqual([1, 0, 0]);
});

test('a method that ties or cannot apply says so', () => {
  const comparison = compared(countOf('dhondt', 2, [{ votes: 100 }, 50, 10]));
  const states = Object.fromEntries(seatsColumns(comparison, english).map(({ heading, status }) => [heading, status]));
  expect(states).toMatchObject({ 'd’Hondt': 'Chosen, Tie', Hilbert: 'Cannot apply', Adams: '' });
  expect(shown(comparison, 'd’Hondt')).toEqual(['1 ?', '0 ?', '0']);
  expect(comparison.chosen!.measures).toBeNull();
  expect(seatsNotes(comparison, english).join(' ')).toMatch(/d’Hondt leaves a tie in North.*3 lists qualify/);
});

test('a method never ignores an option that it does not support', () => {
  const { columns } = compared(countOf('dhondt', 5, [{ votes: 100, maxSeats: 1 }, 50]));
  expect(columns.every(({ cells }) => cells[0]!.seats === 1)).toBe(true);
});

test('a decision counts for the count’s own method, and not for another or under a what-if', () => {
  const count = countOf('dhondt', 1, [50, 50], { decisions: [{ district: 'North', winners: ['B'], how: 'lot' }] });
  expect(shown(compared(count), 'd’Hondt')).toEqual(['0', '1']);
  expect(shown(compared(count), 'Hamilton')).toEqual(['0 ?', '0 ?']);
  expect(shown(compared(count, { seats: 3 }), 'd’Hondt')).toEqual(['1 ?', '1 ?']);
});

test('the indices, votes per seat and lean follow their definitions', () => {
  // 60, 30 and 10 per cent of the votes win 75, 25 and 0 per cent of the seats.
  const { measures, quantity } = compared(countOf('dhondt', 4, [600, 300, 100])).chosen!;
  expect(measures).toEqual({
    gallagher: expect.closeTo(Math.sqrt((225 + 25 + 100) / 2)),
    loosemoreHanby: expect.closeTo(15),
    sainteLague: expect.closeTo(225 / 60 + 25 / 30 + 100 / 10),
    fewestVotesPerSeat: 200,
    mostVotesPerSeat: 300,
    lean: expect.closeTo(0.6),
  });
  expect(quantity.own).toBe(200);
});

test('no chosen method does better than a method does on its own quantity', () => {
  const HIGHER_IS_BETTER = ['dhondt', 'modified-sainte-lague', 'estonia', 'macau', 'dean'];
  const BOUNDED = ['balinski-young', 'still', 'randomised'];
  const property = fc.property(
    fc.constantFrom(...METHODS),
    votesUpTo(9000, 4, 100),
    between(4, 15),
    (method, votes, seats) => {
      for (const column of compared(countOf(method, seats, votes, { ties: ['first-listed'] })).columns) {
        const { own, chosen } = column.quantity;
        const sign = HIGHER_IS_BETTER.includes(column.method.name) || column.method.name === 'custom' ? -1 : 1;
        if (BOUNDED.includes(column.method.name)) expect(own).toBeLessThan(1);
        else if (chosen !== null) expect(sign * (own! - chosen)).toBeLessThanOrEqual(1e-9 * Math.abs(chosen));
      }
    },
  );
  fc.assert(property, seeded(60));
});

test.for(named(DIVISORS))(
  '%s: one division a list gives the seats, inside the range and nowhere else',
  ([, method]) => {
    const { power, divisorPower } = signpostsOf(method);
    const reached = (votes, divisor) => {
      const { num, den } =
        divisor.power === power
          ? divisor.radicand
          : { num: divisor.radicand.num ** power, den: divisor.radicand.den ** power };
      let seats = 0n;
      while (BigInt(votes) ** power * den * divisorPower(seats)!.den >= divisorPower(seats)!.num * num) seats += 1n;
      return Number(seats);
    };
    const property = fc.property(fc.oneof(nearTies, votesUpTo(500)), between(7, 30), (votes, seats) => {
      const [outcome] = compared(countOf(method, seats, votes)).chosen!.outcomes;
      const range = divisorRange(method, outcome!, 0);
      expect(range === null).toBe(outcome!.totals.tie !== null);
      if (!range) return;
      const seatsBy = (divisor) => votes.map((own) => reached(own, divisor));
      expect(seatsBy(plain(range.example.value))).toEqual(outcome!.totals.seats);
      expect(seatsBy(range.upTo)).toEqual(outcome!.totals.seats);
      expect(seatsBy(range.above)).not.toEqual(outcome!.totals.seats);
      expect(compareRoots(range.above, range.upTo!)).toBe(-1);
    });
    fc.assert(property, seeded(12));
  },
);

test.for([
  [[1000, 700], 4, { above: '333.34', upTo: '350', example: '340' }],
  [[29_999, 10_400], 3, { above: '9999.67', upTo: '10400', example: '10000' }],
  [[100, 0], 3, { above: '25', upTo: '33.33', example: '30' }],
])('the range shown for %o lies inside the true one', ([votes, seats, expected]) => {
  const [outcome] = compared(countOf('dhondt', seats, votes)).chosen!.outcomes;
  expect(rangeText(divisorRange({ name: 'dhondt' }, outcome!, 0)!)).toEqual(expected);
});

describe('paradoxes', () => {
  test('Alabama: 5/3/1 loses the third list its seat from 4 seats to 5', () => {
    const comparison = compared(countOf('hamilton', 4, [5, 3, 1]));
    expect(comparison.chosen!.houseParadoxes).toContainEqual({
      district: 'North',
      list: 'C',
      house: 4,
      before: 1,
      after: 0,
    });
    expect(columnOf(comparison, 'sainte-lague').houseParadoxes).toEqual([]);
  });

  test('population: the list that grew most loses a seat, under Hamilton and no divisor method', () => {
    const comparison = compared(countOf('hamilton', 10, [566, 270, 164]), {}, countOf('hamilton', 10, [554, 290, 156]));
    expect(comparison.chosen!.growthParadoxes).toMatchObject([{ loser: { name: 'C' }, gainer: { name: 'A' } }]);
    for (const { name } of DIVISORS) expect(columnOf(comparison, name)?.growthParadoxes ?? []).toEqual([]);
  });

  test('population: the list that lost the lot gains a seat although it shrank most', () => {
    const decisions = [{ district: 'North', winners: ['B', 'C'], how: 'lot' }];
    const earlier = countOf('hamilton', 18, [130, 130, 130, 1050], { decisions });
    const comparison = compared(countOf('hamilton', 18, [123, 160, 160, 997]), {}, earlier);
    expect(comparison.chosen!.growthParadoxes).toMatchObject([{ loser: { name: 'D' }, gainer: { name: 'A' } }]);
  });
});

describe('what-ifs', () => {
  const north = countOf('dhondt', 4, [600, 190, 180, 30], { threshold: { share: '5%', scope: 'election' } });
  const south = { name: 'South', seats: 2, lists: [{ name: 'D', votes: 900 }] };
  const count = frozen({ ...north, districts: [...north.districts, south] });

  test('one district still meets the threshold with the votes of the others', () => {
    expect(compared(count, { district: 'North' }).lists.at(-1)).toMatchObject({ name: 'D', share: 0.12 });
  });

  test('merged lists pool their votes, beside the seats that they really won', () => {
    const comparison = compared(count, { district: 'North', merge: ['B', 'C'], seats: 5 });
    expect(comparison.lists.map(({ name, votes }) => [name, votes])).toEqual([
      ['A', 600n],
      ['B + C', 370n],
      ['D', 30n],
    ]);
    expect(comparison.chosen!.cells.map(({ seats }) => seats)).toEqual([3, 2, 0]);
    expect(comparison.actual!.map(({ seats }) => seats)).toEqual([3, 1, 0]);
  });

  test('a new threshold keeps the scope of the old one', () => {
    expect(compared(count, { threshold: '20%' }).count.rules.threshold).toEqual({ share: '20%', scope: 'election' });
  });

  test.for([
    [{ district: 'East' }, 'no district “East”'],
    [{ merge: ['A', 'Z'] }, 'no list “Z”'],
    [{ merge: ['A', 'A'] }, 'two different lists'],
    [{ seats: 0 }, 'at least 1'],
    [{ threshold: '5' }, 'write 5%'],
  ])('%o is refused with its cause', ([whatIf, cause]) => {
    expect(problemsOf(compareMethods(count, whatIf))[0]).toContain(cause);
  });
});
