import { resolve } from 'node:path';
import floatingPoint from 'sainte-lague';
import { expect, test } from 'vitest';
import { countWith, inTurns, median, printFigure, printRatio, timed, votesFor } from './measure.ts';

const { allocate, parseCount, seatTotals } = await import(resolve('dist/core.js'));

test.for([
  [30, 630],
  [300, 6300],
] as const)('seat totals for %i lists and %i seats', async ([lists, seats]) => {
  const votes = votesFor(lists);
  const named = Object.fromEntries(votes.map((each, list) => [`List ${list}`, each]));
  const ours = () => seatTotals(votes, seats, { name: 'sainte-lague' });
  const theirs = () => floatingPoint(named, seats);
  expect(ours().value.seats).toEqual(Object.keys(named).map((name) => theirs()[name]));

  const each = (work) => () => timed(() => Array.from({ length: 200 }, work)) / 200;
  printRatio(`Seat totals, ${lists} × ${seats}, against sainte-lague`, await inTurns(25, each(ours), each(theirs)), 1);
});

test('the further methods at 50 lists and 435 seats', () => {
  const methods = ['balinski-young', 'still', 'hilbert', 'carry-over'].map((name) => ({ name }));
  const times = [...methods, { name: 'randomised', seed: 'benchmark' }].map((method) => {
    const count = parseCount({ ...countWith(1, 50, 435), rules: { method } }).value;
    expect(allocate(count).value.status).toBe('complete');
    return median([1, 2, 3].map(() => timed(() => allocate(count))));
  });
  printFigure('Slowest further method, 50 × 435', Math.max(...times), 1000);
});
