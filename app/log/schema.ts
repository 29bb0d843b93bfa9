import type { Database } from 'better-sqlite3';

/** The letters "SEAT" in ASCII, which tell a log from any other SQLite file. */
export const APPLICATION_ID = 0x53_45_41_54;

/** What the first entry names as the hash before it. */
export const NO_HASH = '0'.repeat(64);

const forbid = (action: 'UPDATE' | 'DELETE', table: string): string =>
  `CREATE TRIGGER ${table}_no_${action.toLowerCase()} BEFORE ${action} ON ${table}
        BEGIN SELECT RAISE(ABORT, 'The log is append-only'); END;`;

/** The triggers stop a change that is made by mistake. One that is made on purpose shows in the hashes. */
const appendOnly = (table: string): string => `${forbid('UPDATE', table)}\n${forbid('DELETE', table)}`;

/**
 * Step n takes a log from version n to version n + 1. A released step never changes, and no step may change what an
 * entry's hash covers. Each new version adds its own log and report to test/fixtures.
 */
export const MIGRATIONS: readonly string[] = [
  `PRAGMA application_id = ${APPLICATION_ID};

  CREATE TABLE entries (
    entry INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    kind TEXT NOT NULL,
    actor TEXT NOT NULL,
    details TEXT NOT NULL,
    previous TEXT NOT NULL,
    hash TEXT NOT NULL
  ) STRICT;
  CREATE INDEX entries_by_kind ON entries (kind);

  -- The last entry, noted a second time so that its loss shows.
  CREATE TABLE head (entry INTEGER NOT NULL, hash TEXT NOT NULL) STRICT;
  INSERT INTO head VALUES (0, '${NO_HASH}');

  -- For finding counts. All that is shown of a count comes from its entry.
  CREATE TABLE counts (
    id INTEGER PRIMARY KEY,
    entry INTEGER NOT NULL UNIQUE,
    supersedes INTEGER UNIQUE,
    day TEXT NOT NULL,
    official TEXT NOT NULL,
    words TEXT NOT NULL
  ) STRICT;
  CREATE INDEX counts_by_day ON counts (day);
  CREATE TABLE trigrams (trigram TEXT, id INTEGER, PRIMARY KEY (trigram, id)) STRICT, WITHOUT ROWID;

  CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    count TEXT NOT NULL,
    result TEXT NOT NULL,
    report BLOB NOT NULL
  ) STRICT;

  ${['entries', 'counts', 'trigrams', 'documents'].map(appendOnly).join('\n')}`,
];

export const versionOf = (db: Database): number => Number(db.pragma('user_version', { simple: true }));

/** Takes all the missing steps or none of them. */
export function migrate(db: Database, steps: readonly string[] = MIGRATIONS): void {
  if (versionOf(db) >= steps.length) return;
  const takeMissingSteps = db.transaction(() => {
    // The version is read again under the lock, because another process may have taken the steps meanwhile.
    const missingSteps = steps.slice(versionOf(db));
    for (const step of missingSteps) db.exec(step);
    db.pragma(`user_version = ${steps.length}`);
  });
  takeMissingSteps.immediate();
}
