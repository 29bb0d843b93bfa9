import { allocate } from '../../core/allocate.ts';
import { checkResult } from '../../core/check/check.ts';
import { problemsOfIssue } from '../../core/count/issues.ts';
import { parseCount } from '../../core/count/parse.ts';
import type { Count } from '../../core/count/schema.ts';
import { ok, problem, refuse, refuseAll, type Checked } from '../../core/problem.ts';
import { resultJson } from '../../core/result/json.ts';
import type { Result } from '../../core/result/result.ts';
import { review } from '../../core/analysis/review/review.ts';
import type { ReportSettings, Statement } from '../../templates/report-job.ts';
import { canonicalJson } from '../identity/fingerprint.ts';
import { asOnlyWriter } from '../log/lock.ts';
import { getCount } from '../log/search.ts';
import type { RenderOptions } from '../report/render.ts';
import { checkValidity, type Seal } from '../seal/certificate.ts';
import { requireSeal, unlockSeal, type LockedSeal } from '../seal/seal-file.ts';
import { issueReport, type Certified, type ClearedCount } from './issue.ts';
import { statementSchema, type StatementInput } from './record.ts';

export interface CertifyRequest extends RenderOptions {
  readonly folder: string;
  readonly count: Count;
  readonly settings: ReportSettings;
  readonly statement: StatementInput;
  readonly passphrase: string;
}

/** Recounts and checks independently, and refuses if anything is left that blocks certifying. */
export function clearCount(data: Count, warningsNote = ''): Checked<ClearedCount> {
  const count = parseCount(data);
  if (!count.ok) return count;
  const allocated = allocate(count.value);
  if (!allocated.ok) return allocated;
  const result = allocated.value;

  const { ties, mismatches, warnings } = review(result);
  if (ties.length > 0 || mismatches.length > 0) return refuseAll([...ties, ...mismatches]);

  // The check is given the very JSON that the report will carry.
  const json = resultJson(result);
  const failures = checkResult(result.count, json);
  if (failures.length > 0) return refuseAll(failures);

  const lacksNote = warnings.length > 0 && warningsNote.trim() === '';
  if (lacksNote) return refuseAll([problem('certify:needsNote'), ...warnings]);
  return ok({ result, countText: canonicalJson(result.count), resultText: JSON.stringify(json) });
}

/** A count can be superseded once: a further correction supersedes the newer one. */
function correctionOf(folder: string, id: number, typedReason: string): Checked<Statement['supersedes']> {
  const reason = typedReason.trim();
  if (reason === '') return refuse('certify:needsReason');
  const earlier = getCount(folder, id);
  if (!earlier.ok) return earlier;
  const { fingerprint, supersededBy } = earlier.value.logged;
  if (supersededBy !== null) {
    return refuse('certify:alreadySuperseded', {}, { id: String(id), by: String(supersededBy) });
  }
  return ok({ id, fingerprint, reason });
}

/** What the report says in the official's name. A note on warnings is kept only where there are warnings. */
function statementOf(folder: string, input: StatementInput, result: Result): Checked<Statement> {
  const parsed = statementSchema.safeParse(input);
  if (!parsed.success) {
    const problems = parsed.error.issues.flatMap((issue) => problemsOfIssue(input, issue));
    return refuseAll(problems);
  }
  const { official, warningsNote, secondEntry, table, preset, supersedes } = parsed.data;
  const hasWarnings = review(result).warnings.length > 0;
  const statement = {
    official: official.trim(),
    ...(hasWarnings && { warningsNote: warningsNote?.trim() }),
    ...(secondEntry && { secondEntry }),
    ...(table && { table }),
    ...(preset && { preset }),
  };
  if (!supersedes) return ok(statement);

  const correction = correctionOf(folder, supersedes.id, supersedes.reason);
  if (!correction.ok) return correction;
  return ok({ ...statement, supersedes: correction.value });
}

/**
 * Another process may have replaced the seal or superseded a count during the wait, so both are read under the lock.
 */
async function certifyUnderLock(
  request: CertifyRequest,
  cleared: ClearedCount,
  seal: LockedSeal,
  unlocking: Promise<Checked<Seal>>,
): Promise<Checked<Certified>> {
  const presentSeal = await requireSeal(request.folder);
  if (!presentSeal.ok) return presentSeal;
  if (presentSeal.value.info.fingerprint !== seal.info.fingerprint) return refuse('certify:sealChanged');

  const statement = statementOf(request.folder, request.statement, cleared.result);
  if (!statement.ok) return statement;
  return issueReport({ ...request, statement: statement.value, seal, unlocking }, cleared);
}

async function unlockOrAbort(seal: LockedSeal, passphrase: string, work: AbortController): Promise<Checked<Seal>> {
  const unlocked = await unlockSeal(seal, passphrase);
  if (!unlocked.ok) work.abort();
  return unlocked;
}

/**
 * Recounts, checks, signs and logs. It takes nothing on trust but the count, and it saves no file: `exportReport`
 * copies the report out of the log. Any refusal, `signal` included, leaves the log as it was.
 */
export async function certify(request: CertifyRequest): Promise<Checked<Certified>> {
  const { folder, passphrase } = request;
  const cleared = clearCount(request.count, request.statement.warningsNote);
  if (!cleared.ok) return cleared;
  const seal = await requireSeal(folder);
  if (!seal.ok) return seal;
  const validity = checkValidity(seal.value.info, new Date().toISOString());
  if (!validity.ok) return validity;

  // Unlocking is slow on purpose, so the pages are laid out meanwhile. Nothing is written until it has succeeded.
  const work = new AbortController();
  const signal = request.signal ? AbortSignal.any([work.signal, request.signal]) : work.signal;
  const unlocking = unlockOrAbort(seal.value, passphrase, work);
  const issue = (): Promise<Checked<Certified>> =>
    certifyUnderLock({ ...request, signal }, cleared.value, seal.value, unlocking);
  const issuing = asOnlyWriter(folder, issue, signal);
  const [unlocked, issued] = await Promise.all([unlocking, issuing]);

  // A wrong passphrase cancels the work. The official is told of the passphrase, and not of the cancelling.
  return unlocked.ok ? issued : unlocked;
}
