import { createCipheriv, createDecipheriv, createPrivateKey, randomBytes, scrypt, X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { jsonText, parseJson } from '../files/json.ts';
import { readBytes } from '../files/read.ts';
import { canonicalJson } from '../identity/fingerprint.ts';
import { describeSeal, type PublicSeal, type Seal, type SealInfo } from './certificate.ts';

export const sealFile = (folder: string): string => join(folder, 'seal.json');

const SEAL_FORMAT = 'seatwise.seal/1';

/** scrypt's N is 2 to this power: with r = 8, 128 MB for every guess at the passphrase. */
const COST = 17;

const storedSchema = z.object({
  format: z.literal(SEAL_FORMAT),
  origin: z.enum(['created', 'imported']),
  certificate: z.base64(),
  chain: z.array(z.base64()),
  /** PKCS#8 under AES-256-GCM. */
  key: z.object({
    cost: z.int().min(1).max(20),
    salt: z.base64(),
    nonce: z.base64().length(16),
    tag: z.base64().length(24),
    encrypted: z.base64(),
  }),
});

export interface LockedSeal extends PublicSeal {
  readonly info: SealInfo;
  readonly lockedKey: z.infer<typeof storedSchema>['key'];
}

const bytesOf = (base64: string): Buffer => Buffer.from(base64, 'base64');
const base64Of = (bytes: Buffer): string => bytes.toString('base64');

/** The same passphrase can reach us composed or decomposed, depending on the keyboard. */
const deriveKey = (passphrase: string, salt: Buffer, cost: number): Promise<Buffer> =>
  new Promise((resolve, reject) => {
    const options = { N: 2 ** cost, r: 8, p: 1, maxmem: 2 ** (cost + 11) + 2 ** 20 };
    scrypt(passphrase.normalize('NFC'), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });

/** Authenticated with the key, so that the certificates cannot be swapped under it. */
const publicPart = ({ origin, certificate, chain }: PublicSeal): object => ({
  format: SEAL_FORMAT,
  origin,
  certificate: base64Of(certificate.raw),
  chain: chain.map(({ raw }) => base64Of(raw)),
});

/** The text of the seal's file. */
export async function lockSeal(seal: Seal, passphrase: string, cost: number = COST): Promise<string> {
  const [salt, nonce] = [randomBytes(16), randomBytes(12)];
  const cipher = createCipheriv('aes-256-gcm', await deriveKey(passphrase, salt, cost), nonce);
  cipher.setAAD(Buffer.from(canonicalJson(publicPart(seal))));
  const encrypted = Buffer.concat([cipher.update(seal.key.export({ type: 'pkcs8', format: 'der' })), cipher.final()]);
  const parts = Object.entries({ salt, nonce, tag: cipher.getAuthTag(), encrypted });
  const key = { cost, ...Object.fromEntries(parts.map(([name, bytes]) => [name, base64Of(bytes)])) };
  return jsonText({ ...publicPart(seal), key });
}

function lockedSealOf(data: unknown): LockedSeal | null {
  try {
    const { origin, certificate, chain, key } = storedSchema.parse(data);
    const read = (base64: string): X509Certificate => new X509Certificate(bytesOf(base64));
    const seal = { origin, certificate: read(certificate), chain: chain.map(read) };
    return { ...seal, info: describeSeal(seal), lockedKey: key };
  } catch {
    return null;
  }
}

/** Null where there is no seal yet. */
export async function readSeal(folder: string): Promise<Checked<LockedSeal | null>> {
  const file = sealFile(folder);
  const bytes = await readBytes(file);
  const cause = bytes.ok ? undefined : bytes.problems[0]?.code;
  if (cause === 'files:ENOENT') return ok(null);
  if (!bytes.ok && cause !== 'files:empty') return bytes;
  const data = bytes.ok ? parseJson(bytes.value) : bytes;
  const seal = data.ok ? lockedSealOf(data.value) : null;
  return seal ? ok(seal) : refuse('seal:damaged', { file });
}

export async function requireSeal(folder: string): Promise<Checked<LockedSeal>> {
  const seal = await readSeal(folder);
  if (!seal.ok) return seal;
  return seal.value ? ok(seal.value) : refuse('seal:none');
}

export async function unlockSeal(seal: LockedSeal, passphrase: string): Promise<Checked<Seal>> {
  const { cost, salt, nonce, tag, encrypted } = seal.lockedKey;
  const secret = await deriveKey(passphrase, bytesOf(salt), cost);
  try {
    const decipher = createDecipheriv('aes-256-gcm', secret, bytesOf(nonce), { authTagLength: 16 });
    decipher.setAAD(Buffer.from(canonicalJson(publicPart(seal)))).setAuthTag(bytesOf(tag));
    const der = Buffer.concat([decipher.update(bytesOf(encrypted)), decipher.final()]);
    return ok({ ...seal, key: createPrivateKey({ key: der, type: 'pkcs8', format: 'der' }) });
  } catch {
    return refuse('seal:wrongPassphrase');
  }
}
