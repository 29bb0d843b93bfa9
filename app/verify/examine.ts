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

export interface Contents {
  readonly record: CertificationRecord;
  readonly count: Count;
  readonly result: unknown;
}

/** What a report shows by itself, with no log and no known seal. */
export interface Examination {
  readonly findings: readonly Finding[];
  /** Only where the signature is valid: a broken one says nothing of who made it. */
  readonly signer: CertificateInfo | null;
  readonly contents: Contents | null;
}

const laterRecord = z.object({ format: z.string().regex(/^seatwise\.certification\/\d+$/) });

function contentsOf(attached: Attachments): Contents | Finding {
  if (typeof attached === 'string') return finding('count', 'bad', attached);
  const format = laterRecord.safeParse(attached.record).data?.format ?? RECORD_FORMAT;
  if (format !== RECORD_FORMAT) return finding('count', 'bad', 'newer');
  const record = recordSchema.safeParse(attached.record);
  if (!record.success) return finding('count', 'bad', 'unreadable');
  const count = parseCount(attached.count);
  if (!count.ok) return finding('count', 'bad', 'invalid');
  return { record: record.data, count: count.value, result: attached.result };
}

/** The pages print the seal that the record names, so it must be the one that signed. */
function sealFaults(signature: SignatureCheck, { certification, chain }: CertificationRecord): Finding[] {
  if (signature.status !== 'valid') return [];
  const { signer } = signature;
  const isNamed = signer.fingerprint === certification.seal.fingerprint && signature.chain.join() === chain.join();
  if (!isNamed) return [finding('seal', 'bad', 'notTheOneNamed', { name: signer.name })];
  const wasValid = checkValidity(signer, certification.certifiedAt).ok;
  return wasValid ? [] : [finding('seal', 'bad', 'notValidThen', { name: signer.name })];
}

export async function examineReport(bytes: Uint8Array): Promise<Examination> {
  const signature = checkSignature(bytes);
  const signer = signature.status === 'valid' ? signature.signer : null;
  const signed = finding('signature', signer ? 'good' : 'bad', signature.status);
  if (signature.status === 'notPdf') return { findings: [signed], signer, contents: null };

  const contents = contentsOf(await readAttachments(bytes));
  if ('topic' in contents) return { findings: [signed, contents], signer, contents: null };
  const { count, record, result } = contents;
  const matches = fingerprintOf(count) === record.fingerprint;
  const counted = matches ? finding('count', 'good', 'matches') : finding('count', 'bad', 'differs');
  return { findings: [signed, ...sealFaults(signature, record), counted, recount(count, result)], signer, contents };
}
