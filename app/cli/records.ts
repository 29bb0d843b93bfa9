import type { Command } from 'commander';
import stringWidth from 'string-width';
import { ok, refuse, type Checked, type Refusal } from '../../core/problem.ts';
import type { Fact } from '../../locales/phrases/records.ts';
import { dataFolder } from '../files/data-folder.ts';
import { EXIT, type ExitCode, type Terminal } from './terminal.ts';

export const folderOf = (command: Command): string =>
  dataFolder(command.optsWithGlobals<{ dataDir?: string }>().dataDir);

export const parseId = (typed: string): Checked<number> =>
  /^[1-9]\d{0,14}$/.test(typed) ? ok(Number(typed)) : refuse('log:notId', {}, { typed });

export function factLines(facts: readonly Fact[]): string[] {
  const width = Math.max(...facts.map(({ label }) => stringWidth(label))) + 2;
  // A note's further lines are indented, so that none can pass for a line of ours.
  const indented = (text: string): string => text.replaceAll(/\r\n?|\n/g, `\n${' '.repeat(width)}`);
  return facts.map(({ label, text }) => label + ' '.repeat(width - stringWidth(label)) + indented(text));
}

/** What to type next, where the window would offer a button. */
const HINTS: Readonly<Record<string, string>> = {
  'seal:none': 'seal:cli.createHint',
  'seal:exists': 'seal:cli.replaceHint',
  'certify:needsNote': 'certify:cli.noteHint',
};

function exitCodeOf(codes: readonly string[]): ExitCode {
  if (codes.includes('review:openTie')) return EXIT.tie;
  return codes.some((code) => /^(log:fault\.|check:|verify:)/.test(code)) ? EXIT.verificationFailed : EXIT.badInput;
}

export function failWith(terminal: Terminal, { problems }: Refusal): void {
  const codes = problems.map(({ code }) => code);
  terminal.fail(problems, exitCodeOf(codes));
  for (const hint of codes.flatMap((code) => HINTS[code] ?? [])) terminal.note(terminal.w.t(hint));
}
