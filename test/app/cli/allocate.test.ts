import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { countOf } from '../../support/counts.ts';

function allocate(count, ...options) {
  const { run, write } = desk();
  return run(['allocate', write('count.json', count), ...options]);
}

test('the table has the seats and the margins, and names the closest seat', () => {
  const { status, stdout } = allocate(countOf('dhondt', 3, [4500, 2000]), '--rounds');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^A +4,500 +69\.23% +2 +\+1,501 +−2,500$/m);
  expect(stdout).toContain('Round 2: A takes the seat with 4,500 ÷ 2 = 2,250, ahead of B with 2,000.');
  expect(stdout).toContain('with 500 votes fewer, B would be tied for a seat with A.');
});

test('--json has every list in ballot order, with rounds and margins, under the options given', () => {
  const options = ['--json', '--method', 'sainte-lague', '--seats', '10', '--threshold', '10%'];
  const json = JSON.parse(allocate(countOf('dhondt', 1, [90, 610, 300]), ...options).stdout);
  expect(json.districts[0].lists).toMatchObject([
    { name: 'A', votes: 90, seats: 0, standing: 'under-threshold', margins: { toWin: 12, toLose: null } },
    { name: 'B', seats: 7 },
    { name: 'C', seats: 3 },
  ]);
  expect(json).toMatchObject({
    status: 'complete',
    closestSeat: { list: 'A', change: 'toWin', votes: 12, rival: 'B' },
  });
  expect(json.districts[0].rounds).toHaveLength(10);
});

test('a tie exits with 3, prints the settled seats, and says how to decide it', () => {
  const { status, stdout, stderr } = allocate(countOf('dhondt', 11, [646, 646]), '--json');
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'tie',
    districts: [{ unfilled: 0, lists: [{ seats: 5 }, { seats: 5 }], tie: { lists: ['A', 'B'], seats: 1 } }],
    totals: [{ seats: 5 }, { seats: 5 }],
  });
  expect(stderr).toContain('"decisions"');
});

test('bad input exits with 2, names the place and the cause, and prints nothing else', () => {
  expect(allocate(countOf('dhondt', 1, [5, -1]), '--json')).toEqual({
    status: 2,
    stdout: '',
    stderr: 'Error: count.json, district “North”, list “B”, votes: Votes cannot be negative: -1.\n',
  });
});

test('--seed gives a randomised count its seed', () => {
  const { stdout } = allocate(countOf('dhondt', 1, [5, 4]), '--method', 'randomised', '--seed', 'Lot 7');
  expect(stdout).toContain('with the seed “Lot 7”');
});

test('--next writes the count that starts from the new balances, and only under carry-over', () => {
  const { run, write, path } = desk();
  expect(run(['allocate', write('a.json', countOf('carry-over', 1, [70, 30])), '--next', 'b.json']).status).toBe(0);
  expect(JSON.parse(readFileSync(path('b.json'), 'utf8')).districts[0].lists).toEqual([
    { name: 'A', votes: 0, balance: '-3/10' },
    { name: 'B', votes: 0, balance: '3/10' },
  ]);
  const refused = run(['allocate', write('c.json', countOf('dhondt', 1, [70, 30])), '--next', 'd.json']);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('carry-over') });
});
