import { KeyObject, webcrypto, X509Certificate } from 'node:crypto';
import type { Seal } from './certificate.ts';
import { loadX509 } from './x509.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const DAY_MS = 24 * 60 * 60 * 1000;
const VALID_DAYS = 3653;

/** A new key with a certificate in `name`. It starts a day early, to allow for a clock that is later put right. */
export async function selfSignedSeal(name: string, now: Date = new Date()): Promise<Seal> {
  const x509 = await loadX509();
  const keys = await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const { digitalSignature, nonRepudiation } = x509.KeyUsageFlags;
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    // Typed as a string, so that commas, quotes and a leading # are part of the name.
    name: new x509.Name([{ CN: [{ utf8String: name }] }]),
    notBefore: new Date(now.getTime() - DAY_MS),
    notAfter: new Date(now.getTime() + VALID_DAYS * DAY_MS),
    signingAlgorithm: ALGORITHM,
    keys,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(digitalSignature | nonRepudiation, true),
    ],
  });
  return {
    origin: 'created',
    certificate: new X509Certificate(Buffer.from(certificate.rawData)),
    chain: [],
    key: KeyObject.from(keys.privateKey),
  };
}
