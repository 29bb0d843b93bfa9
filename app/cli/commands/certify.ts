import type { Command } from 'commander';

import type { CertifyOptions } from '../certifying.ts';
import { withCountInput } from '../count-input.ts';
import { folderOf } from '../records.ts';
import { withReportOptions } from '../report-options.ts';
import type { Terminal } from '../terminal.ts';

export function addCertify(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const command = withCountInput(program.command('certify').description(w.t('certify:cli.summary')), terminal)
    .requiredOption('--official <name>', w.t('certify:cli.official'))
    .requiredOption('--out <file>', w.t('certify:cli.out'))
    .option('--notice <file>', w.t('printing:cli.alsoNotice'))
    .option('--accept-warnings <note>', w.t('certify:cli.acceptWarnings'))
    .option('--supersedes <id>', w.t('certify:cli.supersedes'))
    .option('--reason <text>', w.t('certify:cli.reason'))
    .option('--json', w.t('cli:option.json'));
  withReportOptions(command, terminal).action(async (file: string, options: CertifyOptions) => {
    const { runCertify } = await import('../certifying.ts');
    await runCertify(folderOf(program), file, options, terminal);
  });
}
