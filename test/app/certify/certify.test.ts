import { expect, test, vi } from 'vitest';
import { auditLog } from '../../../app/audit/audit.ts';
import { fingerprintOf } from '../../../app/identity/fingerprint.ts';
import { asOnlyWriter } from '../../../app/log/lock.ts';
import { getCount, getReport, listEvents } from '../../../app/log/search.ts';
import { selfSignedSeal } from '../../../app/seal/self-signed.ts';
import { examineReport } from '../../../app/verify/examine.ts';
import * as results from '../../../core/result/json.ts';
import { countOf, problemsOf, valueOf } from '../../support/counts.ts';
import { certifyIn, election, giveSeal, snapshot, tryCertify, usedDesks } from '../../support/records.ts';

vi.mock('../../../core/result/json.ts', { spy: true });

const usedDesk = usedDesks();
const withWarning = countOf('dhondt', 2, [500, 300], { district: { invalid: 400 } });
const recordOf = async (folder: string, id: number) =>
  (await examineReport(valueOf(getReport(folder, id)))).contents!.record;

test.each([
  ['an open tie', countOf('dhondt', 1, [7, 7]), {}, {}, 'are tied'],
  [
    'a sum that differs',
    countOf('dhondt', 1, [7, 5], { district: { declared: { valid: 13 } } }),
    { warningsNote: 'Fine' },
    {},
    'difference of 1',
  ],
  ['a warning with no note', withWarning, { warningsNote: ' ' }, {}, 'write a note'],
  ['an invalid count', countOf('dhondt', 1, [-7, 5]), {}, {}, 'negative'],
  ['no official', election(), { official: ' ' }, {}, 'Official’s name'],
  ['a wrong passphrase', election(), {}, { passphrase: 'guess' }, 'passphrase is wrong'],
  ['superseding with no reason', election(), { supersedes: { id: 2, reason: ' ' } }, {}, 'Give the reason'],
  ['superseding no count', election(), { supersedes: { id: 9, reason: 'Recount' } }, {}, 'no count 9'],
  ['superseding twice', election(), { supersedes: { id: 1, reason: 'Recount' } }, {}, 'already superseded by count 3'],
])('%s blocks certifying, and nothing is written', async (_, count, statement, more, message) => {
  const { dataDir } = usedDesk();
  const before = snapshot(dataDir);
  expect(problemsOf(await tryCertify(dataDir, count, statement, more))[0]).toContain(message);
  expect(snapshot(dataDir)).toEqual(before);
});

test('a wrong seat from the engine is stopped by the independent check', async () => {
  const { dataDir } = usedDesk();
  const wrong = JSON.parse(JSON.stringify((await examineReport(valueOf(getReport(dataDir, 1)))).contents!.result));
  vi.mocked(results.resultJson).mockReturnValueOnce(wrong);
  const outcome = await tryCertify(dataDir, election('Town council', [5000, 3100, 1900]));
  expect(problemsOf(outcome)[0]).toContain('independent check failed');
});

test('an expired seal is refused before anything is written', async () => {
  const { dataDir } = usedDesk();
  await giveSeal(dataDir, await selfSignedSeal('Board', new Date('2001-01-01')));
  const before = snapshot(dataDir);
  expect(problemsOf(await tryCertify(dataDir))[0]).toContain('expired on 2011');
  expect(snapshot(dataDir)).toEqual(before);
});

test('cancelling, while rendering or while waiting for another writer, leaves nothing in the log', async () => {
  const { dataDir } = usedDesk();
  const before = snapshot(dataDir);
  const rendering = new AbortController();
  const more = { signal: rendering.signal, onProgress: () => rendering.abort() };
  expect((await tryCertify(dataDir, election(), {}, more)).ok).toBe(false);
  const waiting = await asOnlyWriter(dataDir, () =>
    tryCertify(dataDir, election(), {}, { signal: AbortSignal.timeout(200) }),
  );
  expect(problemsOf(waiting)[0]).toContain('Cancelled');
  expect(snapshot(dataDir)).toEqual(before);
  expect((await certifyIn(dataDir)).id).toBe(4);
});

test('the report names the head before it and carries the statement', async () => {
  const { dataDir } = usedDesk();
  const [{ entry, hash }] = valueOf(listEvents(dataDir)).items;
  const statement = { warningsNote: 'Checked twice', secondEntry: { by: 'Deputy', differences: 2 } };
  const { id, fingerprint } = await certifyIn(dataDir, withWarning, statement);
  expect(fingerprint).toBe(fingerprintOf(withWarning));
  expect(await recordOf(dataDir, id)).toMatchObject({ statement, certification: { id, logHead: { entry, hash } } });
  expect(valueOf(getCount(dataDir, id)).count).toEqual(withWarning);
});

test('a correction names the count that it replaces, and that count stays', async () => {
  const { dataDir } = usedDesk();
  const old = valueOf(getCount(dataDir, 1)).logged;
  expect(old).toMatchObject({ status: 'superseded', supersededBy: 3 });
  expect((await recordOf(dataDir, 3)).statement.supersedes).toMatchObject({ id: 1, fingerprint: old.fingerprint });
});

test('a title that looks like part of a signature is only text', async () => {
  const { dataDir } = usedDesk();
  const text = '/ByteRange [0 1 2 3] /Contents <00> %%EOF';
  await certifyIn(dataDir, election(text, undefined, { authority: text }), { official: text });
  expect(valueOf(await auditLog(dataDir)).counts).toBe(4);
});
