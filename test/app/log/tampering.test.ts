import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { auditLog } from '../../../app/audit/audit.ts';
import { reviewCount } from '../../../app/audit/review.ts';
import { canonicalJson, sha256 } from '../../../app/identity/fingerprint.ts';
import { exportEvents } from '../../../app/log/export-events.ts';
import { exportReport } from '../../../app/log/export.ts';
import { NO_HASH } from '../../../app/log/schema.ts';
import { listCounts } from '../../../app/log/search.ts';
import { problemsOf, valueOf } from '../../support/counts.ts';
import { certifyIn, election, sealedDesk, snapshot, tamper, tryCertify, usedDesks } from '../../support/records.ts';

const usedDesk = usedDesks();
const faultOf = async (folder: string, against?: string) => problemsOf(await auditLog(folder, { against }))[0];

/** Works out every hash again, as a careful forger would. */
function rehash(db: Sqlite.Database) {
  let previous = NO_HASH;
  for (const { hash: _, ...row } of db.prepare<[], Record<string, string>>('SELECT * FROM entries').all()) {
    const hash = sha256(canonicalJson({ ...row, details: JSON.parse(row.details), previous }));
    db.prepare('UPDATE entries SET previous = ?, hash = ? WHERE entry = ?').run(previous, hash, row.entry);
    db.prepare('UPDATE head SET entry = ?, hash = ?').run(row.entry, hash);
    previous = hash;
  }
}

function altered(value: unknown) {
  if (typeof value === 'string') return `${value} `;
  return Buffer.isBuffer(value) ? Buffer.concat([value, Buffer.from('\n')]) : Number(value) + 100;
}

test('an untouched log holds, and so does one that is merely rehashed', async () => {
  const { dataDir, log, path } = usedDesk();
  tamper(log, rehash);
  expect(valueOf(await auditLog(dataDir, { against: path('3.pdf') }))).toMatchObject({
    head: { entry: 7 },
    counts: 3,
    against: 3,
  });
});

test('an edit to any column of any row of any table is found, at the entry that it belongs to', async () => {
  const { dataDir, log } = usedDesk();
  const original = readFileSync(log);
  const db = new Sqlite(original);
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all() as string[];
  const cells = tables.flatMap((table) => {
    const rows = db.prepare<[], Record<string, number>>(`SELECT * FROM ${table}`).all();
    // The search index has many rows, all alike.
    const tried = table === 'trigrams' ? [rows[0], rows.at(-1)!] : rows;
    return tried.flatMap((row) => Object.keys(row).map((column) => ({ table, row, column })));
  });
  expect(cells).toHaveLength(7 * 7 + 2 + 3 * 6 + 2 * 2 + 3 * 4);
  for (const { table, row, column } of cells) {
    writeFileSync(log, original);
    const where = Object.keys(row).map((name) => `${name} IS @${name}`);
    const sql = `UPDATE ${table} SET ${column} = @change WHERE ${where.join(' AND ')}`;
    tamper(log, (open) => open.prepare(sql).run({ ...row, change: altered(row[column]) }));
    const entry = { entries: row.entry, head: '[78]' }[table] ?? [2, 4, 5][row.id - 1];
    expect(await faultOf(dataDir), `${table}.${column} at ${entry}`).toMatch(new RegExp(`entry ${entry}\\b`, 'i'));
  }
});

test.each([1, 2, 3, 4, 5, 6, 7])('the deletion of entry %i is found', async (entry) => {
  const { dataDir, log } = usedDesk();
  tamper(log, `DELETE FROM entries WHERE entry = ${entry}`);
  expect(await faultOf(dataDir)).toContain(`Entry ${entry} is missing`);
});

test.each([1, 2, 3, 4, 5, 6])('a swap of entry %i with the next is found', async (entry) => {
  const { dataDir, log } = usedDesk();
  const move = (from: number, to: number) => `UPDATE entries SET entry = ${to} WHERE entry = ${from};`;
  tamper(log, move(entry, 99) + move(entry + 1, entry) + move(99, entry + 1));
  expect(await faultOf(dataDir)).toContain(`Entry ${entry} was changed or moved`);
});

test.each([
  ['DELETE FROM counts WHERE id = 2', 'Entry 4: the listing of count 2'],
  ['DELETE FROM documents WHERE id = 2', 'Entry 4: the stored votes of count 2'],
  ['DELETE FROM trigrams WHERE id = 2', 'Entry 4: the listing of count 2'],
  ["INSERT INTO trigrams VALUES ('XYZ', 1)", 'no entry accounts for'],
  ['DELETE FROM head', 'ends at entry 7'],
  ["INSERT INTO counts VALUES (9, 99, 2, '', '', '')", 'Count 9 is stored, but no entry'],
  ["INSERT INTO documents VALUES (0, '', '', x'00')", 'Count 0 is stored, but no entry'],
  ['INSERT INTO entries SELECT 0, at, kind, actor, details, previous, hash FROM entries WHERE entry = 1', 'Entry 1'],
  ['DROP TABLE documents', 'damaged'],
])('%s is found', async (sql, message) => {
  const { dataDir, log } = usedDesk();
  tamper(log, sql);
  expect(await faultOf(dataDir)).toContain(message);
});

test.each([
  ["UPDATE entries SET actor = 'Someone else' WHERE entry = 5", 5],
  ["UPDATE entries SET at = '2020-01-01T00:00:00.000Z' WHERE entry = 5", 5],
  ["UPDATE entries SET details = replace(details, 'Town', 'City') WHERE entry = 5", 5],
  ["UPDATE entries SET details = replace(details, '1.pdf', '2.pdf') WHERE entry = 3", 4],
])('a chain that was rehashed after %s still disagrees with the signed report', async (sql, entry) => {
  const { dataDir, log } = usedDesk();
  tamper(log, (db) => rehash(db.exec(sql)));
  expect(await faultOf(dataDir)).toContain(`Entry ${entry}: the signed report`);
});

test('a stored report whose hash was made to fit still fails its signature', async () => {
  const { dataDir, log, read } = usedDesk();
  const forged = Buffer.concat([read('3.pdf'), Buffer.from('% more\n')]);
  tamper(log, (db) => {
    db.prepare('UPDATE documents SET report = ? WHERE id = 3').run(forged);
    db.prepare('UPDATE entries SET details = replace(details, ?, ?)').run(sha256(read('3.pdf')), sha256(forged));
    rehash(db);
  });
  expect(await faultOf(dataDir)).toContain('Entry 5: the report of count 3 does not verify');
});

test('the log itself refuses updates and deletions', () => {
  const db = new Sqlite(readFileSync(usedDesk().log));
  for (const sql of ["UPDATE entries SET actor = ''", 'DELETE FROM counts', 'DELETE FROM documents']) {
    expect(() => db.exec(sql)).toThrow('append-only');
  }
});

test('what was changed is never shown, exported or added to', async () => {
  const { dataDir, log, path } = usedDesk();
  tamper(
    log,
    "UPDATE entries SET actor = 'Someone else' WHERE entry = 4; UPDATE documents SET report = x'00' WHERE id = 1",
  );
  const before = snapshot(dataDir);
  expect(valueOf(listCounts(dataDir))).toMatchObject({
    items: [{ id: 3 }, { id: 1 }],
    faults: [{ values: { entry: '4' } }],
  });
  expect(problemsOf(await exportEvents(dataDir, path('log.csv'), 'csv'))[0]).toContain('Entry 4 was changed');
  expect(problemsOf(reviewCount(dataDir, 2))[0]).toContain('Entry 4 was changed');
  expect(problemsOf(await exportReport(dataDir, 1, path('out.pdf')))[0]).toContain('stored report of count 1');
  expect(problemsOf(await tryCertify(dataDir)).join()).toMatch(/Entry 4 was changed.*restore a backup/);
  expect(snapshot(dataDir)).toEqual(before);
});

test('a sound report can still be taken out of a broken log', async () => {
  const { dataDir, log, path, read } = usedDesk();
  tamper(log, 'DELETE FROM entries WHERE entry = 3');
  expect(valueOf(await exportReport(dataDir, 3, path('out.pdf'))).warnings[0].code).toBe('log:notNoted');
  expect(read('out.pdf').equals(read('3.pdf'))).toBe(true);
});

test('a log that was rolled back, or continued differently, shows only against a later report', async () => {
  const { dataDir, log, path } = usedDesk();
  copyFileSync(log, path('earlier.sqlite'));
  await certifyIn(dataDir);
  valueOf(await exportReport(dataDir, 4, path('4.pdf')));
  copyFileSync(path('earlier.sqlite'), log);
  expect(await faultOf(dataDir)).toBeUndefined();
  expect(await faultOf(dataDir, path('3.pdf'))).toBeUndefined();
  expect(await faultOf(dataDir, path('4.pdf'))).toContain('rolled back');
  await certifyIn(dataDir, election('Another count'));
  expect(await faultOf(dataDir, path('4.pdf'))).toContain('was replaced');
});

test('a log that was replaced whole shows against a report', async () => {
  const { path } = usedDesk();
  const other = await sealedDesk();
  await certifyIn(other.dataDir);
  expect(await faultOf(other.dataDir, path('1.pdf'))).toContain('was replaced');
});

test('a report that does not verify vouches for nothing, and a vanished log does not pass as empty', async () => {
  const { dataDir, log, path, read, write } = usedDesk();
  write('cut.pdf', read('1.pdf').subarray(0, -9));
  expect(await faultOf(dataDir, path('cut.pdf'))).toContain('cannot be held against it');
  rmSync(log);
  expect(await faultOf(dataDir)).toContain('no log');
});
