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
  readonly expectedBytes: Buffer;
}

/** In DER, a SHA-256 digest comes after one byte for its type and one for its length. */
const DIGEST_HEADER_BYTES = 2;

function digestOf(parts: readonly Uint8Array[]): Buffer {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest();
}

const derOf = (value: pki.Certificate | pki.ContentInfo): Buffer => Buffer.from(value.toSchema().toBER());
const algorithm = (algorithmId: string): pki.AlgorithmIdentifier => new pki.AlgorithmIdentifier({ algorithmId });

/** Wraps the signed attributes, the signature and the certificates afresh, as Seatwise does when it signs. */
function wrapAgain(signer: pki.SignerInfo, own: pki.Certificate, chain: pki.Certificate[], isRsa: boolean): Buffer {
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

/** The value of a signed attribute in DER, or null if there is no such attribute. */
function signedAttribute({ attributes }: pki.SignedAndUnsignedAttributes, oid: string): Buffer | null {
  const attribute = attributes.find(({ type }) => type === oid);
  return attribute ? Buffer.from(attribute.values[0].toBER()) : null;
}

function readEnvelope(der: Uint8Array): Envelope | null {
  const { content } = pki.ContentInfo.fromBER(new Uint8Array(der));
  const { certificates = [], signerInfos } = new pki.SignedData({ schema: content });
  const [signer] = signerInfos;
  const [own, ...chain] = certificates.filter((certificate) => certificate instanceof pki.Certificate);
  if (!signer?.signedAttrs || !own) return null;
  const certificate = new X509Certificate(derOf(own));

  // PAdES signs the certificate's hash, so that no other certificate for the same key can be put in its place.
  const signedCertificate = signedAttribute(signer.signedAttrs, OID.signingCertificate);
  if (!signedCertificate?.includes(digestOf([certificate.raw]))) return null;

  // The key signs the attributes, and one of the attributes is the digest of the content.
  const attributeBytes = new Uint8Array(signer.signedAttrs.encodedValue);
  const signature = signer.signature.valueBlock.valueHexView;
  const areAttributesSigned = verify('sha256', attributeBytes, certificate.publicKey, signature);
  const signedDigest = signedAttribute(signer.signedAttrs, OID.messageDigest)?.subarray(DIGEST_HEADER_BYTES);
  const isRsa = certificate.publicKey.asymmetricKeyType === 'rsa';
  return {
    signer: describeCertificate(certificate),
    chain: chain.map((link) => new X509Certificate(derOf(link))),
    signs: (parts) => areAttributesSigned && signedDigest !== undefined && signedDigest.equals(digestOf(parts)),
    expectedBytes: wrapAgain(signer, own, chain, isRsa),
  };
}

/** Gives null for anything that is not a signature. The parsers have no way to refuse such input but to throw. */
export function openEnvelope(der: Uint8Array): Envelope | null {
  try {
    return readEnvelope(der);
  } catch {
    return null;
  }
}
