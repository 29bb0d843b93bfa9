import type { Command } from 'commander';
import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { sealFacts } from '../../../locales/phrases/records.ts';
import type { SealInfo } from '../../seal/certificate.ts';
import type { ShownSeal } from '../../seal/seal.ts';
import { newPassphrase, PASSPHRASE_VARIABLE, secret } from '../passphrase.ts';
import { factLines, failWith, folderOf } from '../records.ts';
import type { Terminal } from '../terminal.ts';

interface Options {
  readonly replace?: boolean;
  readonly json?: boolean;
}

const seals = (): Promise<typeof import('../../seal/seal.ts')> => import('../../seal/seal.ts');

function printSeal(seal: Checked<SealInfo & Partial<ShownSeal>>, { json }: Options, terminal: Terminal): void {
  const { w } = terminal;
  if (!seal.ok) return failWith(terminal, seal);
  const { problems = [], ...info } = seal.value;
  if (json) terminal.printJson(info);
  else terminal.print(...factLines(sealFacts(info, w)), '', w.t('seal:publish'));
  terminal.warn(problems);
}

async function create(
  folder: string,
  name: string,
  { replace }: Options,
  terminal: Terminal,
): Promise<Checked<SealInfo>> {
  const { checkVacant, createSeal } = await seals();
  const vacant = await checkVacant(folder, replace);
  const passphrase = vacant.ok ? await newPassphrase(terminal) : vacant;
  return passphrase.ok ? createSeal(folder, { name, passphrase: passphrase.value, replace }) : passphrase;
}

async function take(
  folder: string,
  file: string,
  { replace }: Options,
  terminal: Terminal,
): Promise<Checked<SealInfo>> {
  const { checkVacant, importSeal } = await seals();
  const vacant = await checkVacant(folder, replace);
  const variables = ['SEATWISE_P12_PASSWORD', PASSPHRASE_VARIABLE];
  const password = vacant.ok ? await secret(terminal.w.t('seal:cli.askPassword'), variables) : vacant;
  if (!password.ok) return password;
  const passphrase = await newPassphrase(terminal);
  if (!passphrase.ok) return passphrase;
  return importSeal(folder, { file, password: password.value, passphrase: passphrase.value, replace });
}

async function show(folder: string): Promise<Checked<ShownSeal>> {
  const seal = await (await seals()).showSeal(folder);
  if (!seal.ok) return seal;
  return seal.value ? ok(seal.value) : refuse('seal:none');
}

async function rekey(folder: string, terminal: Terminal): Promise<void> {
  const present = await show(folder);
  const old = present.ok ? await secret(terminal.w.t('seal:cli.askPassphrase')) : present;
  if (!old.ok) return failWith(terminal, old);
  const next = await newPassphrase(terminal, 'SEATWISE_NEW_PASSPHRASE');
  const changed = next.ok ? await (await seals()).changePassphrase(folder, old.value, next.value) : next;
  return changed.ok ? terminal.print(terminal.w.t('seal:passphraseChanged')) : failWith(terminal, changed);
}

async function saveCertificate(folder: string, file: string, terminal: Terminal): Promise<void> {
  const saved = await (await seals()).exportCertificate(folder, file);
  return saved.ok ? terminal.print(terminal.w.t('seal:certificateSaved', { file })) : failWith(terminal, saved);
}

export function addSeal(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const seal = program.command('seal').description(w.t('seal:cli.summary'));
  const sub = (name: string): Command => seal.command(name).description(w.t(`seal:cli.${name}`));
  sub('create')
    .requiredOption('--name <text>', w.t('seal:cli.name'))
    .option('--replace', w.t('seal:cli.replace'))
    .option('--json', w.t('cli:option.json'))
    .action(async (options: Options & { name: string }) =>
      printSeal(await create(folderOf(seal), options.name, options, terminal), options, terminal),
    );
  sub('import')
    .argument('<file>', w.t('seal:cli.file'))
    .option('--replace', w.t('seal:cli.replace'))
    .option('--json', w.t('cli:option.json'))
    .action(async (file: string, options: Options) =>
      printSeal(await take(folderOf(seal), file, options, terminal), options, terminal),
    );
  sub('show')
    .option('--json', w.t('cli:option.json'))
    .action(async (options: Options) => printSeal(await show(folderOf(seal)), options, terminal));
  sub('export')
    .requiredOption('--out <file>', w.t('seal:cli.out'))
    .action(({ out }: { out: string }) => saveCertificate(folderOf(seal), out, terminal));
  sub('passphrase').action(() => rekey(folderOf(seal), terminal));
}
