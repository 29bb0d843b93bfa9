import type { Count } from '../../core/count/schema.ts';
import { ok, type Checked } from '../../core/problem.ts';
import { parseFingerprint } from '../../forms/typed-fingerprint.ts';
import type { CertificationRecord } from '../certify/record.ts';
import { readBytes } from '../files/read.ts';
import { sha256 } from '../identity/fingerprint.ts';
import { logFile, readLog } from '../log/connection.ts';
import { countFinder, lastCountId, type LoggedCount } from '../log/counts.ts';
import type { CertificateInfo } from '../seal/certificate.ts';
import { sealHistory, showSeal } from '../seal/seal.ts';
import { examineReport } from './examine.ts';
import { finding, type Finding } from './finding.ts';

export interface Verification {
  /** `unknownSeal` is a sound report that anybody could have made. */
  readonly verdict: 'verified' | 'unknownSeal' | 'superseded' | 'failed';
  readonly findings: readonly Finding[];
  readonly signer: CertificateInfo | null;
  readonly record: CertificationRecord | null;
  readonly count: Count | null;
}

const LARGEST_REPORT = 500 * 2 ** 20;
const TOPICS: readonly Finding['topic'][] = ['signature', 'seal', 'count', 'recount', 'log'];

/** An empty file is a report that fails, like any other that was cut short. */
export async function readReport(file: string): Promise<Checked<Uint8Array>> {
  const bytes = await readBytes(file, LARGEST_REPORT);
  return !bytes.ok && bytes.problems[0]?.code === 'files:empty' ? ok(new Uint8Array()) : bytes;
}

/** A seal that was replaced may have been lost or stolen, so it vouches only for what the log holds. */
async function sealFinding(folder: string, signer: CertificateInfo, isLogged: boolean): Promise<Finding> {
  const { name, fingerprint } = signer;
  const present = await showSeal(folder);
  const history = sealHistory(folder);
  const logged = history.ok ? history.value.map(({ details }) => details.fingerprint) : [];
  const current = (present.ok ? present.value?.fingerprint : undefined) ?? logged.at(-1);
  if (fingerprint === current) return finding('seal', 'good', 'known', { name });
  if (!logged.includes(fingerprint)) return finding('seal', 'caution', 'unknown', { name });
  return isLogged ? finding('seal', 'good', 'former', { name }) : finding('seal', 'caution', 'retired', { name });
}

const expectedFinding = ({ name, fingerprint }: CertificateInfo, expected: string): Finding =>
  fingerprint === expected
    ? finding('seal', 'good', 'expected', { name })
    : finding('seal', 'bad', 'unexpected', { name });

function logFinding(folder: string, id: number, reportHash: string): Finding {
  const found = readLog(logFile(folder), (db): Checked<Finding> => {
    const find = countFinder(db);
    const logged: Checked<LoggedCount | null> = id > lastCountId(db) ? ok(null) : find(id);
    if (!logged.ok) return logged;
    if (logged.value?.sha256.report !== reportHash) return ok(finding('log', 'caution', 'absent'));
    const { supersededBy } = logged.value;
    if (supersededBy === null) return ok(finding('log', 'good', 'held', { id: String(id) }));
    const newer = find(supersededBy);
    if (!newer.ok) return newer;
    const values = { id: String(id), by: String(supersededBy), reason: newer.value.supersedes?.reason ?? '' };
    return ok(finding('log', 'caution', 'superseded', values));
  });
  return found.ok ? found.value : finding('log', 'caution', 'unreadable');
}

function verdictOf(findings: readonly Finding[]): Verification['verdict'] {
  if (findings.some(({ state }) => state === 'bad')) return 'failed';
  if (findings.some(({ answer }) => answer === 'superseded')) return 'superseded';
  return findings.some(({ topic, state }) => topic === 'seal' && state === 'good') ? 'verified' : 'unknownSeal';
}

/** Needs no log and no seal, and writes nothing. `expected` is the fingerprint that the authority published. */
export async function verifyReport(
  folder: string,
  bytes: Uint8Array,
  expected?: string,
): Promise<Checked<Verification>> {
  const wanted = expected === undefined ? ok(null) : parseFingerprint(expected);
  if (!wanted.ok) return wanted;
  const { signer, contents, findings: own } = await examineReport(bytes);
  const inLog = contents && logFinding(folder, contents.record.certification.id, sha256(bytes));
  const findings = [...own, ...(inLog ? [inLog] : [])];
  if (signer && !own.some(({ topic }) => topic === 'seal')) {
    const isLogged = inLog?.answer === 'held' || inLog?.answer === 'superseded';
    findings.push(wanted.value ? expectedFinding(signer, wanted.value) : await sealFinding(folder, signer, isLogged));
  }
  return ok({
    verdict: verdictOf(findings),
    findings: findings.toSorted((a, b) => TOPICS.indexOf(a.topic) - TOPICS.indexOf(b.topic)),
    signer,
    record: contents?.record ?? null,
    count: contents?.count ?? null,
  });
}

export async function verifyFile(folder: string, file: string, expected?: string): Promise<Checked<Verification>> {
  const bytes = await readReport(file);
  return bytes.ok ? verifyReport(folder, bytes.value, expected) : bytes;
}
