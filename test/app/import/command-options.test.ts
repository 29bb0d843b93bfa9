import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { readPdf } from '../../support/pdf.ts';
import { textOf } from '../../support/reports.ts';

const TABLE = 'Party,Votes\nA,5300\nB,2400\nC,1000\n';
const RULES = ['--method', 'dhondt', '--seats', '5'];

const allocated = (...args: string[]) => desk().run(['allocate', '-', '--json', ...args], {}, TABLE);
const seatsIn = ({ stdout }: { stdout: string }) =>
  JSON.parse(stdout).totals.map(({ seats }: { seats: number }) => seats);

describe('standard input', () => {
  test('takes a table or a count file', () => {
    const here = desk();
    expect(here.run(['import', '-', '--out', 'count.json', ...RULES], {}, TABLE).status).toBe(0);
    const count = readFileSync(here.path('count.json'), 'utf8');
    expect(seatsIn(here.run(['allocate', '-', '--json'], {}, count))).toEqual([4, 1, 0]);
  });

  test('is named in an error', () => {
    const { status, stderr } = desk().run(['allocate', '-', ...RULES], {}, 'Party,Votes\nA,53OO\nB,7');
    expect([status, stderr]).toEqual([2, expect.stringContaining('standard input, row 2, column B')]);
  });
});

describe('a method’s parameters', () => {
  test.each([
    [
      ['--method', 'custom', '--divisors', '1,3', '--step', '2'],
      [3, 1, 1],
    ],
    [
      ['--method', 'custom', '--divisors', '1,2', '--step', '1'],
      [4, 1, 0],
    ],
    [
      ['--method', 'stationary', '--d', '1/2'],
      [3, 1, 1],
    ],
    [
      ['--method', 'stationary', '--d', '1'],
      [4, 1, 0],
    ],
    [
      ['--method', 'modified-sainte-lague', '--first-divisor', '1.2'],
      [3, 1, 1],
    ],
    [
      ['--method', 'modified-sainte-lague', '--first-divisor', '1.4'],
      [3, 2, 0],
    ],
  ])('%j gives %j', (args, seats) => {
    expect(seatsIn(allocated('--seats', '5', ...args))).toEqual(seats);
  });

  test.each([
    [['--method', 'stationary'], 'add --d'],
    [['--method', 'dhondt', '--d', '0.5'], '--d applies only to --method stationary'],
    [['--method', 'custom', '--divisors', '1,4 3 5'], 'Write decimals with a point'],
  ])('%j is refused', (args, cause) => {
    const { status, stderr } = allocated('--seats', '5', ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});

test('a threshold without a sign keeps its meaning, and says how it was read', () => {
  const bare = allocated(...RULES, '--threshold', '0.5');
  expect(seatsIn(bare)).toEqual([5, 0, 0]);
  expect(bare.stderr).toContain('--threshold 0.5 was read as 50% of the votes');
  const signed = allocated(...RULES, '--threshold', '0.5%');
  expect(seatsIn(signed)).toEqual([4, 1, 0]);
  expect(signed.stderr).not.toContain('was read as');
});

test('a reading that disagrees with --total writes nothing', () => {
  const here = desk();
  const run = (total: string) => here.run(['import', '-', '--out', 'count.json', '--total', total], {}, TABLE);
  expect([run('8701').status, existsSync(here.path('count.json'))]).toEqual([2, false]);
  expect(run('8700').stderr).toContain('Proved: the votes add up to the paper record’s total of 8,700.');
});

test('a column that is both a letter and a heading is asked about, and the saved mapping keeps the answer', () => {
  const here = desk();
  const file = here.write('votes.csv', 'District,A,B,C\nN,120,45,12\nS,77,91,31');
  const listsRead = (...args: string[]) => {
    const { status, stderr } = here.run(['import', file, '--out', 'count.json', ...args]);
    if (status !== 0) return stderr;
    const { districts } = JSON.parse(readFileSync(here.path('count.json'), 'utf8'));
    return districts[0].lists.map(({ name }: { name: string }) => name).join();
  };
  expect(listsRead('--column', 'C=ignore')).toContain('add --column "#3=ignore"');
  expect(listsRead('--column', 'C=ignore', '--column', '#3=ignore', '--save-mapping', 'map.json')).toBe('A,C');
  expect(listsRead('--mapping', 'map.json')).toBe('A,C');
  // In a saved mapping, such a name is the heading.
  expect(listsRead('--mapping', here.write('saved.json', { columns: { C: 'ignore' } }))).toBe('A,B');
});

test('a report names its table and the check on its votes, and the count’s fingerprint does neither', async () => {
  const here = desk();
  here.run(['seal', 'create', '--name', 'Electoral board']);
  async function certified(file: string, content: string, ...args: string[]) {
    const out = `${file}.pdf`;
    const signing = ['--title', 'Council', '--official', 'Returning officer', '--out', out];
    const { status, stderr } = here.run(['certify', here.write(file, content), ...RULES, ...signing, ...args]);
    expect(status, stderr).toBe(0);
    const verified = here.run(['verify', out, '--json']);
    expect(verified.status).toBe(0);
    const text = textOf(await readPdf(readFileSync(here.path(out))));
    return { text, fingerprint: /"fingerprint": ?"(\w{64})"/.exec(verified.stdout)?.[1] };
  }

  const plain = await certified('north.csv', TABLE);
  expect(plain.text).toContain('The votes were read from the table “north.csv”.');
  expect(plain.text.replaceAll(' ', '').toLowerCase()).toContain(createHash('sha256').update(TABLE).digest('hex'));
  expect(plain.text).toContain('The votes were not checked against a total');

  // No font of the report has this letter, and the name of a file is no reason to refuse a count.
  const checked = await certified('south-ሀ.csv', TABLE.replaceAll(',', ';'), '--total', '8700');
  expect(checked.text).toContain('The votes were checked against the total on the paper record, and agree.');
  expect(checked.fingerprint).toBeDefined();
  expect(checked.fingerprint).toBe(plain.fingerprint);
});
