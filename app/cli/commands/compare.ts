import type { Command } from 'commander';
import type { CompareOptions } from '../comparing.ts';
import { withCountInput } from '../count-input.ts';
import type { Terminal } from '../terminal.ts';

export function addCompare(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  withCountInput(program.command('compare').description(w.t('compare:cli.summary')), terminal)
    .option('--within <district>', w.t('compare:cli.district'))
    .option('--merge <lists...>', w.t('compare:cli.merge'))
    .option('--against <file>', w.t('compare:cli.against'))
    .option('--csv <file>', w.t('compare:cli.csv'))
    .option('--pdf <file>', w.t('compare:cli.pdf'))
    .option('--json', w.t('cli:option.json'))
    .action(async (file: string, options: CompareOptions) => {
      const { runCompare } = await import('../comparing.ts');
      await runCompare(file, options, terminal);
    });
}
