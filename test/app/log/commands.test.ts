import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { countOf } from '../../support/counts.ts';
import { election, sealedDesk, snapshot, tamper, usedDesks } from '../../support/records.ts';

const usedDesk = usedDesks();
const certifying = (file: string, out = 'report.pdf') => ['certify', file, '--official', 'Clerk', '--out', out];

test('a count goes from a new seal to a verified report, which the log gives out again byte for byte', () => {
  const { run, write, path } = desk();
  const file = write('count.json', election());
  expect(run(certifying(file))).toMatchObject({ status: 2, stderr: expect.stringContaining('seatwise seal create') });
  const { fingerprint } = JSON.parse(run(['seal', 'create', '--name', 'Board', '--json']).stdout);
  expect(run(['seal', 'show']).stdout).toContain(fingerprint);
  expect(run([...certifying(file), '--accept-warnings', 'None']).stdout).toContain('Certified as count 1.');
  expect(run(['log', 'export', '1', '--out', 'again.pdf']).status).toBe(0);
  expect(readFileSync(path('again.pdf')).equals(readFileSync(path('report.pdf')))).toBe(true);

  const elsewhere = ['verify', 'report.pdf', '--data-dir', 'elsewhere'];
  expect(run(elsewhere)).toMatchObject({ status: 0, stdout: expect.stringContaining('Unknown seal') });
  expect(run([...elsewhere, '--signer', '0'.repeat(64)]).status).toBe(1);
  expect(JSON.parse(run([...elsewhere, '--signer', fingerprint, '--json']).stdout)).toMatchObject({
    ok: true,
    verdict: 'verified',
    recount: { totals: [{ seats: 3 }, { seats: 2 }, { seats: 0 }] },
  });
});

test('a refused certification has its exit code and writes nothing', async () => {
  const { run, write, dataDir, path } = await sealedDesk();
  const before = snapshot(dataDir);
  const file = write('count.json', election());
  const odd = write('odd.json', countOf('dhondt', 2, [500, 300], { district: { invalid: 400 } }));
  const cases = [
    [certifying(write('tie.json', countOf('dhondt', 1, [7, 7]))), {}, 3, 'are tied'],
    [certifying(odd), {}, 2, '--accept-warnings'],
    [certifying(file), { SEATWISE_PASSPHRASE: 'guess' }, 2, 'passphrase is wrong'],
    [certifying(file), { SEATWISE_PASSPHRASE: undefined }, 2, 'Set SEATWISE_PASSPHRASE'],
    [certifying(file, file), {}, 2, 'being read'],
    [certifying(file, 'data/seatwise.sqlite'), {}, 2, 'keeps its log'],
    [[...certifying(file), '--supersedes', '1'], {}, 2, 'Give the reason'],
  ] as const;
  for (const [args, env, status, message] of cases) {
    expect(run([...args], env)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  }
  expect(snapshot(dataDir)).toEqual(before);
  expect(existsSync(path('report.pdf'))).toBe(false);
});

test('a report that cannot be saved is still certified, and can be exported from the log', async () => {
  const { run, write, folder } = await sealedDesk();
  const failed = run(certifying(write('count.json', election()), 'data'));
  expect(failed).toMatchObject({ status: 2, stderr: expect.stringContaining('seatwise log export 1') });
  expect(readdirSync(folder).toSorted()).toEqual(['count.json', 'data']);
  expect(run(['log', 'export', '1', '--out', 'report.pdf']).status).toBe(0);
});

test('the log lists, filters and shows counts, with what a correction changed', () => {
  const { run } = usedDesk();
  const listed = (...filters: string[]) => JSON.parse(run(['log', 'list', '--json', ...filters]).stdout);
  expect(listed()).toMatchObject([{ id: 1, status: 'superseded' }, { id: 2 }, { id: 3, supersedes: { id: 1 } }]);
  expect(listed('--search', 'town', '--status', 'current')).toMatchObject([{ id: 3 }]);
  expect(run(['log', 'list', '--from', '9.5.2027'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--from'),
  });
  const { stdout } = run(['log', 'show', '1']);
  expect(stdout).toContain('Superseded by 3');
  expect(stdout).toMatch(/North +C +900 +1,900 +0 +1/);
  expect(stdout).toMatch(/North +B +3,100 +3,100 +2 +1/);
  for (const id of ['9', '1e0']) expect(run(['log', 'show', id]).status).toBe(2);
});

test('a failed verification exits with 1, and a file that is not there with 2', () => {
  const { run, log, write, read } = usedDesk();
  expect(run(['verify', write('cut.pdf', read('3.pdf').subarray(0, 999))]).status).toBe(1);
  expect(run(['verify', write('empty.pdf', '')]).status).toBe(1);
  expect(run(['verify', 'absent.pdf']).status).toBe(2);
  expect(run(['log', 'backup', '--out', 'backup']).status).toBe(0);
  tamper(log, "UPDATE documents SET count = replace(count, '5000', '6000') WHERE id = 2");
  const failed = run(['log', 'verify', '--json']);
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('Entry 4') });
  expect(JSON.parse(failed.stdout).problems[0]).toMatchObject({ entry: '4', id: '2' });
  expect(run(['log', 'restore', 'backup']).stdout).toContain('is kept as');
  expect(run(['log', 'verify', '--against', '3.pdf']).status).toBe(0);
});
