import { Command, CommanderError } from 'commander';
import { APP_VERSION } from '../identity/version.ts';
import { COMMANDS } from './commands/index.ts';
import { guardSqlite } from './sqlite-guard.ts';
import { EXIT, type ExitCode, type Terminal } from './terminal.ts';

/** A command reports every failure that it expects. Whatever it throws is left to the caller. */
export async function runCommandLine(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const { w } = terminal;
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
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  }
}
