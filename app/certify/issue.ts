import { ok, problem, refuseAll, type Checked } from '../../core/problem.ts';
import type { Result } from '../../core/result/result.ts';
import type { ReportSettings, Statement } from '../../templates/report-job.ts';
import { jsonText } from '../files/json.ts';
import { sha256 } from '../identity/fingerprint.ts';
import { append } from '../log/chain.ts';
import { logFile, readLog, writableHead, writeLog } from '../log/connection.ts';
import { insertCount, lastCountId } from '../log/counts.ts';
import type { Head } from '../log/events.ts';
import { sealEvent } from '../log/seals.ts';
import { renderReport, type RenderOptions } from '../report/render.ts';
import { checkValidity, describeSeal, type PublicSeal, type Seal, type SealInfo } from '../seal/certificate.ts';
import { APP_VERSION } from '../identity/version.ts';
import { isFailure, problemOf } from '../verify/finding.ts';
import { ATTACHED, RECORD_FORMAT, type CertificationRecord } from './record.ts';

/** A count that has been recounted and independently checked, with nothing left that blocks certifying. */
export interface ClearedCount {
  readonly result: Result;
  /** The count and the result as JSON, exactly as the report carries them and the log keeps them. */
  readonly countText: string;
  readonly resultText: string;
}

export interface Certified {
  /** The count's number in the log. */
  readonly id: number;
  readonly fingerprint: string;
  readonly certifiedAt: string;
  readonly seal: { readonly name: string; readonly fingerprint: string };
  readonly totals: readonly { readonly name: string; readonly seats: number }[];
}

interface ReportRequest extends RenderOptions {
  readonly folder: string;
  readonly settings: ReportSettings;
  readonly statement: Statement;
  readonly seal: PublicSeal;
  /** The seal with its key, or why the passphrase did not give it. */
  readonly unlocking: Promise<Checked<Seal>>;
}

/** The head for the report to name. A seal that the log does not know, as after a restore, is noted first. */
async function headAfterNotingSeal(file: string, seal: SealInfo, { unlocking }: ReportRequest): Promise<Checked<Head>> {
  const head = writableHead(file);
  if (!head.ok) return head;
  const needed = readLog(file, (db) => sealEvent(db, seal));
  if (!needed.ok) return needed;
  const event = needed.value;
  if (event === null) return head;

  // Only somebody who knows the passphrase may make this the log's seal.
  const unlocked = await unlocking;
  if (!unlocked.ok) return unlocked;
  return writeLog(file, (db) => append(db, event));
}

async function nextRecord(request: ReportRequest, fingerprint: string): Promise<Checked<CertificationRecord>> {
  const file = logFile(request.folder);
  const seal = describeSeal(request.seal);
  // The certificate may have run out during the wait for the lock.
  const validity = checkValidity(seal, new Date().toISOString());
  if (!validity.ok) return validity;
  const head = await headAfterNotingSeal(file, seal, request);
  if (!head.ok) return head;
  const lastId = readLog(file, (db) => ok(lastCountId(db)));
  if (!lastId.ok) return lastId;

  return ok({
    format: RECORD_FORMAT,
    fingerprint,
    statement: request.statement,
    certification: {
      id: lastId.value + 1,
      certifiedAt: new Date().toISOString(),
      appVersion: APP_VERSION,
      seal: { name: seal.name, fingerprint: seal.fingerprint },
      logHead: head.value,
    },
    chain: request.seal.chain.map(({ raw }) => sha256(raw)),
  });
}

async function signedReport(
  { settings, signal, onProgress, unlocking }: ReportRequest,
  { result, countText, resultText }: ClearedCount,
  record: CertificationRecord,
): Promise<Checked<Uint8Array>> {
  const { fingerprint, statement, certification } = record;
  const attachments = [
    { name: ATTACHED.count, text: countText },
    { name: ATTACHED.result, text: resultText },
    { name: ATTACHED.record, text: jsonText(record) },
  ];
  const job = { count: result.count, fingerprint, settings, statement, certification, attachments };
  // The libraries that sign and verify are slow to load, so they load while the pages are laid out.
  const [unsigned, seal, { signPdf }, { examineReport }] = await Promise.all([
    renderReport(job, { signal, onProgress }),
    unlocking,
    import('./sign.ts'),
    import('../verify/examine.ts'),
  ]);
  if (!seal.ok) return seal;
  if (!unsigned.ok) return unsigned;
  const report = await signPdf(unsigned.value, seal.value, certification.certifiedAt);

  // The log is never mended, so a report that would not verify must not enter it.
  const { findings } = await examineReport(report);
  const failure = findings.find(isFailure);
  if (failure) return refuseAll([problem('certify:unverifiable'), problemOf(failure)]);
  return ok(report);
}

/** Makes, signs and logs the report. The caller is the folder's only writer, so the head cannot move meanwhile. */
export async function issueReport(request: ReportRequest, cleared: ClearedCount): Promise<Checked<Certified>> {
  const { result, countText, resultText } = cleared;
  const fingerprint = sha256(countText);
  const record = await nextRecord(request, fingerprint);
  if (!record.ok) return record;
  const report = await signedReport(request, cleared, record.value);
  if (!report.ok) return report;

  const documents = { count: countText, result: resultText, report: report.value };
  const file = logFile(request.folder);
  const logged = await writeLog(file, (db) => insertCount(db, result.count, record.value, documents), request.signal);
  if (!logged.ok) return logged;

  const { id, certifiedAt, seal } = record.value.certification;
  const totals = result.totals.map(({ name, seats }) => ({ name, seats }));
  return ok({ id, fingerprint, certifiedAt, seal, totals });
}
