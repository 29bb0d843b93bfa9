import { existsSync } from 'node:fs';
import { ok, refuse, within, type Checked } from '../../core/problem.ts';
import { sha256 } from '../identity/fingerprint.ts';
import { sealFile } from '../seal/seal-file.ts';
import { examineReport } from '../verify/examine.ts';
import { isFailure } from '../verify/finding.ts';
import { readReport } from '../verify/verify.ts';
import { logFile, readLog } from '../log/connection.ts';
import { withAdvice } from '../log/refusals.ts';
import { countFinder, lastCountId } from '../log/counts.ts';
import { verifyLog, type LogState, type VerifyOptions } from '../log/verify.ts';

export interface Audit extends LogState {
  /** The number of the count whose report the log was held against. */
  readonly against: number | null;
}

/** A report names the entry before it, and so vouches for the whole history up to itself. */
async function checkAgainst(file: string, reportFile: string): Promise<Checked<number>> {
  const bytes = await readReport(reportFile);
  if (!bytes.ok) return bytes;
  const { findings, contents } = await examineReport(bytes.value);
  if (!contents || findings.some(isFailure)) return refuse('log:fault.badWitness', { file: reportFile });
  const { id, logHead } = contents.record.certification;
  const values = { id: String(id), entry: String(logHead.entry) };
  return readLog(file, (db) => {
    const hash = db.prepare<[number], string>('SELECT hash FROM entries WHERE entry = ?').pluck().get(logHead.entry);
    if (hash !== undefined && hash !== logHead.hash) return refuse('log:fault.replaced', {}, values);
    if (id > lastCountId(db)) return refuse('log:fault.rolledBack', {}, values);
    const findCount = countFinder(db);
    const logged = findCount(id);
    if (!logged.ok) return logged;
    const holdsThisReport = logged.value.sha256.report === sha256(bytes.value);
    return holdsThisReport ? ok(id) : refuse('log:fault.replaced', {}, values);
  });
}

/** Verifies the data folder's log, and holds it against a report that was kept elsewhere if one is given. */
export async function auditLog(
  folder: string,
  options: VerifyOptions & { readonly against?: string } = {},
): Promise<Checked<Audit>> {
  const file = logFile(folder);
  // Making a seal starts the log, so a seal with no log beside it means that the log was lost.
  if (existsSync(sealFile(folder)) && !existsSync(file)) return refuse('log:fault.gone', { file });
  const state = await verifyLog(file, options);
  if (!state.ok) return withAdvice(state);
  if (options.against === undefined) return ok({ ...state.value, against: null });

  const against = await checkAgainst(file, options.against);
  if (!against.ok) return within({ file }, against);
  return ok({ ...state.value, against: against.value });
}
