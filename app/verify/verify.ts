import type { Database } from 'better-sqlite3';
import type { Count } from '../../core/count/schema.ts';
import { ok, type Checked } from '../../core/problem.ts';
import { parseFingerprint } from '../../forms/typed-fingerprint.ts';
import type { CertificationRecord } from '../certify/record.ts';
import { readBytes } from '../files/read.ts';
import { sha256 } from '../identity/fingerprint.ts';
import { logFile, readLog } from '../log/connection.ts';
import { countFinder, lastCountId } from '../log/counts.ts';
import type { CertificateInfo } from '../seal/certificate.ts';
import { sealHistory, showSeal } from '../seal/seal.ts';
import { examineReport } from './examine.ts';
import { finding, isFailure, TOPICS, type Finding } from './finding.ts';

export interface Verification {
  /** `unknownSeal` is a sound report that anybody could have made. */
  readonly verdict: 'verified' | 'unknownSeal' | 'superseded' | 'failed';
  readonly findings: readonly Finding[];
  readonly signer: CertificateInfo | null;
  readonly record: CertificationRecord | null;
  readonly count: Count | null;
}

const LARGEST_REPORT = 500 * 2 ** 20;

/** An empty file is a report that fails, like any other that was cut short. */
export async function readReport(file: string): Promise<Checked<Uint8Array>> {
  const bytes = await readBytes(file, LARGEST_REPORT);
  const isEmpty = !bytes.ok && bytes.problems[0]?.code === 'files:empty';
  return isEmpty ? ok(new Uint8Array()) : bytes;
}

/** A seal that was replaced may have been lost or stolen, so it vouches only for the reports that the log holds. */
async function ownSealFinding(folder: string, signer: CertificateInfo, isReportLogged: boolean): Promise<Finding> {
  const { name, fingerprint } = signer;
  const stored = await showSeal(folder);
  const storedFingerprint = stored.ok ? stored.value?.fingerprint : undefined;
  const history = sealHistory(folder);
  const loggedFingerprints = history.ok ? history.value.map(({ details }) => details.fingerprint) : [];
  // A log that was restored on another computer comes without its seal, but still says which seal is the present one.
  const presentFingerprint = storedFingerprint ?? loggedFingerprints.at(-1);

  if (fingerprint === presentFingerprint) return finding('good', 'verify:seal.known', { name });
  if (!loggedFingerprints.includes(fingerprint)) return finding('caution', 'verify:seal.unknown', { name });
  if (isReportLogged) return finding('good', 'verify:seal.former', { name });
  return finding('caution', 'verify:seal.retired', { name });
}

function publishedSealFinding({ name, fingerprint }: CertificateInfo, publishedFingerprint: string): Finding {
  if (fingerprint === publishedFingerprint) return finding('good', 'verify:seal.expected', { name });
  return finding('bad', 'verify:seal.unexpected', { name });
}

function lookUpReport(db: Database, id: number, reportHash: string): Checked<Finding> {
  const findCount = countFinder(db);
  if (id > lastCountId(db)) return ok(finding('caution', 'verify:log.absent'));
  const logged = findCount(id);
  if (!logged.ok) return logged;
  if (logged.value.sha256.report !== reportHash) return ok(finding('caution', 'verify:log.absent'));

  const { supersededBy } = logged.value;
  if (supersededBy === null) return ok(finding('good', 'verify:log.held', { id: String(id) }));
  const correction = findCount(supersededBy);
  if (!correction.ok) return correction;
  const reason = correction.value.supersedes?.reason ?? '';
  return ok(finding('caution', 'verify:log.superseded', { id: String(id), by: String(supersededBy), reason }));
}

/** A report stands by itself, so a log that cannot be read is only noted. */
function logFinding(folder: string, { certification }: CertificationRecord, report: Uint8Array): Finding {
  const reportHash = sha256(report);
  const found = readLog(logFile(folder), (db) => lookUpReport(db, certification.id, reportHash));
  return found.ok ? found.value : finding('caution', 'verify:log.unreadable');
}

function verdictOf(findings: readonly Finding[]): Verification['verdict'] {
  if (findings.some(isFailure)) return 'failed';
  if (findings.some(({ code }) => code === 'verify:log.superseded')) return 'superseded';
  const isSealTrusted = findings.some(({ topic, state }) => topic === 'seal' && state === 'good');
  return isSealTrusted ? 'verified' : 'unknownSeal';
}

const byTopic = (a: Finding, b: Finding): number => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic);

/** Needs no log and no seal, and writes nothing. `expected` is the fingerprint that the authority published. */
export async function verifyReport(
  folder: string,
  bytes: Uint8Array,
  expected?: string,
): Promise<Checked<Verification>> {
  const published = expected === undefined ? ok(null) : parseFingerprint(expected);
  if (!published.ok) return published;

  const examination = await examineReport(bytes);
  const { signer, contents } = examination;
  const findings = [...examination.findings];

  const inLog = contents ? logFinding(folder, contents.record, bytes) : null;
  if (inLog) findings.push(inLog);

  // The examination speaks of the seal only to fail it, and then it no longer matters whose seal it is.
  const hasSealFailed = findings.some(({ topic }) => topic === 'seal');
  if (signer && !hasSealFailed) {
    const isReportLogged = inLog?.code === 'verify:log.held' || inLog?.code === 'verify:log.superseded';
    const sealFinding = published.value
      ? publishedSealFinding(signer, published.value)
      : await ownSealFinding(folder, signer, isReportLogged);
    findings.push(sealFinding);
  }

  return ok({
    verdict: verdictOf(findings),
    findings: findings.toSorted(byTopic),
    signer,
    record: contents?.record ?? null,
    count: contents?.count ?? null,
  });
}

export async function verifyFile(folder: string, file: string, expected?: string): Promise<Checked<Verification>> {
  const bytes = await readReport(file);
  if (!bytes.ok) return bytes;
  return verifyReport(folder, bytes.value, expected);
}
