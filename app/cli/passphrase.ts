import { ok, refuse, type Checked } from '../../core/problem.ts';
import { passphraseAdvice } from '../../locales/phrases/records.ts';
import type { Terminal } from './terminal.ts';

// A secret is asked for or read from the environment, never from a flag: other users can see a command's flags.

export const PASSPHRASE_VARIABLE = 'SEATWISE_PASSPHRASE';

async function ask(message: string, variable: string): Promise<Checked<string>> {
  if (!process.stdin.isTTY) return refuse('seal:cli.noTerminal', {}, { variable });
  const { default: password } = await import('@inquirer/password');
  try {
    return ok(await password({ message }, { output: process.stderr }));
  } catch (error) {
    // The prompt throws this when the user presses Ctrl+C. Any other error is not the user's doing.
    const isCancelled = error instanceof Error && error.name === 'ExitPromptError';
    if (!isCancelled) throw error;
    return refuse('log:cancelled');
  }
}

/** From the first of the variables that is set, or else from the terminal. */
export async function secret(message: string, variables = [PASSPHRASE_VARIABLE]): Promise<Checked<string>> {
  const given = variables.map((variable) => process.env[variable]).find((value) => value !== undefined);
  return given === undefined ? ask(message, variables[0] ?? PASSPHRASE_VARIABLE) : ok(given);
}

/** Typed twice, since a slip here would lock the seal for good. */
export async function newPassphrase(terminal: Terminal, variable = PASSPHRASE_VARIABLE): Promise<Checked<string>> {
  const { w } = terminal;
  const first = await secret(w.t('seal:cli.askNew'), [variable]);
  if (!first.ok) return first;
  const advice = first.value.trim() === '' ? null : passphraseAdvice(first.value, w);
  if (advice) terminal.note(w.t('cli:warning', { text: advice }));
  const second = await secret(w.t('seal:cli.askAgain'), [variable]);
  return second.ok && second.value !== first.value ? refuse('seal:passphrasesDiffer') : second;
}
