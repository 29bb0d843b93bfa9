import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { auditLog } from '../../../app/audit/audit.ts';
import { reviewCount } from '../../../app/audit/review.ts';
import { sha256 } from '../../../app/identity/fingerprint.ts';
import { restore } from '../../../app/log/backup.ts';
import { logFile } from '../../../app/log/connection.ts';
import { EVENT_KINDS } from '../../../app/log/events.ts';
import { MIGRATIONS } from '../../../app/log/schema.ts';
import { getReport, listCounts, listEvents } from '../../../app/log/search.ts';
import { verifyFile } from '../../../app/verify/verify.ts';
import { desk } from '../../support/cli.ts';
import { valueOf } from '../../support/counts.ts';
import { hasPrograms } from '../../support/programs.ts';
import { certifyIn, giveSeal } from '../../support/records.ts';

// These files were written by released formats. They are never made again: a failure here means that old records broke.
const fixture = (version: number, name: string) =>
  join(fileURLToPath(new URL('../../fixtures', import.meta.url)), `format-${version}`, name);

describe.each(MIGRATIONS.map((_, index) => index + 1))('format %i', (version) => {
  const report = fixture(version, 'report.pdf');
  const expected = JSON.parse(readFileSync(fixture(version, 'expected.json'), 'utf8'));

  test('its report verifies with no log', async () => {
    const { verdict, record } = valueOf(await verifyFile(desk().dataDir, report, expected.seal));
    expect(verdict).toBe('verified');
    expect(record?.fingerprint).toBe(expected.fingerprint);
  });

  test('its log opens, verifies, recounts, and takes a new count', async () => {
    const { dataDir } = desk();
    mkdirSync(dataDir);
    copyFileSync(fixture(version, 'log.sqlite'), logFile(dataDir));
    expect(valueOf(await auditLog(dataDir, { against: report }))).toEqual(expected.audit);
    const { items } = valueOf(listCounts(dataDir));
    expect(items.map(({ title, status }) => [title, status])).toEqual(expected.counts);
    for (const { id } of items) expect(valueOf(reviewCount(dataDir, id)).recount.state).toBe('good');
    expect(sha256(valueOf(getReport(dataDir, expected.audit.against)))).toBe(sha256(readFileSync(report)));
    await giveSeal(dataDir);
    await certifyIn(dataDir);
    expect(valueOf(await auditLog(dataDir, { against: report })).counts).toBe(items.length + 1);
  });

  test('its log can be restored as a backup', async () => {
    expect(valueOf(await restore(desk().dataDir, fixture(version, 'log.sqlite'))).head).toEqual(expected.audit.head);
  });

  test.skipIf(!hasPrograms('pdfdetach'))('pdfdetach gives a count whose SHA-256 is the fingerprint', () => {
    const { folder, path } = desk();
    execFileSync('pdfdetach', ['-saveall', '-o', folder, report]);
    expect(sha256(readFileSync(path('count.json')))).toBe(expected.fingerprint);
  });
});

test('the newest format’s log holds every kind of event, so a new kind needs a new format', () => {
  const { dataDir } = desk();
  mkdirSync(dataDir);
  copyFileSync(fixture(MIGRATIONS.length, 'log.sqlite'), logFile(dataDir));
  expect(new Set(valueOf(listEvents(dataDir)).items.map(({ kind }) => kind))).toEqual(new Set(EVENT_KINDS));
});
