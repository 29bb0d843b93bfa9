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
import { ATTACHED, RECORD_FORMAT, type CertificationRecord } from './record.ts';

export interface Cleared {
  readonly result: Result;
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

interface Order extends RenderOptions {
  readonly folder: string;
  readonly settings: ReportSettings;
  readonly statement: Statement;
  readonly seal: PublicSeal;
  /** The seal with its key, or why the passphrase did not give it. */
  readonly unlocked: Promise<Checked<Seal>>;
}

/** The head for the report to name. A seal that the log does not know, as after a restore, is noted first. */
async function headUnder(file: string, seal: SealInfo, { unlocked }: Order): Promise<Checked<Head>> {
  const head = writableHead(file);
  const event = head.ok ? readLog(file, (db) => sealEvent(db, seal)) : head;
  if (!event.ok) return event;
  const { value } = event;
  if (!value) return head;
  const key = await unlocked;
  return key.ok ? writeLog(file, (db) => append(db, value)) : key;
}

async function nextRecord(order: Order, fingerprint: string): Promise<Checked<CertificationRecord>> {
  const { seal } = order;
  const file = logFile(order.folder);
  const info = describeSeal(seal);
  const valid = checkValidity(info, new Date().toISOString());
  const head = valid.ok ? await headUnder(file, info, order) : valid;
  if (!head.ok) return head;
  return readLog(file, (db) =>
    ok({
      format: RECORD_FORMAT,
      fingerprint,
      statement: order.statement,
      certification: {
        id: lastCountId(db) + 1,
        certifiedAt: new Date().toISOString(),
        appVersion: APP_VERSION,
        seal: { name: info.name, fingerprint: info.fingerprint },
        logHead: head.value,
      },
      chain: seal.chain.map(({ raw }) => sha256(raw)),
    }),
  );
}

async function signedReport(
  { settings, signal, onProgress, unlocked }: Order,
  { result, countText, resultText }: Cleared,
  record: CertificationRecord,
): Promise<Checked<Uint8Array>> {
  const { fingerprint, statement, certification } = record;
  const attachments = [
    { name: ATTACHED.count, text: countText },
    { name: ATTACHED.result, text: resultText },
    { name: ATTACHED.record, text: jsonText(record) },
  ];
  const job = { count: result.count, fingerprint, settings, statement, certification, attachments };
  const [unsigned, seal, { signPdf }, { examineReport }] = await Promise.all([
    renderReport(job, { signal, onProgress }),
    unlocked,
    import('./sign.ts'),
    import('../verify/examine.ts'),
  ]);
  if (!seal.ok) return seal;
  if (!unsigned.ok) return unsigned;
  const report = await signPdf(unsigned.value, seal.value, certification.certifiedAt);
  // The log is never mended, so a report that would not verify must not enter it.
  const fault = (await examineReport(report)).findings.find(({ state }) => state === 'bad');
  return fault ? refuseAll([problem('certify:unverifiable'), problem(fault.code, {}, fault.values)]) : ok(report);
}

/** Makes, signs and logs the report. The caller is the folder's only writer, so the head cannot move meanwhile. */
export async function issueReport(order: Order, cleared: Cleared): Promise<Checked<Certified>> {
  const { result, countText, resultText } = cleared;
  const fingerprint = sha256(countText);
  const record = await nextRecord(order, fingerprint);
  if (!record.ok) return record;
  const report = await signedReport(order, cleared, record.value);
  if (!report.ok) return report;

  const documents = { count: countText, result: resultText, report: report.value };
  const file = logFile(order.folder);
  const logged = await writeLog(file, (db) => insertCount(db, result.count, record.value, documents), order.signal);
  if (!logged.ok) return logged;
  const { id, certifiedAt, seal: sealed } = record.value.certification;
  const totals = result.totals.map(({ name, seats }) => ({ name, seats }));
  return ok({ id, fingerprint, certifiedAt, seal: sealed, totals });
}
