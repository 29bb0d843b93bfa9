import type { KeyObject, X509Certificate } from 'node:crypto';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { sha256 } from '../identity/fingerprint.ts';

export interface CertificateInfo {
  readonly name: string;
  /** SHA-256 of the certificate. This, and not the name, is what identifies a seal. */
  readonly fingerprint: string;
  readonly issuer: string;
  readonly validFrom: string;
  readonly validUntil: string;
}

export interface SealInfo extends CertificateInfo {
  readonly origin: 'created' | 'imported';
  readonly keyType: 'EC' | 'RSA';
  /** The names of the certificates above it. */
  readonly chain: readonly string[];
}

/** The public part of a seal. */
export interface PublicSeal {
  readonly origin: SealInfo['origin'];
  readonly certificate: X509Certificate;
  readonly chain: readonly X509Certificate[];
}

export interface Seal extends PublicSeal {
  readonly key: KeyObject;
}

/** The common name or the organisation, on one line: a certificate may come from anybody. */
function nameIn(parts: NodeJS.Dict<string | string[]> | undefined): string {
  const name = parts?.['CN'] ?? parts?.['O'] ?? Object.values(parts ?? {});
  return [name]
    .flat(2)
    .join(', ')
    .replaceAll(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

function namesOf(certificate: X509Certificate): { name: string; issuer: string } {
  const { subject, issuer } = certificate.toLegacyObject();
  return { name: nameIn({ ...subject }), issuer: nameIn({ ...issuer }) };
}

export const describeCertificate = (certificate: X509Certificate): CertificateInfo => ({
  ...namesOf(certificate),
  fingerprint: sha256(certificate.raw),
  validFrom: new Date(certificate.validFrom).toISOString(),
  validUntil: new Date(certificate.validTo).toISOString(),
});

export const describeSeal = ({ certificate, chain, origin }: PublicSeal): SealInfo => ({
  ...describeCertificate(certificate),
  origin,
  keyType: certificate.publicKey.asymmetricKeyType === 'rsa' ? 'RSA' : 'EC',
  chain: chain.map((link) => namesOf(link).name),
});

export function checkValidity({ validFrom, validUntil }: CertificateInfo, moment: string): Checked<null> {
  if (moment > validUntil) return refuse('seal:expired', {}, { day: validUntil.slice(0, 10) });
  return moment < validFrom ? refuse('seal:notYetValid', {}, { day: validFrom.slice(0, 10) }) : ok(null);
}
