import { existsSync, readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { PDF } from '@libpdf/core';
import { describe, expect, test } from 'vitest';
import { signPdf } from '../../../app/certify/sign.ts';
import { sha256 } from '../../../app/identity/fingerprint.ts';
import { getReport } from '../../../app/log/search.ts';
import type { Seal } from '../../../app/seal/certificate.ts';
import { selfSignedSeal } from '../../../app/seal/self-signed.ts';
import { readAttachments } from '../../../app/verify/attachments.ts';
import { checkSignature } from '../../../app/verify/signature.ts';
import { verifyReport } from '../../../app/verify/verify.ts';
import { desk } from '../../support/cli.ts';
import { english, problemsOf, valueOf } from '../../support/counts.ts';
import { certifyIn, election, giveSeal, sealedDesk, tamper, usedDesks } from '../../support/records.ts';

const usedDesk = usedDesks();

async function answersOf(folder: string, bytes: Uint8Array, signer?: string) {
  const { verdict, findings } = valueOf(await verifyReport(folder, bytes, signer));
  const text = findings.map(({ code, values }) => english.t(code, values)).join(' ');
  return { verdict, text, ...Object.fromEntries(findings.map(({ topic, answer }) => [topic, answer])) };
}

async function pdfWith(files: Record<string, unknown> = {}) {
  const pdf = PDF.create();
  pdf.addPage();
  for (const [name, content] of Object.entries(files)) {
    pdf.addAttachment(name, Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)));
  }
  return pdf.save();
}

/** A report's attachments, edited and then properly signed. */
async function resigned(report: Uint8Array, seal: Seal, edit: (parts: ReturnType<typeof JSON.parse>) => unknown) {
  const parts = JSON.parse(JSON.stringify(await readAttachments(report)));
  edit(parts);
  const files = { 'count.json': parts.count, 'result.json': parts.result, 'certification.json': parts.record };
  return signPdf(await pdfWith(files), seal, new Date().toISOString());
}

describe('who sealed it', () => {
  test('at home, a report is verified, held, and known to be superseded or not', async () => {
    const { dataDir, read } = usedDesk();
    const sound = { signature: 'valid', seal: 'known', count: 'matches', recount: 'agrees' };
    expect(await answersOf(dataDir, read('3.pdf'))).toMatchObject({ ...sound, verdict: 'verified', log: 'held' });
    const old = await answersOf(dataDir, read('1.pdf'));
    expect(old).toMatchObject({ ...sound, verdict: 'superseded', log: 'superseded' });
    expect(old.text).toContain('superseded by count 3: -1,000 votes were missed');
  });

  test('with no log and no seal, only the published fingerprint makes a seal trusted', async () => {
    const { read, seal } = usedDesk();
    const { dataDir } = desk();
    const answers = (signer?: string) => answersOf(dataDir, read('3.pdf'), signer);
    expect(await answers()).toMatchObject({
      verdict: 'unknownSeal',
      seal: 'unknown',
      recount: 'agrees',
      log: 'absent',
    });
    expect(await answers(seal.certificate.fingerprint256)).toMatchObject({ verdict: 'verified', seal: 'expected' });
    expect(await answers('0'.repeat(64))).toMatchObject({ verdict: 'failed', seal: 'unexpected' });
    for (const partial of ['', sha256(seal.certificate.raw).slice(0, 16)]) {
      expect(problemsOf(await verifyReport(dataDir, read('3.pdf'), partial))[0]).toContain('Give all of it');
    }
    expect(existsSync(dataDir)).toBe(false);
  });

  test('a seal in the same name, with the same count under the same number, is still unknown', async () => {
    const { dataDir } = usedDesk();
    const imitator = await sealedDesk();
    await certifyIn(
      imitator.dataDir,
      election('Town council', undefined, { date: '2027-05-09', authority: 'Harbour board' }),
    );
    const answers = await answersOf(dataDir, valueOf(getReport(imitator.dataDir, 1)));
    expect(answers).toMatchObject({ verdict: 'unknownSeal', seal: 'unknown', log: 'absent' });
  });

  test('a report that names one seal and is signed by another fails', async () => {
    const { dataDir, read } = usedDesk();
    const forged = await resigned(read('3.pdf'), await selfSignedSeal('Electoral board'), () => null);
    expect(await answersOf(dataDir, forged)).toMatchObject({ verdict: 'failed', seal: 'notTheOneNamed' });
  });

  test('a replaced seal vouches only for the reports in the log', async () => {
    const { dataDir, read, seal } = usedDesk();
    await giveSeal(dataDir);
    expect(await answersOf(dataDir, read('3.pdf'))).toMatchObject({ verdict: 'verified', seal: 'former' });
    const later = await resigned(read('3.pdf'), seal, () => null);
    expect(await answersOf(dataDir, later)).toMatchObject({ verdict: 'unknownSeal', seal: 'retired' });
  });

  test('a damaged log does not stop a report from being verified', async () => {
    const { dataDir, log, read } = usedDesk();
    tamper(log, 'DROP TABLE entries');
    expect(await answersOf(dataDir, read('3.pdf'))).toMatchObject({ recount: 'agrees', log: 'unreadable' });
  });
});

describe('a changed file', () => {
  test('a changed byte is found throughout a report, and at every place in and after its signature', () => {
    const report = usedDesk().read('3.pdf');
    const from = report.lastIndexOf('/ByteRange');
    const padding = report.indexOf('0'.repeat(200), from);
    const end = report.indexOf('>', padding);
    const isDense = (at: number) => (at >= from && at < padding + 20) || at > end - 20;
    const places = [...report.keys()].filter((at) => isDense(at) || at % 41 === 0);
    expect(checkSignature(report).status).toBe('valid');
    const missed = places.filter((at) => {
      const changed = Buffer.from(report);
      // A digit becomes another digit, so that the signature is still well-formed hexadecimal.
      changed[at] = /[\dA-F]/.test(String.fromCodePoint(report[at]))
        ? report[at] === 0x31
          ? 0x32
          : 0x31
        : ~report[at];
      return checkSignature(changed).status === 'valid';
    });
    expect(places.length).toBeGreaterThan(3000);
    expect(missed).toEqual([]);
  });

  test('a change or a cut anywhere gives a failure that names no signer, and never a crash', async () => {
    const { dataDir, read } = usedDesk();
    const report = read('3.pdf');
    for (let at = 0; at < report.length; at += 1499) {
      for (const bytes of [Buffer.from(report).fill(~report[at], at, at + 1), report.subarray(0, at)]) {
        expect(valueOf(await verifyReport(dataDir, bytes))).toMatchObject({ verdict: 'failed', signer: null });
      }
    }
  });

  test('anything appended fails, a second valid signature included', async () => {
    const { dataDir, read, seal } = usedDesk();
    const twice = await signPdf(read('3.pdf'), seal, new Date().toISOString());
    for (const bytes of [Buffer.concat([read('3.pdf'), Buffer.from('\n')]), twice]) {
      expect(await answersOf(dataDir, bytes)).toMatchObject({ verdict: 'failed', signature: 'appended' });
    }
  });

  test('a file that is unsigned, cut short or not ours is told as that', async () => {
    const { dataDir, read, seal } = usedDesk();
    const foreign = await signPdf(await pdfWith(), seal, new Date().toISOString());
    const cases = [
      [Buffer.from('list,votes'), { signature: 'notPdf' }],
      [await pdfWith(), { signature: 'unsigned', count: 'absent' }],
      [read('3.pdf').subarray(0, 9000), { signature: 'truncated' }],
      [read('3.pdf').subarray(0, -1), { signature: 'truncated' }],
      [foreign, { signature: 'valid', count: 'absent' }],
    ] as const;
    for (const [bytes, answers] of cases) {
      expect(await answersOf(dataDir, bytes)).toMatchObject({ verdict: 'failed', ...answers });
    }
  });
});

test('packed objects, which could unpack to any size, are never unpacked', async () => {
  const withObjects = (packed: boolean) => {
    const objects = Buffer.from(
      '1 0 2 40 '.padEnd(20) + '<</Type/Catalog/Pages 2 0 R>>'.padEnd(40) + '<</Type/Pages/Kids[]/Count 0>>',
    );
    const stream = deflateSync(objects).toString('latin1');
    const body = packed
      ? `3 0 obj\n<</Type/ObjStm/N 2/First 20/Filter/FlateDecode/Length ${stream.length}>>\nstream\n${stream}\nendstream`
      : '1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n2 0 obj\n<</Type/Pages/Kids[]/Count 0>>';
    return new Uint8Array(Buffer.from(`%PDF-1.7\n${body}\nendobj\ntrailer\n<</Root 1 0 R>>\n%%EOF`, 'latin1'));
  };
  expect(await readAttachments(withObjects(false))).toBe('absent');
  expect(await readAttachments(withObjects(true))).toBe('unreadable');
  // The library itself can read that file, and is left as it was.
  expect((await PDF.load(withObjects(true))).getCatalog().has('Pages')).toBe(true);
});

describe('a properly signed report', () => {
  test('that carries wrong seats fails the recount, which names the list', async () => {
    const { dataDir, read, seal } = usedDesk();
    const wrong = await resigned(read('1.pdf'), seal, ({ result }) => {
      for (const lists of [result.districts[0].lists, result.totals]) [lists[1].seats, lists[2].seats] = [1, 1];
    });
    const answers = await answersOf(dataDir, wrong);
    expect(answers).toMatchObject({ verdict: 'failed', signature: 'valid', count: 'matches', recount: 'otherSeats' });
    expect(answers.text).toContain('In North, the report gives B 1 and the recount gives 2.');
  });

  test.each<[string, Parameters<typeof resigned>[2], object]>([
    ['wrong totals', ({ result }) => result.totals[0].seats++, { recount: 'checkFailed' }],
    ['a wrong order', ({ result }) => result.districts[0].rounds.reverse(), { recount: 'checkFailed' }],
    ['wrong votes', ({ result }) => result.districts[0].lists[0].votes++, { recount: 'otherVotes' }],
    [
      'a balance that its method does not give',
      ({ result }) => (result.districts[0].lists[0].newBalance = '0'),
      { recount: 'otherBalance' },
    ],
    ['an extra district', ({ result }) => result.districts.push(result.districts[0]), { recount: 'checkFailed' }],
    ['a list too few', ({ result }) => result.districts[0].lists.pop(), { recount: 'otherLists' }],
    ['a result of another shape', ({ result }) => (result.districts = 5), { recount: 'unreadable' }],
    ['another count', ({ count }) => (count.election.title = 'Other'), { count: 'differs' }],
    ['an invalid count', ({ count }) => (count.districts[0].seats = 1e9), { count: 'invalid' }],
    ['a later format', ({ record }) => (record.format = 'seatwise.certification/2'), { count: 'newer' }],
    ['an oversized attachment', ({ record }) => (record.padding = ' '.repeat(2 ** 21)), { count: 'unreadable' }],
    ['a repeated field', (parts) => (parts.result = '{"a":1,"a":2}'), { count: 'unreadable' }],
    [
      'a time before its seal',
      ({ record }) => (record.certification.certifiedAt = '2001-01-01T00:00:00Z'),
      { seal: 'notValidThen' },
    ],
  ])('with %s fails', async (_, edit, answers) => {
    const { dataDir, read, seal } = usedDesk();
    const bytes = await resigned(read('1.pdf'), seal, edit);
    expect(await answersOf(dataDir, bytes)).toMatchObject({ verdict: 'failed', signature: 'valid', ...answers });
  });

  test('whose quotients are only spelt differently still verifies', async () => {
    const { dataDir, read, seal } = usedDesk();
    const bytes = await resigned(read('1.pdf'), seal, ({ result }) => (result.districts[0].rounds[0].quotient = '5e3'));
    expect(await answersOf(dataDir, bytes)).toMatchObject({ verdict: 'verified' });
  });
});

describe('a report made by version 0.1.0', () => {
  const SIGNER = '467fae613361100df34f914e7b5cbe7f5331414ccd7650bfc8c2cbc8af5b286b';
  const released = (name: string) => readFileSync(new URL(`../../fixtures/released-0.1.0/${name}`, import.meta.url));

  /** The carry-over report with its lists edited, under a new seal that its record names. */
  async function withBalances(edit: (lists: { newBalance?: unknown }[]) => unknown) {
    const { dataDir, seal } = await sealedDesk();
    const bytes = await resigned(released('carry-over.pdf'), seal, ({ result, record }) => {
      record.certification.seal.fingerprint = sha256(seal.certificate.raw);
      record.certification.certifiedAt = new Date().toISOString();
      edit(result.districts[0].lists);
    });
    return answersOf(dataDir, bytes);
  }

  test('with carry-over balances still verifies', async () => {
    const report = released('carry-over.pdf');
    const lists = ['121/364', '-27/91', '3/14', '-2/8'].map((newBalance) => ({ newBalance }));
    expect(await readAttachments(report)).toMatchObject({ result: { districts: [{ lists }] } });
    expect(await answersOf(desk().dataDir, report, SIGNER)).toMatchObject({ verdict: 'verified', recount: 'agrees' });
  });

  test('with a decision that says who was tied still verifies', async () => {
    const report = released('decision-among.pdf');
    const among = ['Harbour List', 'Valley List', 'Hill List'];
    expect(await readAttachments(report)).toMatchObject({ count: { decisions: [{ among }] } });
    expect(await answersOf(desk().dataDir, report, SIGNER)).toMatchObject({ verdict: 'verified', recount: 'agrees' });
  });

  test('still verifies when a balance is only spelt differently', async () => {
    expect(await withBalances((lists) => (lists[3].newBalance = '-1/4'))).toMatchObject({ verdict: 'verified' });
  });

  test.each<[string, Parameters<typeof withBalances>[0], string]>([
    ['a wrong balance', (lists) => (lists[1].newBalance = '27/91'), 'Valley List'],
    ['a wrong balance for a list under the threshold', (lists) => (lists[3].newBalance = '0'), 'River List'],
    ['a balance that is no number', (lists) => (lists[2].newBalance = '3/0'), 'Hill List'],
    ['one balance missing', (lists) => delete lists[2].newBalance, 'Hill List'],
    ['every balance missing', (lists) => lists.forEach((list) => delete list.newBalance), 'Harbour List'],
  ])('fails when it is signed again with %s, and names the list', async (_, edit, list) => {
    const answers = await withBalances(edit);
    expect(answers).toMatchObject({ verdict: 'failed', signature: 'valid', seal: 'known', recount: 'otherBalance' });
    expect(answers.text).toContain(`In North, the new balance of ${list} `);
  });

  test.each([null, 0.25, '1'.repeat(100_000)])('fails with a balance of a form that none has (%#)', async (balance) => {
    const answers = await withBalances((lists) => (lists[0].newBalance = balance));
    expect(answers).toMatchObject({ verdict: 'failed', recount: 'unreadable' });
  });
});
