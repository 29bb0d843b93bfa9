import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { auditLog } from '../../../app/audit/audit.ts';
import { sha256 } from '../../../app/identity/fingerprint.ts';
import { getReport, listEvents } from '../../../app/log/search.ts';
import { describeSeal } from '../../../app/seal/certificate.ts';
import { requireSeal, sealFile, unlockSeal } from '../../../app/seal/seal-file.ts';
import { changePassphrase, createSeal, exportCertificate, importSeal, showSeal } from '../../../app/seal/seal.ts';
import { selfSignedSeal } from '../../../app/seal/self-signed.ts';
import { verifyReport } from '../../../app/verify/verify.ts';
import { desk, PASSPHRASE } from '../../support/cli.ts';
import { problemsOf, valueOf } from '../../support/counts.ts';
import { hasPrograms } from '../../support/programs.ts';
import { certifyIn, sealedDesk, snapshot } from '../../support/records.ts';

const unlock = async (folder: string, passphrase: string) => unlockSeal(valueOf(await requireSeal(folder)), passphrase);
const kindsIn = (folder: string) => valueOf(listEvents(folder)).items.map(({ kind }) => kind);

test('the key is stored only encrypted, for its owner, and opens however the accents were typed', async () => {
  const { dataDir } = desk();
  valueOf(await createSeal(dataDir, { name: 'Board', passphrase: 'caf\u00e9 au lait' }));
  const { key } = valueOf(await unlock(dataDir, 'cafe\u0301 au lait'));
  const stored = readFileSync(sealFile(dataDir), 'utf8');
  const secret = Buffer.from(key.export({ format: 'jwk' }).d!, 'base64url');
  expect(Buffer.from(JSON.parse(stored).key.encrypted, 'base64').includes(secret)).toBe(false);
  expect(JSON.parse(stored).key.cost).toBe(17);
  if (process.platform !== 'win32') expect(statSync(sealFile(dataDir)).mode & 0o777).toBe(0o600);
  expect(kindsIn(dataDir)).toEqual(['seal-made']);
});

test.each(['#1, O="Other" + \\ <b>', '選舉委員會 Übung', '#0c0141'])('the name %s is kept as typed', async (name) => {
  expect(describeSeal(await selfSignedSeal(name))).toMatchObject({ name, issuer: name });
});

test('a bad name, an empty passphrase or a second seal is refused', async () => {
  const { dataDir } = await sealedDesk();
  const before = snapshot(dataDir);
  const refusal = async (name: string, passphrase = PASSPHRASE) =>
    problemsOf(await createSeal(dataDir, { name, passphrase }))[0];
  for (const name of [' ', 'a\nb', 'x'.repeat(65)]) expect(await refusal(name)).toContain('1 to 64');
  expect(await refusal('Board 🗳')).toContain('U+1F5F3');
  expect(await refusal('Board', '')).toContain('cannot be empty');
  expect(await refusal('Board')).toContain('already a seal');
  expect(snapshot(dataDir)).toEqual(before);
});

test('changing the passphrase needs the old one, which then no longer works', async () => {
  const { dataDir, seal } = await sealedDesk();
  const before = snapshot(dataDir);
  expect(problemsOf(await changePassphrase(dataDir, 'guess', 'new words'))).toEqual(['The passphrase is wrong.']);
  expect(snapshot(dataDir)).toEqual(before);
  valueOf(await changePassphrase(dataDir, PASSPHRASE, 'new words'));
  expect(valueOf(await unlock(dataDir, 'new words')).key.equals(seal.key)).toBe(true);
  expect((await unlock(dataDir, PASSPHRASE)).ok).toBe(false);
});

test('a lost seal is replaced without its passphrase, and its reports still verify', async () => {
  const { dataDir } = await sealedDesk();
  await certifyIn(dataDir);
  writeFileSync(sealFile(dataDir), '{');
  expect(problemsOf(await showSeal(dataDir))[0]).toContain('damaged');
  valueOf(await createSeal(dataDir, { name: 'New board', passphrase: PASSPHRASE, replace: true }));
  expect((await certifyIn(dataDir)).seal.name).toBe('New board');
  expect(kindsIn(dataDir)).toEqual(['count-certified', 'seal-replaced', 'count-certified', 'seal-made']);
  expect(valueOf(await verifyReport(dataDir, valueOf(getReport(dataDir, 1)))).verdict).toBe('verified');
  expect(valueOf(await auditLog(dataDir)).counts).toBe(2);
  expect(readdirSync(dataDir).filter((name) => name.startsWith('seal-set-aside'))).toHaveLength(1);
});

test('the exported certificate has the seal’s fingerprint and no key', async () => {
  const { dataDir, path, seal } = await sealedDesk();
  valueOf(await exportCertificate(dataDir, path('seal.pem')));
  const pem = readFileSync(path('seal.pem'), 'utf8');
  expect(new X509Certificate(pem).fingerprint256).toBe(seal.certificate.fingerprint256);
  expect(pem).not.toContain('PRIVATE');
});

describe.skipIf(!hasPrograms('openssl', 'pdfsig', 'qpdf'))('a PKCS#12 file from openssl', () => {
  const EC = 'ec -pkeyopt ec_paramgen_curve:P-256';

  /** An authority's key under a root and an intermediate, which the file holds in the wrong order. */
  function authority({ key = EC, packing = '', password = 'secret', issuing = '', days = 30 }) {
    const made = desk();
    const run = (program: string, line: string, ...more: string[]) =>
      execFileSync(program, [...line.split(' ').filter(Boolean), ...more], {
        cwd: made.folder,
        encoding: 'utf8',
        stdio: 'pipe',
      });
    const request = (name: string, kind: string) =>
      `req -newkey ${kind} -nodes -keyout ${name}.key -subj /O=State/CN=${name}`;
    run('openssl', `${request('Root', EC)} -x509 -out Root.pem`);
    run('openssl', `${request('Middle', EC)} -x509 -CA Root.pem -CAkey Root.key -out Middle.pem`);
    run('openssl', `${request('Board', key)} ${issuing} -out Board.csr`);
    run(
      'openssl',
      `x509 -req -in Board.csr -copy_extensions copy -CA Middle.pem -CAkey Middle.key -days ${days} -out Board.pem`,
    );
    made.write('chain.pem', ['Root', 'Middle'].map((name) => readFileSync(made.path(`${name}.pem`), 'utf8')).join(''));
    run(
      'openssl',
      `pkcs12 -export -in Board.pem -inkey Board.key -certfile chain.pem -out seal.p12 ${packing} -passout`,
      `pass:${password}`,
    );
    const take = (typed = password) =>
      importSeal(made.dataDir, { file: made.path('seal.p12'), password: typed, passphrase: PASSPHRASE });
    return { ...made, run, take };
  }

  test.each([
    { key: 'rsa:2048' },
    { key: 'rsa:2048', packing: '-legacy', password: 'Straße 密碼' },
    { key: EC, password: 'Straße 密碼' },
    { key: 'ec -pkeyopt ec_paramgen_curve:P-384', packing: '-legacy' },
    { key: 'ec -pkeyopt ec_paramgen_curve:P-521', password: '' },
  ])('%j is imported with its chain, and signs a report that other programs accept', async (kind) => {
    const { dataDir, path, run, take, write } = authority(kind);
    const fingerprint = sha256(new X509Certificate(readFileSync(path('Board.pem'))).raw);
    expect(valueOf(await take())).toMatchObject({ name: 'Board', fingerprint, chain: ['Middle', 'Root'] });
    const report = valueOf(getReport(dataDir, (await certifyIn(dataDir)).id));
    expect(valueOf(await verifyReport(dataDir, report, fingerprint)).verdict).toBe('verified');
    expect(run('pdfsig', `-nocert ${write('report.pdf', report)}`)).toMatch(
      /Total document signed\n.*Signature is Valid/,
    );
    expect(run('qpdf', '--check report.pdf')).toContain('No syntax or stream encoding errors');

    // The signature does not cover the chain, so the signed record has to.
    const root = new X509Certificate(readFileSync(path('Root.pem'))).raw.toString('hex').toUpperCase();
    const swapped = Buffer.from(report)
      .toString('latin1')
      .replace(root, root.slice(0, -1) + (root.endsWith('1') ? '2' : '1'));
    expect(valueOf(await verifyReport(dataDir, Buffer.from(swapped, 'latin1'))).verdict).toBe('failed');
  });

  test.each([
    [{}, 'guess', 'password does not open'],
    [{ packing: '-legacy' }, 'guess', 'password does not open'],
    [{ days: -1 }, undefined, 'expired'],
    [{ key: 'rsa:1024' }, undefined, 'at least 2,048'],
    [{ key: 'ed25519' }, undefined, 'RSA key'],
    [{ packing: '-nokeys' }, undefined, 'no private key'],
    [{ packing: '-nocerts' }, undefined, 'no certificate'],
    [{ issuing: '-addext keyUsage=keyAgreement' }, undefined, 'does not allow'],
  ])('%j with the password %s is refused before anything is written', async (kind, typed, message) => {
    const { dataDir, take } = authority(kind);
    expect(problemsOf(await take(typed))[0]).toContain(message);
    expect(existsSync(dataDir)).toBe(false);
  });
});

test('a file that is not PKCS#12 is refused', async () => {
  const { dataDir, path, write } = desk();
  const file = path(write('seal.p12', '-----BEGIN CERTIFICATE-----'));
  expect(problemsOf(await importSeal(dataDir, { file, password: '', passphrase: PASSPHRASE }))[0]).toContain(
    'cannot be read',
  );
});
