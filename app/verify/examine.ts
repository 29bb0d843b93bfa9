import { z } from 'zod';
import { parseCount } from '../../core/count/parse.ts';
import type { Count } from '../../core/count/schema.ts';
import { RECORD_FORMAT, recordSchema, type CertificationRecord } from '../certify/record.ts';
import { fingerprintOf } from '../identity/fingerprint.ts';
import { checkValidity, type CertificateInfo } from '../seal/certificate.ts';
import { readAttachments, type Attachments } from './attachments.ts';
import { finding, type Finding } from './finding.ts';
import { recount } from './recount.ts';
import { checkSignature, type SignatureCheck } from './signature.ts';

/** What a report carries. The result is left as it was found, because the recount is what judges it. */
export interface Contents {
  readonly record: CertificationRecord;
  readonly count: Count;
  readonly result: unknown;
}

/** What a report shows by itself, with no log and no known seal. */
export interface Examination {
  readonly findings: readonly Finding[];
  /** It is given only where the signature is valid, because a broken one says nothing of who made it. */
  readonly signer: CertificateInfo | null;
  readonly contents: Contents | null;
}

const recordOfAnyVersion = z.object({ format: z.string().regex(/^seatwise\.certification\/\d+$/) });

function isFromLaterVersion(record: unknown): boolean {
  const parsed = recordOfAnyVersion.safeParse(record);
  return parsed.success && parsed.data.format !== RECORD_FORMAT;
}

/** The contents, or the finding that says why there are none. */
function contentsOf(attached: Attachments): Contents | Finding {
  if (attached === 'absent') return finding('bad', 'verify:count.absent');
  if (attached === 'unreadable') return finding('bad', 'verify:count.unreadable');
  if (isFromLaterVersion(attached.record)) return finding('bad', 'verify:count.newer');
  const record = recordSchema.safeParse(attached.record);
  if (!record.success) return finding('bad', 'verify:count.unreadable');
  const count = parseCount(attached.count);
  if (!count.ok) return finding('bad', 'verify:count.invalid');
  return { record: record.data, count: count.value, result: attached.result };
}

/** The pages print the seal that the record names, so it must be the one that signed. */
function sealFailures(signature: SignatureCheck, { certification, chain }: CertificationRecord): Finding[] {
  if (signature.status !== 'valid') return [];
  const { signer } = signature;
  const isNamedSeal = signer.fingerprint === certification.seal.fingerprint;
  const isNamedChain = signature.chain.join() === chain.join();
  if (!isNamedSeal || !isNamedChain) return [finding('bad', 'verify:seal.notTheOneNamed', { name: signer.name })];
  const wasValid = checkValidity(signer, certification.certifiedAt).ok;
  return wasValid ? [] : [finding('bad', 'verify:seal.notValidThen', { name: signer.name })];
}

function fingerprintFinding({ count, record }: Contents): Finding {
  const matches = fingerprintOf(count) === record.fingerprint;
  return matches ? finding('good', 'verify:count.matches') : finding('bad', 'verify:count.differs');
}

export async function examineReport(bytes: Uint8Array): Promise<Examination> {
  const signature = checkSignature(bytes);
  const signer = signature.status === 'valid' ? signature.signer : null;
  const signatureFinding = finding(signer ? 'good' : 'bad', `verify:signature.${signature.status}`);
  if (signature.status === 'notPdf') return { findings: [signatureFinding], signer, contents: null };

  const attached = await readAttachments(bytes);
  const contents = contentsOf(attached);
  if ('topic' in contents) return { findings: [signatureFinding, contents], signer, contents: null };

  const findings = [
    signatureFinding,
    ...sealFailures(signature, contents.record),
    fingerprintFinding(contents),
    recount(contents.count, contents.result),
  ];
  return { findings, signer, contents };
}
