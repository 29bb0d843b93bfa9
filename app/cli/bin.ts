#!/usr/bin/env node
import type { EXIT } from './terminal.ts';

// Node ends an uncaught error with a stack trace and exit code 1, which here means that a verification failed. So this
// file loads nothing until it can catch errors, and even a broken installation ends as an internal error.

const INTERNAL_ERROR: typeof EXIT.internalError = 70;

/** For when the sentences themselves cannot be loaded. */
function explainInEnglish(error: unknown): number {
  process.stderr.write(`Seatwise stopped on a fault of its own: ${String(error)}\n`);
  process.stderr.write('Please report it to whoever supplied Seatwise.\n');
  return INTERNAL_ERROR;
}

let explain = explainInEnglish;

// Node also calls this for a promise that is rejected with no handler, which includes every `await` below.
process.on('uncaughtException', (error) => {
  try {
    process.exit(explain(error));
  } catch {
    process.exit(explainInEnglish(error));
  }
});

// When standard error cannot be written there is nowhere left to say so, and the exit code must still be the true one.
process.stderr.on('error', () => undefined);

const { explainUncaught, openTerminal } = await import('./uncaught.ts');
const terminal = openTerminal();
explain = (error) => explainUncaught(error, terminal);

const { runCommandLine } = await import('./program.ts');
process.exitCode = await runCommandLine(process.argv.slice(2), terminal);
