import type { Command } from 'commander';
import { withCountInput } from '../count-input.ts';
import type { DraftOptions, PaperOptions } from '../papers.ts';
import { folderOf } from '../records.ts';
import { withPageOptions, withReportOptions } from '../report-options.ts';
import type { Terminal } from '../terminal.ts';

export function addDraft(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const command = withCountInput(program.command('draft').description(w.t('printing:cli.draft')), terminal)
    .requiredOption('--out <file>', w.t('printing:cli.out'))
    .option('--notice', w.t('printing:cli.draftNotice'));
  withReportOptions(command, terminal).action(async (file: string, options: DraftOptions) => {
    const { runDraft } = await import('../papers.ts');
    await runDraft(folderOf(program), file, options, terminal);
  });
}

export function addNotice(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const command = program
    .command('notice')
    .description(w.t('printing:cli.notice'))
    .argument('<id>', w.t('printing:cli.id'))
    .requiredOption('--out <file>', w.t('printing:cli.out'));
  withPageOptions(command, terminal).action(async (id: string, options: PaperOptions) => {
    const { runNotice } = await import('../papers.ts');
    await runNotice(folderOf(program), id, options, terminal);
  });
}
