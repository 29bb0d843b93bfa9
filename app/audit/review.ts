import type { Database } from 'better-sqlite3';
import { ok, type Checked } from '../../core/problem.ts';
import type { Finding } from '../verify/finding.ts';
import { recount } from '../verify/recount.ts';
import { consultLog } from '../log/connection.ts';
import { jsonDocumentOf, openCount, type OpenedCount } from '../log/counts.ts';

export interface Correction {
  readonly before: OpenedCount;
  readonly after: OpenedCount;
}

export interface ReviewedCount extends OpenedCount {
  /** Whether this version, counting afresh, gives the seats that were certified. */
  readonly recount: Finding;
  /** The correction that this count made, and the one that was made to it. */
  readonly corrections: readonly Correction[];
}

function reviewed(db: Database, id: number): Checked<ReviewedCount> {
  const opened = openCount(db, id);
  if (!opened.ok) return opened;
  const { logged, count } = opened.value;
  const result = jsonDocumentOf(db, logged, 'result');
  if (!result.ok) return result;

  const corrections: Correction[] = [];
  if (logged.supersedes) {
    const earlier = openCount(db, logged.supersedes.id);
    if (!earlier.ok) return earlier;
    corrections.push({ before: earlier.value, after: opened.value });
  }
  if (logged.supersededBy !== null) {
    const later = openCount(db, logged.supersededBy);
    if (!later.ok) return later;
    corrections.push({ before: opened.value, after: later.value });
  }
  return ok({ logged, count, recount: recount(count, result.value), corrections });
}

/** A past count as an auditor opens it. */
export const reviewCount = (folder: string, id: number): Checked<ReviewedCount> =>
  consultLog(folder, (db) => reviewed(db, id));
