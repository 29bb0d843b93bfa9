import type { Values } from '../../core/problem.ts';
import type { Wording } from '../wording.ts';

/** A labelled line about a seal or a certified count. A fingerprint is set apart for reading aloud. */
export interface Fact {
  readonly label: string;
  readonly text: string;
  readonly isFingerprint?: boolean;
}

interface NamedSeal {
  readonly name: string;
  readonly fingerprint: string;
}

interface SealFacts extends NamedSeal {
  readonly issuer: string;
  readonly validFrom: string;
  readonly validUntil: string;
  readonly keyType: string;
  readonly chain: readonly string[];
}

interface CountFacts {
  readonly id: number;
  readonly title: string;
  readonly date?: string;
  readonly authority?: string;
  readonly official: string;
  readonly certifiedAt: string;
  readonly appVersion: string;
  readonly fingerprint: string;
  readonly supersedes?: { readonly id: number; readonly reason: string };
}

const ADVISED_PASSPHRASE = 10;

export const passphraseAdvice = (passphrase: string, w: Wording): string | null =>
  passphrase.length < ADVISED_PASSPHRASE ? w.t('seal:shortPassphrase', { least: ADVISED_PASSPHRASE }) : null;

export const sealFingerprint = ({ fingerprint }: NamedSeal, w: Wording): Fact => ({
  label: w.t('seal:field.fingerprint'),
  text: fingerprint,
  isFingerprint: true,
});

export function sealFacts(seal: SealFacts, w: Wording): Fact[] {
  const period = { from: w.date(seal.validFrom.slice(0, 10)), until: w.date(seal.validUntil.slice(0, 10)) };
  const isSelfIssued = seal.issuer === seal.name && seal.chain.length === 0;
  return [
    { label: w.t('seal:field.name'), text: seal.name },
    sealFingerprint(seal, w),
    { label: w.t('seal:field.issuer'), text: isSelfIssued ? w.t('seal:selfIssued') : seal.issuer },
    { label: w.t('seal:field.chain'), text: seal.chain.join(w.t('language:semicolon')) },
    { label: w.t('seal:field.valid'), text: w.t('seal:period', period) },
    { label: w.t('seal:field.key'), text: seal.keyType },
  ].filter(({ text }) => text !== '');
}

export const statusText = (supersededBy: number | null, w: Wording): string =>
  supersededBy === null ? w.t('log:status.current') : w.t('log:status.superseded', { id: String(supersededBy) });

export function countFacts(count: CountFacts, w: Wording): Fact[] {
  const { supersedes } = count;
  const texts = {
    id: String(count.id),
    title: count.title,
    date: count.date && w.date(count.date),
    authority: count.authority,
    official: count.official,
    certifiedAt: w.time(count.certifiedAt),
    supersedes: supersedes && w.t('log:supersedes', { id: String(supersedes.id), reason: supersedes.reason }),
    appVersion: count.appVersion,
    fingerprint: count.fingerprint,
  };
  return Object.entries(texts).flatMap(([field, text]) =>
    text ? [{ label: w.t(`log:field.${field}`), text, isFingerprint: field === 'fingerprint' }] : [],
  );
}

export const loggedFacts = (
  count: CountFacts & { seal: NamedSeal; supersededBy: number | null },
  w: Wording,
): Fact[] => [
  ...countFacts(count, w),
  { label: w.t('log:field.seal'), text: count.seal.name },
  sealFingerprint(count.seal, w),
  { label: w.t('log:field.status'), text: statusText(count.supersededBy, w) },
];

export function eventText({ kind, details }: { kind: string; details: object }, w: Wording): string {
  // The numbers in an event name counts, so they are not grouped like amounts.
  const plain = Object.entries(details).filter(([, value]) => typeof value !== 'object');
  const values: Values = Object.fromEntries(plain.map(([name, value]) => [name, String(value)]));
  return w.t(`log:event.${kind}`, values);
}

export const extentText = ({ head, counts }: { head: { entry: number }; counts: number }, w: Wording): string =>
  w.t('log:extent', { entries: head.entry, counts });

export const restoredTexts = (
  restored: { setAside: string | null; leftBehind: number | null },
  w: Wording,
): string[] => [
  w.t('log:restored'),
  ...(restored.setAside ? [w.t('log:setAside', { file: restored.setAside })] : []),
  ...(restored.leftBehind ? [w.t('log:leftBehind', { count: restored.leftBehind })] : []),
];
