import type { Problem } from '../../core/problem.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import type { Wording } from '../../locales/wording.ts';

/** 70 is the usual code for an error within a program: `EX_SOFTWARE` in sysexits.h. */
export const EXIT = { done: 0, verificationFailed: 1, badInput: 2, tie: 3, internalError: 70 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

const MOST_PROBLEMS_SHOWN = 20;

/** What a file holds must not be able to move the cursor or recolour the screen. */
const harmless = (text: string): string => text.replaceAll(/[^\P{Cc}\n\t]/gu, '\uFFFD');

/** Results go to standard output, and everything else to standard error. */
export class Terminal {
  readonly w: Wording;
  exitCode: ExitCode = EXIT.done;

  constructor(wording: Wording) {
    this.w = wording;
  }

  print(...lines: readonly string[]): void {
    process.stdout.write(`${harmless(lines.join('\n'))}\n`);
  }

  printJson(value: unknown): void {
    // Joining the line end on would copy a text that can have hundreds of megabytes.
    process.stdout.write(JSON.stringify(value, null, 2));
    process.stdout.write('\n');
  }

  note(...lines: readonly string[]): void {
    process.stderr.write(`${harmless(lines.join('\n'))}\n`);
  }

  warn(problems: readonly Problem[]): void {
    this.#list('cli:warning', problems);
  }

  fail(problems: readonly Problem[], exitCode: ExitCode = EXIT.badInput): void {
    this.#list('cli:error', problems);
    this.exitCode = exitCode;
  }

  #list(key: string, problems: readonly Problem[]): void {
    const { w } = this;
    for (const problem of problems.slice(0, MOST_PROBLEMS_SHOWN))
      this.note(w.t(key, { text: problemText(problem, w) }));
    const count = problems.length - MOST_PROBLEMS_SHOWN;
    if (count > 0) this.note(w.t('cli:moreProblems', { count }));
  }
}
