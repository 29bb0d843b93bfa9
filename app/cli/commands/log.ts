import type { Command } from 'commander';
import type { ListOptions } from '../log-reading.ts';
import { folderOf } from '../records.ts';
import type { Terminal } from '../terminal.ts';

const reading = (): Promise<typeof import('../log-reading.ts')> => import('../log-reading.ts');
const keeping = (): Promise<typeof import('../log-keeping.ts')> => import('../log-keeping.ts');

type Sub = (name: string) => Command;

function addReading(sub: Sub, folder: () => string, terminal: Terminal): void {
  const { w } = terminal;
  sub('list')
    .option('--search <text>', w.t('log:cli.search'))
    .option('--official <name>', w.t('log:cli.official'))
    .option('--from <day>', w.t('log:cli.from'))
    .option('--to <day>', w.t('log:cli.to'))
    .option('--status <current|superseded>', w.t('log:cli.status'))
    .option('--limit <number>', w.t('log:cli.limit'))
    .option('--json', w.t('cli:option.json'))
    .action(async (options: ListOptions) => (await reading()).list(folder(), options, terminal));
  sub('show')
    .argument('<id>', w.t('log:cli.id'))
    .option('--rounds', w.t('cli:allocate.rounds'))
    .option('--json', w.t('cli:option.json'))
    .action(async (id: string, options: object) => (await reading()).show(folder(), id, options, terminal));
  sub('events')
    .option('--out <file>', w.t('log:cli.eventsOut'))
    .option('--json', w.t('cli:option.json'))
    .action(async ({ out, json = false }: { out?: string; json?: boolean }) =>
      out === undefined
        ? (await reading()).events(folder(), { json }, terminal)
        : (await keeping()).saveEvents(folder(), out, json, terminal),
    );
}

function addKeeping(sub: Sub, folder: () => string, terminal: Terminal): void {
  const { w } = terminal;
  sub('export')
    .argument('<id>', w.t('log:cli.id'))
    .requiredOption('--out <file>', w.t('log:cli.out'))
    .action(async (id: string, { out }: { out: string }) => (await keeping()).saveReport(folder(), id, out, terminal));
  sub('verify')
    .option('--against <report>', w.t('log:cli.against'))
    .option('--json', w.t('cli:option.json'))
    .action(async (options: object) => (await keeping()).verify(folder(), options, terminal));
  sub('backup')
    .requiredOption('--out <file>', w.t('log:cli.out'))
    .action(async ({ out }: { out: string }) => (await keeping()).saveBackup(folder(), out, terminal));
  sub('restore')
    .argument('<file>', w.t('log:cli.file'))
    .action(async (file: string) => (await keeping()).restoreBackup(folder(), file, terminal));
}

export function addLog(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const log = program.command('log').description(w.t('log:cli.summary'));
  const sub: Sub = (name) => log.command(name).description(w.t(`log:cli.${name}`));
  for (const add of [addReading, addKeeping]) add(sub, () => folderOf(log), terminal);
}
