import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { workbook } from '../../support/tables.ts';

const TABLE = 'Party;Votes;%\n=Red;1.200;58,7\nBlue;845;41,3\n';
const RULES = ['--method', 'dhondt', '--seats', '5'];
const seatsIn = ({ stdout }: { stdout: string }) =>
  JSON.parse(stdout).totals.map(({ seats }: { seats: number }) => seats);

test('a table is allocated directly, and what was left out is said apart from the result', () => {
  const here = desk();
  const outcome = here.run(['allocate', here.write('votes.csv', TABLE), ...RULES, '--json']);
  expect(seatsIn(outcome)).toEqual([3, 2]);
  expect(outcome.stderr).toContain('Votes: column B “Votes”');
  expect(outcome.stderr).toContain('Left out: column C “%”.');
});

test('a workbook is known by its content, whatever it is called', () => {
  const here = desk();
  const file = here.write(
    'votes.dat',
    workbook('xlsx', {
      Votes: [
        ['A', 30],
        ['B', 20],
      ],
    }),
  );
  expect(seatsIn(here.run(['allocate', file, ...RULES, '--json']))).toEqual([3, 2]);
});

test('the method and the seats are never guessed', () => {
  const here = desk();
  const { status, stderr } = here.run(['allocate', here.write('votes.csv', TABLE)]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/No method is given\. Add --method[^]*No seats are given\. Add --seats/);
});

test('a plain table imports with no options, and its count file asks for what it lacks', () => {
  const here = desk();
  const imported = here.run(['import', here.write('votes.csv', TABLE), '--out', 'count.json']);
  expect(imported.status).toBe(0);
  expect(imported.stderr).toContain('still lacks');
  expect(here.run(['allocate', 'count.json']).stderr).toContain('No method is given');
  expect(seatsIn(here.run(['allocate', 'count.json', ...RULES, '--json']))).toEqual([3, 2]);
});

test('a question names the option that answers it, and the saved mapping fits the next table', () => {
  const here = desk();
  const file = here.write('votes.csv', 'Party,Votes 2023,Votes 2027\nA,1,30\nB,9,20');
  const asked = here.run(['import', file, '--out', 'count.json']);
  expect([asked.status, existsSync(here.path('count.json'))]).toEqual([2, false]);
  expect(asked.stderr).toContain('add --votes "Votes 2027"');

  here.run([
    'import',
    file,
    '--out',
    'count.json',
    '--votes',
    'Votes 2027',
    '--district-seats',
    'Whole area=5',
    '--save-mapping',
    'map.json',
  ]);
  const next = here.write('next.csv', 'Votes 2027,Party,Votes 2023\n10,A,9\n41,B,1');
  expect(seatsIn(here.run(['allocate', next, '--mapping', 'map.json', '--method', 'dhondt', '--json']))).toEqual([
    1, 4,
  ]);
});

test('a heading is offered in a form that a shell cannot run', () => {
  const here = desk();
  const file = here.write('votes.csv', 'Party,Votes,Votes $(date)\nA,1,30\nB,9,20');
  expect(here.run(['allocate', file]).stderr).toContain("--votes 'Votes $(date)'");
});

test.each([
  [['import', 'votes.csv', '--out', './votes.csv'], 'overwrite'],
  [['allocate', 'votes.csv', ...RULES, '--export', 'votes.csv'], 'overwrite'],
  [['allocate', 'votes.csv', ...RULES, '--export', 'seats.pdf'], '.csv or .json'],
  [['import', 'votes.csv', '--out', 'count.json', '--column', 'B=ballots'], 'must be one of'],
  [['import', 'votes.csv', '--out', 'count.json', '--column', 'B'], 'NAME=VALUE'],
  [['import', 'votes.csv', '--out', 'count.json', '--method', 'fairest'], 'not one of'],
  [['import', 'votes.csv', '--out', 'count.json', '--mapping', 'votes.csv'], 'not valid JSON'],
])('%j is refused, and the table is untouched', (args, cause) => {
  const here = desk();
  here.write('votes.csv', TABLE);
  const { status, stderr } = here.run(args);
  expect([status, readFileSync(here.path('votes.csv'), 'utf8')]).toEqual([2, TABLE]);
  expect(stderr).toContain(cause);
});

test('a result is exported with its names as text and an open tie marked, and the CSV imports again', () => {
  const here = desk();
  const file = here.write('votes.csv', '=Red,10\nBlue,10\nGrey,0');
  const run = (name: string) =>
    here.run(['allocate', file, '--method', 'dhondt', '--seats', '3', '--export', name]).status;
  expect([run('seats.csv'), run('seats.json')]).toEqual([3, 3]);
  expect(readFileSync(here.path('seats.csv'), 'utf8').split('\r\n')).toEqual([
    '\uFEFFDistrict,List,Votes,Seats,Status',
    "Whole area,'=Red,10,1,tie awaits a decision",
    'Whole area,Blue,10,1,tie awaits a decision',
    'Whole area,Grey,0,0,no votes',
    '',
  ]);
  const { status, totals } = JSON.parse(readFileSync(here.path('seats.json'), 'utf8'));
  expect(status).toBe('tie');
  expect(JSON.parse(here.run(['allocate', 'seats.csv', '--method', 'dhondt', '--json']).stdout).totals).toEqual(totals);
});

test('a table is certified directly, but not while its total differs from the sum', () => {
  const here = desk();
  here.run(['seal', 'create', '--name', 'Electoral board']);
  const certify = (total: number) =>
    here.run([
      'certify',
      here.write('votes.csv', `${TABLE}Total;${total}`),
      ...RULES,
      '--mismatches',
      'keep',
      '--official',
      'Returning officer',
      '--out',
      'report.pdf',
    ]);
  expect([certify(2054).status, existsSync(here.path('report.pdf'))]).toEqual([2, false]);
  expect([certify(2045).status, existsSync(here.path('report.pdf'))]).toEqual([0, true]);
});
