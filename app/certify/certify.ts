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
import type { OpenedCount } from '../log/counts.ts';
import { asOnlyWriter } from '../log/lock.ts';
import { getCount } from '../log/search.ts';
import type { RenderOptions } from '../report/render.ts';
import { checkValidity } from '../seal/certificate.ts';
import { requireSeal, unlockSeal } from '../seal/seal-file.ts';
import { issueReport, type Certified, type Cleared } from './issue.ts';
import { statementSchema, type StatementInput } from './record.ts';

export interface CertifyRequest extends RenderOptions {
  readonly folder: string;
  readonly count: Count;
  readonly settings: ReportSettings;
  readonly statement: StatementInput;
  readonly passphrase: string;
}

/** A result that has been recounted and independently checked, with nothing left that blocks certifying. */
export function clearCount(data: Count, warningsNote = ''): Checked<Cleared> {
  const count = parseCount(data);
  const result = count.ok ? allocate(count.value) : count;
  if (!result.ok) return result;
  const { ties, mismatches, warnings } = review(result.value);
  if (ties.length > 0 || mismatches.length > 0) return refuseAll([...ties, ...mismatches]);
  const json = resultJson(result.value);
  const failures = checkResult(result.value.count, json);
  if (failures.length > 0) return refuseAll(failures);
  if (warnings.length > 0 && warningsNote.trim() === '') return refuseAll([problem('certify:needsNote'), ...warnings]);
  return ok({ result: result.value, countText: canonicalJson(result.value.count), resultText: JSON.stringify(json) });
}

/** A count can be superseded once: a further correction supersedes the newer one. */
function supersedable(folder: string, id: number): Checked<OpenedCount> {
  const old = getCount(folder, id);
  if (!old.ok || old.value.logged.supersededBy === null) return old;
  return refuse('certify:alreadySuperseded', {}, { id: String(id), by: String(old.value.logged.supersededBy) });
}

function statementOf(folder: string, input: StatementInput, result: Result): Checked<Statement> {
  const parsed = statementSchema.safeParse(input);
  if (!parsed.success) {
    const problems = parsed.error.issues.flatMap((issue) => problemsOfIssue(input, issue));
    return refuseAll(problems);
  }
  const { official, warningsNote, secondEntry, table, supersedes } = parsed.data;
  const statement = {
    official: official.trim(),
    ...(review(result).warnings.length > 0 && { warningsNote: warningsNote?.trim() }),
    ...(secondEntry && { secondEntry }),
    ...(table && { table }),
  };
  if (!supersedes) return ok(statement);
  const reason = supersedes.reason.trim();
  const old = reason === '' ? refuse('certify:needsReason') : supersedable(folder, supersedes.id);
  if (!old.ok) return old;
  return ok({ ...statement, supersedes: { id: supersedes.id, fingerprint: old.value.logged.fingerprint, reason } });
}

/**
 * Recounts, checks, signs and logs. It takes nothing on trust but the count, and it saves no file: `exportReport`
 * copies the report out of the log. Any refusal, `signal` included, leaves the log as it was.
 */
export async function certify(request: CertifyRequest): Promise<Checked<Certified>> {
  const { folder, passphrase } = request;
  const cleared = clearCount(request.count, request.statement.warningsNote);
  if (!cleared.ok) return cleared;
  const locked = await requireSeal(folder);
  if (!locked.ok) return locked;
  const valid = checkValidity(locked.value.info, new Date().toISOString());
  if (!valid.ok) return valid;

  // Unlocking is slow on purpose, so the pages are laid out meanwhile. Nothing is written until it has succeeded.
  const refused = new AbortController();
  const signal = AbortSignal.any([refused.signal, ...(request.signal ? [request.signal] : [])]);
  const unlocked = unlockSeal(locked.value, passphrase).then((seal) => {
    if (!seal.ok) refused.abort();
    return seal;
  });
  const issue = async (): Promise<Checked<Certified>> => {
    const present = await requireSeal(folder);
    if (!present.ok) return present;
    if (present.value.info.fingerprint !== locked.value.info.fingerprint) return refuse('certify:sealChanged');
    const statement = statementOf(folder, request.statement, cleared.value.result);
    if (!statement.ok) return statement;
    return issueReport({ ...request, signal, statement: statement.value, seal: locked.value, unlocked }, cleared.value);
  };
  const [seal, issued] = await Promise.all([unlocked, asOnlyWriter(folder, issue, signal)]);
  return seal.ok ? issued : seal;
}
