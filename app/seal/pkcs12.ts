import { KeyObject, X509Certificate } from 'node:crypto';
import { isCryptoKey } from 'node:util/types';
import { P12Signer } from '@libpdf/core';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { Seal } from './certificate.ts';
import { loadX509 } from './x509.ts';

const LEAST_RSA_BITS = 2048;

function causeOf(error: unknown): 'wrongPassword' | 'noKey' | 'noCertificate' | 'keyType' | 'unreadable' {
  const message = error instanceof Error ? error.message : '';
  if (/Invalid password|Integrity/.test(message)) return 'wrongPassword';
  if (message.startsWith('No private key')) return 'noKey';
  if (message.startsWith('No certificates')) return 'noCertificate';
  return message.startsWith('Unsupported key') ? 'keyType' : 'unreadable';
}

/** The certificates above `certificate`, nearest first. A file may hold them in any order, and others besides. */
function chainAbove(certificate: X509Certificate, others: readonly X509Certificate[]): X509Certificate[] {
  const rest = others.filter((other) => !other.raw.equals(certificate.raw));
  const issuer = rest.find((other) => certificate.issuer === other.subject && certificate.verify(other.publicKey));
  return issuer ? [issuer, ...chainAbove(issuer, rest)] : [];
}

async function maySign({ raw }: X509Certificate): Promise<boolean> {
  const x509 = await loadX509();
  const allowed = new x509.X509Certificate(new Uint8Array(raw)).getExtension(x509.KeyUsagesExtension);
  const { digitalSignature, nonRepudiation } = x509.KeyUsageFlags;
  return !allowed || (allowed.usages & (digitalSignature | nonRepudiation)) !== 0;
}

async function sealOf(signer: P12Signer): Promise<Checked<Seal>> {
  // The library decrypts the key as an extractable one, but offers no accessor for it.
  const cryptoKey: unknown = Reflect.get(signer, 'privateKey');
  if (!isCryptoKey(cryptoKey)) throw new TypeError('The PKCS#12 reader gave no key');
  const key = KeyObject.from(cryptoKey);
  const all = [signer.certificate, ...signer.certificateChain].map((der) => new X509Certificate(der));
  const certificate = all.find((candidate) => candidate.checkPrivateKey(key));
  if (!certificate) return refuse('seal:pkcs12.noCertificate');
  const bits = key.asymmetricKeyDetails?.modulusLength ?? LEAST_RSA_BITS;
  if (bits < LEAST_RSA_BITS) return refuse('seal:pkcs12.weak', {}, { bits, least: LEAST_RSA_BITS });
  if (!(await maySign(certificate))) return refuse('seal:pkcs12.notForSigning');
  return ok({ origin: 'imported', certificate, chain: chainAbove(certificate, all), key });
}

export const sealFromPkcs12 = (bytes: Uint8Array, password: string): Promise<Checked<Seal>> =>
  P12Signer.create(new Uint8Array(bytes), password).then(sealOf, (error: unknown) =>
    refuse(`seal:pkcs12.${causeOf(error)}`),
  );
