import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHOD_NAMES } from '../../../core/index.ts';
import { desk } from '../../support/cli.ts';
import { countOf } from '../../support/counts.ts';
import { drawnText, misplaced, readPdf, unspaced } from '../../support/pdf.ts';

test('--json has every method, and finds the paradox against an earlier count', () => {
  const { run, write } = desk();
  const earlier = write('earlier.json', countOf('hamilton', 10, [554, 290, 156]));
  const later = write('later.json', countOf('hamilton', 10, [566, 270, 164]));
  const { methods } = JSON.parse(run(['compare', later, '--against', earlier, '--json']).stdout);
  expect(methods.map(({ name }) => name).toSorted()).toEqual(METHOD_NAMES.toSorted());
  expect(methods[0].growthParadoxes).toMatchObject([{ loser: { name: 'C', growth: '41/39' }, gainer: { name: 'A' } }]);
  expect(methods[1]).toMatchObject({
    name: 'dhondt',
    lists: [{ seats: 6 }, { seats: 3 }, { seats: 1 }],
    divisors: [{ range: { above: '82', upTo: '90', example: '83' } }],
  });
});

test('a plain table needs only its seats, and a tie is no failure', () => {
  const { run, write } = desk();
  const { status, stdout } = run(['compare', write('votes.csv', 'List,Votes\nA,50\nB,50\n'), '--seats', '3']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^A +50 +1\.500 +1 \?/m);
});

test('what-ifs are named in the CSV and in a PDF that is marked on every page, and leave the file alone', async () => {
  const { run, write, path } = desk();
  const count = countOf('dhondt', 4, [{ name: '=SUM(A1)', votes: 600 }, 190, 180]);
  const exports = ['--csv', 'a.csv', '--pdf', 'a.pdf'];
  expect(run(['compare', write('count.json', count), '--seats', '5', '--merge', 'B', 'C', ...exports]).status).toBe(0);
  const csv = readFileSync(path('a.csv'), 'utf8');
  expect(csv).toContain("\r\n'=SUM(A1),600,3.092784,3,3,");
  expect(csv).toContain('What if: B and C stand as one list.');
  const pages = await readPdf(new Uint8Array(readFileSync(path('a.pdf'))));
  for (const page of pages) expect(drawnText([page])).toContain(unspaced('Analysis, not a result'));
  expect(drawnText(pages)).toContain(unspaced('What if: 5 seats a district.'));
  expect(misplaced(pages)).toEqual([]);
  expect(JSON.parse(readFileSync(path('count.json'), 'utf8'))).toEqual(count);
});

test('a district that does not exist is refused by name', () => {
  const { run, write } = desk();
  const outcome = run(['compare', write('count.json', countOf('dhondt', 1, [2, 1])), '--within', 'East']);
  expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('no district “East”') });
});

test('an export never replaces the count that it was made from', () => {
  const { run, write, path } = desk();
  const count = countOf('dhondt', 1, [2, 1]);
  expect(run(['compare', write('count.json', count), '--csv', './count.json']).status).toBe(2);
  expect(JSON.parse(readFileSync(path('count.json'), 'utf8'))).toEqual(count);
});
