import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeAll } from 'vitest';
import { certify } from '../../app/certify/certify.ts';
import { sha256 } from '../../app/identity/fingerprint.ts';
import { logFile } from '../../app/log/connection.ts';
import { exportReport } from '../../app/log/export.ts';
import { DEFAULT_SETTINGS } from '../../app/report/settings.ts';
import type { Seal } from '../../app/seal/certificate.ts';
import { lockSeal, sealFile } from '../../app/seal/seal-file.ts';
import { selfSignedSeal } from '../../app/seal/self-signed.ts';
import type { Count } from '../../core/index.ts';
import { desk, PASSPHRASE } from './cli.ts';
import { countOf, valueOf } from './counts.ts';

/** By d'Hondt, the usual votes give 3, 2 and 0 seats. */
export const election = (title = 'Town council', votes = [5000, 3100, 900], more = {}): Count => ({
  ...countOf('dhondt', 5, votes),
  election: { title, ...more },
});

/** A real seal, under a key derivation that is cheap enough to repeat. */
export async function giveSeal(folder: string, given?: Seal) {
  const seal = given ?? (await selfSignedSeal('Electoral board'));
  mkdirSync(folder, { recursive: true });
  writeFileSync(sealFile(folder), await lockSeal(seal, PASSPHRASE, 2));
  return seal;
}

export const tryCertify = (folder: string, count = election(), statement = {}, more = {}) =>
  certify({
    folder,
    count,
    settings: DEFAULT_SETTINGS,
    statement: { official: 'Returning officer', ...statement },
    passphrase: PASSPHRASE,
    ...more,
  });

export const certifyIn = async (...args: Parameters<typeof tryCertify>) => valueOf(await tryCertify(...args));

export async function sealedDesk() {
  const made = desk();
  return { ...made, seal: await giveSeal(made.dataDir) };
}

/**
 * Certifies three counts once for a file of tests, and gives each test a copy. The entries are: 1 the seal, 2 count 1,
 * 3 its export, 4 count 2, 5 count 3, 6 count 1 superseded, 7 an export.
 */
export function usedDesks() {
  const folder = mkdtempSync(join(tmpdir(), 'seatwise-test-'));
  const data = join(folder, 'data');
  let seal: Seal;
  beforeAll(async () => {
    seal = await giveSeal(data);
    await certifyIn(data, election('Town council', undefined, { date: '2027-05-09', authority: 'Harbour board' }));
    valueOf(await exportReport(data, 1, join(folder, '1.pdf')));
    await certifyIn(data, election('=Élection 市議會 100%', undefined, { date: '2028-01-02' }), {
      official: '@Deputy',
    });
    const corrected = election('Town council', [5000, 3100, 1900], { date: '2027-05-09' });
    await certifyIn(data, corrected, { supersedes: { id: 1, reason: '-1,000 votes were missed' } });
    valueOf(await exportReport(data, 3, join(folder, '3.pdf')));
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return () => {
    const made = desk();
    cpSync(folder, made.folder, { recursive: true });
    return { ...made, seal, log: logFile(made.dataDir), read: (name: string) => readFileSync(made.path(name)) };
  };
}

/** Edits a log as someone with an SQLite editor could. */
export function tamper(file: string, edit: string | ((db: Sqlite.Database) => unknown)) {
  const db = new Sqlite(file);
  const triggers = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all() as string[];
  for (const name of triggers) db.exec(`DROP TRIGGER ${name}`);
  if (typeof edit === 'string') db.exec(edit);
  else edit(db);
  db.close();
}

/** The hash of each file in a folder, for showing that nothing was written. */
export const snapshot = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name !== 'seatwise.lock')
    .map((name) => `${name} ${sha256(readFileSync(join(folder, name)))}`);
