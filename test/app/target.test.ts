import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../support/cli.ts';
import { countOf } from '../support/counts.ts';

test('no command writes over the seal or the log', () => {
  const { run, write, path } = desk();
  run(['seal', 'create', '--name', 'Electoral board']);
  const records = () => ['seal.json', 'seatwise.sqlite'].map((name) => readFileSync(path(`data/${name}`)));
  const before = records();
  const count = write('count.json', countOf('carry-over', 3, [50, 20]));
  const table = write('votes.csv', 'List,Votes\nA,50\nB,20\n');
  const commands = [
    ['allocate', count, '--export', 'data/seal.json'],
    ['allocate', count, '--next', 'data/seal.json'],
    ['import', table, '--out', 'data/seatwise.sqlite'],
    ['import', table, '--out', 'fine.json', '--save-mapping', 'data/seal.json'],
    ['compare', count, '--csv', 'data/seatwise.sqlite'],
    ['draft', count, '--out', 'data/seatwise.sqlite'],
  ];
  expect(commands.map((args) => run(args).status)).toEqual(commands.map(() => 2));
  expect(records()).toEqual(before);
});

test('no report is saved over the file of seats or the mapping that it was made from', () => {
  const { run, write, path } = desk();
  run(['seal', 'create', '--name', 'Electoral board']);
  const inputs = { 'seats.csv': 'District,Seats\nNorth,3\n', 'mapping.json': '{}' };
  for (const [name, text] of Object.entries(inputs)) write(name, text);
  const table = write('votes.csv', 'District,List,Votes\nNorth,A,50\nNorth,B,20\n');
  const reading = [table, '--method', 'dhondt', '--seats-from', 'seats.csv', '--mapping', 'mapping.json'];
  for (const [name, text] of Object.entries(inputs)) {
    for (const command of [
      ['draft', '--out'],
      ['certify', '--official', 'Clerk', '--out'],
      ['compare', '--csv'],
    ]) {
      const outcome = run([...command, name, ...reading]);
      expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining('overwrite') });
      expect(readFileSync(path(name), 'utf8')).toBe(text);
    }
  }
});
