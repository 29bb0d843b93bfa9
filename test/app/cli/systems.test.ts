import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { readElection, stagedEdgeCase } from '../../support/shared.ts';

const NORWAY = readElection('no-storting-2021').file;

test('--rounds walks through the stages, and the export marks the levelling seats', () => {
  const here = desk();
  const { status, stdout } = here.run(['allocate', NORWAY, '--rounds', '--export', 'seats.csv']);
  expect(status).toBe(0);
  expect(stdout).toContain('Levelling seat 1 goes to V in Hordaland, with 0.6506, ahead of 0.5409 for SV in Troms.');
  expect(stdout).toContain('Margins are left out');
  const [headings, ...rows] = readFileSync(here.path('seats.csv'), 'utf8').split(/\r?\n/);
  expect(headings).toContain('District,List,Votes,Seats,Status,Levelling seats');
  expect(rows.slice(0, 2)).toEqual(['Østfold,A,49345,3,qualified,0', 'Østfold,SV,9840,1,qualified,1']);
});

test.for(['link-ties-with-list', 'levelling-national-tie', 'levelling-placing-tie', 'last-seat-tie'])(
  '%s exits 3, and shows the form of the decision that settles it',
  (title) => {
    const here = desk();
    const { count, expected } = stagedEdgeCase(title);
    const { status, stderr } = here.run(['allocate', here.write('count.json', count)]);
    expect(status).toBe(3);
    const [form] = JSON.parse(/"decisions": (.*)/.exec(stderr)![1]!);
    const decision = { ...form, winners: [expected.tie.among[0]] };
    const settled = here.run(['allocate', here.write('count.json', { ...count, decisions: [decision] }), '--json']);
    expect(JSON.parse(settled.stdout).openTies).not.toContainEqual(expected.tie);
  },
);

test('a count of several stages is certified, corrected, verified and found in the log', () => {
  const here = desk();
  const { count } = stagedEdgeCase('overhang-and-independent');
  const certify = (data, ...more: string[]) =>
    here.run(['certify', here.write('count.json', data), '--official', 'Returning officer', ...more]);
  expect(here.run(['seal', 'create', '--name', 'Electoral board']).status).toBe(0);
  expect(certify(count, '--out', 'first.pdf')).toMatchObject({ status: 0 });

  const corrected = structuredClone(count);
  corrected.districts[0].lists[0].votes += 1;
  const correction = ['--supersedes', '1', '--reason', 'A recount', '--out', 'second.pdf'];
  expect(certify(corrected, ...correction)).toMatchObject({ status: 0 });
  expect(here.run(['verify', 'second.pdf']).status).toBe(0);
  expect(here.run(['log', 'verify']).status).toBe(0);

  const house = JSON.parse(here.run(['allocate', 'count.json', '--json']).stdout).districts[0].seats;
  expect(house).toBeGreaterThan(count.districts[0].seats);
  expect(here.run(['log', 'show', '2']).stdout).toContain(`${house} seats`);
});
