import type { Command } from 'commander';
import { LANGUAGES } from '../../../locales/wording.ts';
import type { CertifyOptions } from '../certifying.ts';
import { withCountInput } from '../count-input.ts';
import { folderOf } from '../records.ts';
import type { Terminal } from '../terminal.ts';

export function addCertify(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  withCountInput(program.command('certify').description(w.t('certify:cli.summary')), terminal)
    .requiredOption('--official <name>', w.t('certify:cli.official'))
    .requiredOption('--out <file>', w.t('certify:cli.out'))
    .option('--lang <code>', w.t('certify:cli.lang', { languages: LANGUAGES.join(', ') }))
    .option('--accept-warnings <note>', w.t('certify:cli.acceptWarnings'))
    .option('--supersedes <id>', w.t('certify:cli.supersedes'))
    .option('--reason <text>', w.t('certify:cli.reason'))
    .option('--json', w.t('cli:option.json'))
    .action(async (file: string, options: CertifyOptions) => {
      const { runCertify } = await import('../certifying.ts');
      await runCertify(folderOf(program), file, options, terminal);
    });
}
