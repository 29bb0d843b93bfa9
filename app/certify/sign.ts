import { sign } from 'node:crypto';
import { PDF, type Signer } from '@libpdf/core';
import type { Seal } from '../seal/certificate.ts';

/** The room that the signature itself and its attributes need, beside the certificates. */
const SIGNATURE_BYTES = 4096;

function signerOf({ certificate, chain, key }: Seal): Signer {
  const isRsa = key.asymmetricKeyType === 'rsa';
  return {
    certificate: new Uint8Array(certificate.raw),
    certificateChain: chain.map(({ raw }) => new Uint8Array(raw)),
    keyType: isRsa ? 'RSA' : 'EC',
    signatureAlgorithm: isRsa ? 'RSASSA-PKCS1-v1_5' : 'ECDSA',
    sign: (data) => Promise.resolve(new Uint8Array(sign('sha256', data, key))),
  };
}

/** A PAdES B-B signature over the whole file. It asks no time-stamp or revocation server. */
export async function signPdf(unsigned: Uint8Array, seal: Seal, signedAt: string): Promise<Uint8Array> {
  const certificates = [seal.certificate, ...seal.chain];
  const certificateBytes = certificates.reduce((size, { raw }) => size + raw.length, 0);
  const pdf = await PDF.load(unsigned);
  const { bytes } = await pdf.sign({
    signer: signerOf(seal),
    subFilter: 'ETSI.CAdES.detached',
    digestAlgorithm: 'SHA-256',
    signingTime: new Date(signedAt),
    estimatedSize: certificateBytes + SIGNATURE_BYTES,
  });
  return bytes;
}
