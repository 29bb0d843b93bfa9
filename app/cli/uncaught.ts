import { join, sep } from 'node:path';
import { matchLanguage, wordingFor } from '../../locales/wording.ts';
import { errorCode, refuseFile } from '../files/file-problem.ts';
import { APP_VERSION } from '../identity/version.ts';
import { builtFile } from '../report/built.ts';
import { EXIT, Terminal, type ExitCode } from './terminal.ts';

/** Whether the system refused something of the user's. A file of the program that cannot be read is not the user's. */
function isRefusedBySystem(error: unknown): error is Error {
  if (!(error instanceof Error) || !('syscall' in error)) return false;
  const programFolder = join(builtFile(), sep);
  return !pathOf(error)?.startsWith(programFolder);
}

const pathOf = (error: Error): string | undefined => ('path' in error ? String(error.path) : undefined);

/** Explains an error that no command dealt with, and gives the exit code for it. */
export function explainUncaught(error: unknown, terminal: Terminal): ExitCode {
  if (isRefusedBySystem(error)) {
    terminal.fail(refuseFile(pathOf(error) ?? error.message, error).problems);
    return EXIT.badInput;
  }
  const { w } = terminal;
  const detail = error instanceof Error ? error.message : String(error);
  terminal.note(w.t('cli:unexpected', { detail }), w.t('cli:pleaseReport', { version: APP_VERSION }));
  return EXIT.internalError;
}

/** A terminal in the user's language, which stops the program if its results cannot be written. */
export function openTerminal(): Terminal {
  const language = matchLanguage([process.env['SEATWISE_LANG'] ?? '']);
  const terminal = new Terminal(wordingFor(language));
  process.stdout.on('error', (error) => {
    // A reader that stops early, as `head` does, is no error.
    if (errorCode(error) === 'EPIPE') return;
    terminal.fail(refuseFile(terminal.w.t('cli:standardOutput'), error).problems);
    process.exit(EXIT.badInput);
  });
  return terminal;
}
