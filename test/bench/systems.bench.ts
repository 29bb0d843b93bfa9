import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { desk } from '../support/cli.ts';
import { readElection, stagedElectionNames } from '../support/shared.ts';
import { Random } from '../support/table-generator/random.ts';
import { inTurns, median, printFigure, printRatio, timed, votesFor } from './measure.ts';

const { allocate, parseCount } = await import(resolve('dist/core.js'));

/** Each list's votes swing between a fifth and the whole of its best, so that seats must move between districts. */
function countUnder(rules: object, districts: number, lists: number, seats?: number, more = (_list: number) => ({})) {
  const random = new Random(districts);
  return {
    format: 'seatwise.count/1',
    election: { title: 'Benchmark' },
    rules: { method: { name: 'sainte-lague' }, ties: ['first-listed'], ...rules },
    districts: Array.from({ length: districts }, (_, district) => ({
      name: `District ${district + 1}`,
      seats,
      lists: votesFor(lists).map((votes, list) => ({
        name: `List ${list + 1}`,
        votes: random.whole(Math.floor(votes / 5), votes),
        ...more(list),
      })),
    })),
  };
}

/** Each run gets a newly read count, so that nothing is reused from the run before. */
function allocationTime(data: unknown) {
  const count = parseCount(data).value;
  let status;
  const time = timed(() => (status = allocate(count).value.status));
  expect(status).toBe('complete');
  return time;
}

const medianTime = (data: unknown, runs: number) => median(Array.from({ length: runs }, () => allocationTime(data)));

test('the real elections of several stages', () => {
  const times = stagedElectionNames.map((name) => ({ name, time: medianTime(readElection(name).count, 9) }));
  const [slowest] = times.toSorted((a, b) => b.time - a.time);
  printFigure(`Slowest real election of several stages (${slowest!.name})`, slowest!.time, 50);
});

test('a biproportional count of 100 districts, 30 lists and 1,000 seats', () => {
  const count = countUnder({ biproportional: { voterNumbers: 'exact' } }, 100, 30, 10);
  printFigure('Biproportional, 100 × 30 × 1,000', medianTime(count, 5), 2000);
});

test('a biproportional count at the limit, and one past it', () => {
  const rules = { biproportional: { voterNumbers: 'exact' } };
  printFigure('Biproportional, 500 × 60 × 2,000', medianTime(countUnder(rules, 500, 60, 4), 3), 10_000);
  const tooLarge = countUnder(rules, 501, 60, 3);
  const refuse = () => expect(parseCount(tooLarge).problems[0].code).toBe('problems:system.matrixLimit');
  printFigure('Refusing 501 districts', median([1, 2, 3].map(() => timed(refuse))), 1000);
});

const levelling = (districts: number, placing: string, surplus: string) =>
  countUnder({ levelling: { seats: districts, placing, surplus, threshold: '4%' } }, districts, 10, 8);

const SYSTEMS = {
  links: (districts: number) => countUnder({}, districts, 10, 8, (list) => ({ link: `Link ${list % 3}` })),
  'levelling, one in each district': (districts: number) => levelling(districts, 'one-per-district', 'keep'),
  'levelling, by quotient with returns': (districts: number) => levelling(districts, 'by-quotient', 'return'),
  'top-down': (districts: number) => countUnder({ topDown: { seats: 8 * districts } }, districts, 10),
};

test.for(Object.entries(SYSTEMS))('ten times the districts under %s', async ([name, countOf]) => {
  const [many, few] = [countOf(5000), countOf(500)];
  // One short run seldom meets a garbage collection, so ten in a row are averaged.
  const meanOfTen = () => Array.from({ length: 10 }, () => allocationTime(few)).reduce((a, b) => a + b) / 10;
  const samples = await inTurns(7, () => allocationTime(many), meanOfTen);
  printRatio(`5,000 districts against 500, ${name}, in the engine`, samples, 12);

  const here = desk();
  const commandTime = (file: string) => timed(() => expect(here.run(['allocate', file, '--json']).status).toBe(0));
  const files = [here.write('many.json', many), here.write('few.json', few)] as const;
  const commands = await inTurns(
    3,
    () => commandTime(files[0]),
    () => commandTime(files[1]),
  );
  printRatio(`5,000 districts against 500, ${name}, on the command line`, commands, 12);
});

test('the largest house', () => {
  const count = countUnder({ topDown: { seats: 50_000 } }, 5000, 10);
  printFigure('Top-down, 5,000 districts and 50,000 seats', medianTime(count, 3), 10_000);
});
