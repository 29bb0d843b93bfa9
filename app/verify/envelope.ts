import { createHash, verify, X509Certificate } from 'node:crypto';
import * as pki from 'pkijs';
import { describeCertificate, type CertificateInfo } from '../seal/certificate.ts';

const OID = {
  sha256: '2.16.840.1.101.3.4.2.1',
  messageDigest: '1.2.840.113549.1.9.4',
  signingCertificate: '1.2.840.113549.1.9.16.2.47',
  rsaWithSha256: '1.2.840.113549.1.1.11',
  ecdsaWithSha256: '1.2.840.10045.4.3.2',
} as const;

/** A CMS signature, opened. */
export interface Envelope {
  readonly signer: CertificateInfo;
  /** The other certificates that it carries. */
  readonly chain: readonly X509Certificate[];
  /** Whether the certificate's key signed this content. */
  readonly signs: (content: readonly Uint8Array[]) => boolean;
  /** The envelope as Seatwise writes it. No signature covers its own wrapping, so the wrapping is compared. */
  readonly expected: Buffer;
}

const TAG_AND_LENGTH = 2;

const digestOf = (parts: readonly Uint8Array[]): Buffer =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
const derOf = (value: pki.Certificate | pki.ContentInfo): Buffer => Buffer.from(value.toSchema().toBER());
const algorithm = (algorithmId: string): pki.AlgorithmIdentifier => new pki.AlgorithmIdentifier({ algorithmId });

function rewrapped(signer: pki.SignerInfo, own: pki.Certificate, chain: pki.Certificate[], isRsa: boolean): Buffer {
  const signerInfo = new pki.SignerInfo({
    version: 1,
    sid: new pki.IssuerAndSerialNumber({ issuer: own.issuer, serialNumber: own.serialNumber }),
    digestAlgorithm: algorithm(OID.sha256),
    signedAttrs: signer.signedAttrs,
    signatureAlgorithm: algorithm(isRsa ? OID.rsaWithSha256 : OID.ecdsaWithSha256),
    signature: signer.signature,
  });
  const signedData = new pki.SignedData({
    version: 1,
    encapContentInfo: new pki.EncapsulatedContentInfo({ eContentType: pki.ContentInfo.DATA }),
    digestAlgorithms: [algorithm(OID.sha256)],
    certificates: [own, ...chain],
    signerInfos: [signerInfo],
  });
  return derOf(new pki.ContentInfo({ contentType: pki.ContentInfo.SIGNED_DATA, content: signedData.toSchema() }));
}

function readEnvelope(der: Uint8Array): Envelope | null {
  const { certificates = [], signerInfos } = new pki.SignedData({
    schema: pki.ContentInfo.fromBER(new Uint8Array(der)).content,
  });
  const [signer] = signerInfos;
  const [own, ...chain] = certificates.filter((certificate) => certificate instanceof pki.Certificate);
  if (!signer?.signedAttrs || !own) return null;
  const certificate = new X509Certificate(derOf(own));
  const { attributes, encodedValue } = signer.signedAttrs;
  const attribute = (oid: string): Buffer =>
    Buffer.from(attributes.find(({ type }) => type === oid)?.values[0].toBER());
  // PAdES signs the certificate's hash, so that no other certificate for the same key can be put in its place.
  if (!attribute(OID.signingCertificate).includes(digestOf([certificate.raw]))) return null;
  const signature = signer.signature.valueBlock.valueHexView;
  const isSigned = verify('sha256', new Uint8Array(encodedValue), certificate.publicKey, signature);
  return {
    signer: describeCertificate(certificate),
    chain: chain.map((link) => new X509Certificate(derOf(link))),
    signs: (content) => isSigned && attribute(OID.messageDigest).subarray(TAG_AND_LENGTH).equals(digestOf(content)),
    expected: rewrapped(signer, own, chain, certificate.publicKey.asymmetricKeyType === 'rsa'),
  };
}

/** Null for anything that is not a signature. The parsers throw on such input. */
export function openEnvelope(der: Uint8Array): Envelope | null {
  try {
    return readEnvelope(der);
  } catch {
    return null;
  }
}
