import { nameField } from '../../core/count/fields.ts';
import { ok, refuse, refuseAll, within, type Checked, type Problem } from '../../core/problem.ts';
import { readBytes } from '../files/read.ts';
import { setAside } from '../files/set-aside.ts';
import { writeWhole } from '../files/write.ts';
import { append } from '../log/chain.ts';
import { logFile, readLog, writableHead, writeLog } from '../log/connection.ts';
import type { LogEvent } from '../log/events.ts';
import { writeExport } from '../files/target.ts';
import { asOnlyWriter } from '../log/lock.ts';
import { sealEntries, sealEvent, type SealEntry } from '../log/seals.ts';
import { checkValidity, describeSeal, type Seal, type SealInfo } from './certificate.ts';
import { lockSeal, readSeal, requireSeal, sealFile, unlockSeal } from './seal-file.ts';

/** X.509's bound on a common name. */
const LONGEST_NAME = 64;
const LARGEST_PKCS12 = 2 ** 20;
const OWNER_ONLY = 0o600;

export interface NewSeal {
  readonly passphrase: string;
  /** Without this, an existing seal is never touched. */
  readonly replace?: boolean;
}

export interface ShownSeal extends SealInfo {
  /** Why it cannot sign today, if it cannot. */
  readonly problems: readonly Problem[];
}

/** Null where there is no seal yet. */
export async function showSeal(folder: string): Promise<Checked<ShownSeal | null>> {
  const seal = await readSeal(folder);
  if (!seal.ok) return seal;
  if (!seal.value) return ok(null);
  const valid = checkValidity(seal.value.info, new Date().toISOString());
  return ok({ ...seal.value.info, problems: valid.ok ? [] : valid.problems });
}

export const sealHistory = (folder: string): Checked<SealEntry[]> => readLog(logFile(folder), sealEntries);

export async function checkVacant(folder: string, replace = false): Promise<Checked<null>> {
  const present = replace ? ok(null) : await showSeal(folder);
  if (!present.ok) return present;
  return present.value ? refuse('seal:exists', {}, { name: present.value.name }) : ok(null);
}

/** The log hears of a seal before it can sign. If the file then fails, the next signing notes the seal in use. */
async function store(folder: string, text: string, event: LogEvent | null): Promise<Checked<null>> {
  const noted = event ? await writeLog(logFile(folder), (db) => append(db, event)) : ok(null);
  return noted.ok ? writeWhole(sealFile(folder), text, OWNER_ONLY) : noted;
}

/** Every report prints the seal's name, so a seal whose name no font has could never certify. */
async function checkPrintable(name: string): Promise<Checked<null>> {
  const [{ splitIntoRuns }, { unprintable }] = await Promise.all([
    import('../report/runs.ts'),
    import('../report/unprintable.ts'),
  ]);
  const [character] = splitIntoRuns(name).missing;
  return character === undefined ? ok(null) : refuseAll([unprintable(character, name)]);
}

async function install(folder: string, seal: Seal, { passphrase, replace }: NewSeal): Promise<Checked<SealInfo>> {
  if (passphrase.trim() === '') return refuse('seal:emptyPassphrase');
  const info = describeSeal(seal);
  const valid = checkValidity(info, new Date().toISOString());
  if (!valid.ok) return valid;
  const printable = await checkPrintable(info.name);
  if (!printable.ok) return printable;
  const text = await lockSeal(seal, passphrase);
  return asOnlyWriter(folder, async () => {
    const vacant = await checkVacant(folder, replace);
    const head = vacant.ok ? writableHead(logFile(folder)) : vacant;
    const event = head.ok ? readLog(logFile(folder), (db) => sealEvent(db, info)) : head;
    if (!event.ok) return event;
    const kept = await setAside(sealFile(folder));
    const stored = kept.ok ? await store(folder, text, event.value) : kept;
    return stored.ok ? ok(info) : stored;
  });
}

export async function createSeal(folder: string, request: NewSeal & { name: string }): Promise<Checked<SealInfo>> {
  const name = request.name.trim();
  if (!nameField.safeParse(name).success || Array.from(name).length > LONGEST_NAME) {
    return refuse('seal:badName', {}, { limit: LONGEST_NAME });
  }
  const { selfSignedSeal } = await import('./self-signed.ts');
  return install(folder, await selfSignedSeal(name), request);
}

/** `password` opens the PKCS#12 file; the passphrase protects the seal from then on. */
export async function importSeal(
  folder: string,
  request: NewSeal & { file: string; password: string },
): Promise<Checked<SealInfo>> {
  const { file, password } = request;
  const bytes = await readBytes(file, LARGEST_PKCS12);
  if (!bytes.ok) return bytes;
  const { sealFromPkcs12 } = await import('./pkcs12.ts');
  const seal = within({ file }, await sealFromPkcs12(bytes.value, password));
  return seal.ok ? install(folder, seal.value, request) : seal;
}

export async function changePassphrase(folder: string, old: string, passphrase: string): Promise<Checked<SealInfo>> {
  if (passphrase.trim() === '') return refuse('seal:emptyPassphrase');
  return asOnlyWriter(folder, async () => {
    const locked = await requireSeal(folder);
    const seal = locked.ok ? await unlockSeal(locked.value, old) : locked;
    if (!seal.ok) return seal;
    const info = describeSeal(seal.value);
    const text = await lockSeal(seal.value, passphrase);
    const stored = await store(folder, text, { kind: 'passphrase-changed', details: info });
    return stored.ok ? ok(info) : stored;
  });
}

/** The public certificate and its chain as PEM, for publishing. */
export async function exportCertificate(folder: string, file: string): Promise<Checked<null>> {
  const seal = await requireSeal(folder);
  if (!seal.ok) return seal;
  const { certificate, chain } = seal.value;
  return writeExport(folder, file, [certificate, ...chain].map((link) => link.toString()).join(''));
}
