import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { auditLog } from '../../../app/audit/audit.ts';
import { inBackground } from '../../../app/audit/background.ts';
import { canonicalJson, sha256 } from '../../../app/identity/fingerprint.ts';
import { backUp, restore } from '../../../app/log/backup.ts';
import { writeLog } from '../../../app/log/connection.ts';
import { exportEvents } from '../../../app/log/export-events.ts';
import { exportReport } from '../../../app/log/export.ts';
import { migrate, MIGRATIONS, versionOf } from '../../../app/log/schema.ts';
import { listCounts, listEvents } from '../../../app/log/search.ts';
import { verifyLog } from '../../../app/log/verify.ts';
import { createSeal } from '../../../app/seal/seal.ts';
import { desk } from '../../support/cli.ts';
import { problemsOf, valueOf } from '../../support/counts.ts';
import { certifyIn, giveSeal, snapshot, tamper, tryCertify, usedDesks } from '../../support/records.ts';

const usedDesk = usedDesks();
const lastEvent = (folder: string) => valueOf(listEvents(folder, { limit: 1 })).items[0];

describe('searching', () => {
  test.each([
    [{}, [3, 2, 1]],
    [{ text: 'COUNCIL town' }, [3, 1]],
    [{ text: 'election' }, [2]],
    [{ text: '議會' }, [2]],
    [{ text: '市議會 lect' }, [2]],
    [{ text: 'council 2027-05' }, [3, 1]],
    [{ text: '%' }, [2]],
    [{ text: "_' OR 1 --" }, []],
    [{ text: 'harbour' }, [1]],
    [{ official: 'deputy' }, [2]],
    [{ official: 'council' }, []],
    [{ from: '2028-01-02' }, [2]],
    [{ to: '2027-05-09' }, [3, 1]],
    [{ status: 'current' }, [3, 2]],
    [{ status: 'superseded' }, [1]],
    [{ status: 'current', text: 'town' }, [3]],
  ] as const)('%j finds %j', (query, ids) => {
    expect(valueOf(listCounts(usedDesk().dataDir, query)).items.map(({ id }) => id)).toEqual(ids);
  });

  test('pages follow each other, and a fingerprint finds its count', () => {
    const { dataDir } = usedDesk();
    const first = valueOf(listCounts(dataDir, { limit: 2 }));
    expect(first).toMatchObject({ items: [{ id: 3 }, { id: 2 }], next: 2 });
    expect(valueOf(listCounts(dataDir, { limit: 2, before: 2 }))).toMatchObject({ items: [{ id: 1 }], next: null });
    expect(valueOf(listCounts(dataDir, { text: first.items[1].fingerprint })).items).toMatchObject([{ id: 2 }]);
  });

  test('reading creates nothing', async () => {
    const { dataDir } = desk();
    expect(valueOf(listCounts(dataDir)).items).toEqual([]);
    expect(valueOf(await auditLog(dataDir)).counts).toBe(0);
    expect(existsSync(dataDir)).toBe(false);
  });
});

describe('exports', () => {
  test('the JSON export lets an auditor work out the whole chain again', async () => {
    const { dataDir, path, read } = usedDesk();
    valueOf(await exportEvents(dataDir, path('log.json'), 'json'));
    const entries = JSON.parse(read('log.json').toString());
    expect(entries).toHaveLength(7);
    for (const [index, { hash, ...content }] of entries.entries()) {
      expect(sha256(canonicalJson(content))).toBe(hash);
      expect(content.previous).toBe(entries[index - 1]?.hash ?? '0'.repeat(64));
    }
    expect(lastEvent(dataDir)).toMatchObject({ kind: 'log-exported', details: { file: 'log.json', entries: 7 } });
  });

  test('no cell of the CSV export starts like a formula', async () => {
    const { dataDir, path, read } = usedDesk();
    valueOf(await exportEvents(dataDir, path('log.csv'), 'csv'));
    const rows = parse<Record<string, string>>(read('log.csv'), { bom: true, columns: true });
    expect(rows[3]).toMatchObject({ id: '2', actor: "'@Deputy", title: "'=Élection 市議會 100%" });
    expect(rows[5]).toMatchObject({ kind: 'count-superseded', reason: "'-1,000 votes were missed" });
    expect(rows.flatMap(Object.values).filter((cell) => /^[-=+@]/.test(cell))).toEqual([]);
  });

  test('nothing is exported over the log or the seal, by any path', async () => {
    const { dataDir, path } = usedDesk();
    symlinkSync(dataDir, path('link'), 'junction');
    const before = snapshot(dataDir);
    for (const name of ['data/seatwise.sqlite', 'link/seal.json', 'data/../data/seatwise.sqlite-journal']) {
      expect(problemsOf(await exportReport(dataDir, 1, path(name)))[0]).toContain('keeps its log or its seal');
      expect(problemsOf(await backUp(dataDir, path(name)))[0]).toContain('keeps its log or its seal');
    }
    expect(snapshot(dataDir)).toEqual(before);
  });
});

describe('backup and restore', () => {
  test('restoring sets the present log aside whole, and says what only it holds', async () => {
    const { dataDir, log, path, read } = usedDesk();
    expect(valueOf(await backUp(dataDir, path('backup'))).counts).toBe(3);
    expect(lastEvent(dataDir)).toMatchObject({ kind: 'backup-made', details: { head: { entry: 7 } } });
    await certifyIn(dataDir);
    const [present, backup] = [readFileSync(log), read('backup')];
    chmodSync(path('backup'), 0o444);

    const restored = valueOf(await restore(dataDir, path('backup')));
    expect(restored).toMatchObject({ counts: 3, leftBehind: 1 });
    expect(readFileSync(restored.setAside!).equals(present)).toBe(true);
    expect(read('backup').equals(backup)).toBe(true);
    expect(lastEvent(dataDir)).toMatchObject({ entry: 8, kind: 'log-restored' });
    expect(valueOf(await restore(dataDir, restored.setAside!))).toMatchObject({ counts: 4, leftBehind: 0 });
  });

  test('a backup goes on under a new seal on another computer', async () => {
    const { dataDir, path } = usedDesk();
    valueOf(await backUp(dataDir, path('backup')));
    const other = desk().dataDir;
    expect(valueOf(await restore(other, path('backup'))).setAside).toBeNull();
    await giveSeal(other);
    expect((await certifyIn(other)).id).toBe(4);
    expect(valueOf(listEvents(other, { kind: 'seal-replaced' })).items).toHaveLength(1);
    expect(valueOf(await auditLog(other, { against: path('3.pdf') })).counts).toBe(4);
  });

  test('a backup that is tampered with, cut short, empty or absent is not restored', async () => {
    const { dataDir, path, read, write } = usedDesk();
    valueOf(await backUp(dataDir, path('backup')));
    write('cut', read('backup').subarray(0, -5000));
    write('empty', '');
    tamper(path('backup'), "UPDATE documents SET result = '{}' WHERE id = 2");
    const before = snapshot(dataDir);
    for (const name of ['backup', 'cut', 'empty', '1.pdf', 'absent', 'data']) {
      expect(problemsOf(await restore(dataDir, path(name)))[0]).toContain(`${path(name)}: `);
    }
    expect(snapshot(dataDir)).toEqual(before);
  });

  test('a log that does not verify never takes the place of a good backup', async () => {
    const { dataDir, folder, log, path } = usedDesk();
    valueOf(await backUp(dataDir, path('backup')));
    tamper(log, "UPDATE documents SET result = '{}' WHERE id = 2");
    expect(problemsOf(await backUp(dataDir, path('backup')))[0]).toContain('stored result of count 2');
    expect(valueOf(await verifyLog(path('backup'))).counts).toBe(3);
    expect(readdirSync(folder).filter((name) => name.includes('.part'))).toEqual([]);
  });

  test('the work runs in a worker, which reports progress and can be cancelled', async () => {
    const { dataDir: folder, path } = usedDesk();
    const progress: number[] = [];
    expect(valueOf(await inBackground('audit', { folder, onProgress: (done) => progress.push(done) })).counts).toBe(3);
    expect(progress).toEqual([2 / 7, 4 / 7, 5 / 7]);
    const cancelled = await inBackground('backUp', { folder, file: path('backup'), signal: AbortSignal.abort() });
    expect(problemsOf(cancelled)[0]).toContain('Cancelled');
    expect(existsSync(path('backup'))).toBe(false);
  });
});

describe('a log that cannot be used', () => {
  const spoil = (change: (bytes: Buffer) => Buffer | string) => (log: string) =>
    writeFileSync(log, change(readFileSync(log)));

  test.each([
    ['newer', (log: string) => tamper(log, 'PRAGMA user_version = 99'), 'Update Seatwise'],
    ['of another program', (log: string) => tamper(log, 'PRAGMA application_id = 7'), 'restore a backup'],
    ['emptied', spoil(() => ''), 'restore a backup'],
    ['cut short', spoil((bytes) => bytes.subarray(0, bytes.length / 2)), 'restore a backup'],
    ['overwritten', spoil(() => 'not a database'.repeat(100)), 'restore a backup'],
    ['spoilt inside', spoil((bytes) => bytes.fill(0xff, 4096 * 20, 4096 * 22)), 'restore a backup'],
  ])('one that is %s is refused untouched, with advice, and a restore mends it', async (_, damage, advice) => {
    const { dataDir, log, path } = usedDesk();
    valueOf(await backUp(dataDir, path('backup')));
    damage(log);
    const [before, bytes] = [snapshot(dataDir), readFileSync(log)];
    const outcomes = [
      await tryCertify(dataDir),
      await auditLog(dataDir),
      await createSeal(dataDir, { name: 'Board', passphrase: 'other', replace: true }),
    ];
    for (const outcome of outcomes) expect(problemsOf(outcome).join()).toContain(advice);
    expect(snapshot(dataDir)).toEqual(before);

    expect(readFileSync(valueOf(await restore(dataDir, path('backup'))).setAside!).equals(bytes)).toBe(true);
    expect(valueOf(await auditLog(dataDir)).counts).toBe(3);
  });

  test('a write that runs out of space says so, and leaves the log as it was', async () => {
    const { dataDir, log } = usedDesk();
    const before = snapshot(dataDir);
    const written = await writeLog(log, (db) => {
      db.pragma('max_page_count = 1');
      db.exec("UPDATE head SET entry = 9; INSERT INTO documents VALUES (9, '', '', zeroblob(99999))");
    });
    expect(problemsOf(written)[0]).toContain('The disk is full');
    expect(snapshot(dataDir)).toEqual(before);
  });

  test('a damaged lock file does not stop the work', async () => {
    const { dataDir } = usedDesk();
    writeFileSync(join(dataDir, 'seatwise.lock'), 'rubbish'.repeat(100));
    expect((await certifyIn(dataDir)).id).toBe(4);
  });
});

test('a migration runs only the missing steps, and all of them or none', () => {
  const db = new Sqlite(readFileSync(usedDesk().log));
  const next = [...MIGRATIONS, 'CREATE TABLE later (x)'];
  expect(() => migrate(db, [...next, 'NOT SQL'])).toThrow('syntax');
  expect(versionOf(db)).toBe(MIGRATIONS.length);
  migrate(db, next);
  expect(versionOf(db)).toBe(next.length);
  expect(db.prepare('SELECT count(*) FROM entries').pluck().get()).toBe(7);
});
