import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RECORD_FORMAT } from '../../app/certify/record.ts';
import { canonicalJson, sha256 } from '../../app/identity/fingerprint.ts';
import { logFile, writeLog } from '../../app/log/connection.ts';
import { insertCount } from '../../app/log/counts.ts';
import { listCounts } from '../../app/log/search.ts';
import { desk } from '../support/cli.ts';
import { countOf, valueOf } from '../support/counts.ts';
import { inTurns, printRatio, timed } from './measure.ts';

/** Signing 10,000 reports would take hours, so the entries are real and each report is filler of a report's size. */
async function logOf(size: number) {
  const { dataDir } = desk();
  mkdirSync(dataDir);
  const report = Buffer.alloc(40_000, 'report');
  const filled = await writeLog(logFile(dataDir), (db) => {
    for (let id = 1; id <= size; id++) {
      const count = {
        ...countOf('dhondt', 5, [id, 7]),
        election: { title: `${id === 1 ? 'Harbour' : 'Town'} council ${id}` },
      };
      const text = canonicalJson(count);
      const certification = {
        id,
        certifiedAt: '2027-05-09T22:00:00.000Z',
        appVersion: '0.0.0',
        seal: { name: 'Benchmark', fingerprint: sha256('seal') },
        logHead: { entry: id - 1, hash: sha256('head') },
      };
      const record = {
        format: RECORD_FORMAT,
        fingerprint: sha256(text),
        statement: { official: 'Clerk' },
        certification,
        chain: [],
      };
      insertCount(db, count, record, { count: text, result: '{}', report });
    }
  });
  valueOf(filled);
  return dataDir;
}

test('a log of 10,000 counts against one of 100', async () => {
  const [large, small] = [await logOf(10_000), await logOf(100)];
  const queries = [
    ['Opening', {}, 50],
    ['Searching, for a word in every title,', { text: 'council' }, 50],
    ['Searching, for the oldest count alone,', { text: 'harbour' }, 1],
    ['Searching, for a word in no title,', { text: 'village' }, 0],
    ['Filtering, by status,', { status: 'current' }, 50],
    ['Filtering, by a date that no count has,', { to: '2020-01-01' }, 0],
  ] as const;
  for (const [work, query, found] of queries) {
    const list = (folder: string) => valueOf(listCounts(folder, { ...query, limit: 50 })).items;
    expect([list(large).length, list(small).length]).toEqual([found, found]);
    const samples = await inTurns(
      60,
      () => timed(() => list(large)),
      () => timed(() => list(small)),
    );
    printRatio(`${work} a log of 10,000 against 100`, samples, 2);
  }
});
