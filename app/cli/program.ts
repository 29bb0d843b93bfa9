import { Command, CommanderError } from 'commander';
import { matchLanguage, wordingFor } from '../../locales/wording.ts';
import { APP_VERSION } from '../identity/version.ts';
import { COMMANDS } from './commands/index.ts';
import { guardSqlite } from './sqlite-guard.ts';
import { EXIT, Terminal, type ExitCode } from './terminal.ts';

export async function runCommandLine(args: readonly string[]): Promise<ExitCode> {
  const w = wordingFor(matchLanguage([process.env['SEATWISE_LANG'] ?? '']));
  const terminal = new Terminal(w);
  const program = new Command('seatwise')
    .description(w.t('cli:description'))
    .version(APP_VERSION, '--version', w.t('cli:option.version'))
    .helpOption('-h, --help', w.t('cli:option.help'))
    .option('--data-dir <folder>', w.t('cli:option.dataDir'))
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  guardSqlite(program, terminal);
  for (const addCommand of COMMANDS) addCommand(program, terminal);

  try {
    await program.parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    terminal.note(w.t('cli:unexpected', { detail: error instanceof Error ? error.message : String(error) }));
    return EXIT.badInput;
  }
}
