import { problem, type Place, type Problem, type Values } from '../../core/problem.ts';
import type { Mapping } from '../../forms/mapping.ts';

/** One way to settle a doubt: its wording, and what it adds to the mapping. */
export interface Answer {
  readonly label: Problem;
  readonly change: Mapping;
  /** What the table gives with this answer. Absent where the table is too large to try every answer. */
  readonly outcome?: Outcome;
}

export interface Outcome {
  /** Absent if the next question comes before any votes can be read. */
  readonly read?: { readonly districts: number; readonly lists: number; readonly votes: string };
  /** Absent where it is the sum itself that is in doubt, which must not then be called a proof. */
  readonly end?: 'proved' | 'plain' | 'blocked' | 'question';
}

/** Something that stops the import. With no answers, the table itself must be mended. */
export interface Question {
  readonly problem: Problem;
  readonly answers: readonly Answer[];
}

/** Enough to mend a table by, without burying the first cause. */
const MOST = 50;

export const answer = (code: string, change: Mapping, values: Values = {}): Answer => ({
  label: problem(`import:answer.${code}`, {}, values),
  change,
});

/** Collects what the official must settle or should know. Codes are keys of the `import` namespace. */
export class Findings {
  readonly questions: Question[] = [];
  readonly warnings: Problem[] = [];
  readonly #told = new Set<string>();
  /** Added to the place of whatever is found while a workbook's sheet is being read. */
  sheet: string | undefined;

  ask(code: string, place: Place, values: Values = {}, answers: readonly Answer[] = []): void {
    this.stop(problem(`import:${code}`, place, values), answers);
  }

  stop(cause: Problem, answers: readonly Answer[] = []): void {
    if (this.questions.length >= MOST) return;
    // One answer may settle the same doubt in every district.
    const key = JSON.stringify(answers.length > 0 ? [cause.code, answers[0]?.change] : this.#placed(cause));
    const distinct = new Map(answers.map((each) => [JSON.stringify(each.change), each]));
    if (this.#isNew(key)) this.questions.push({ problem: this.#placed(cause), answers: [...distinct.values()] });
  }

  warn(code: string, place: Place, values: Values = {}): void {
    if (this.warnings.length >= MOST || !this.#isNew(JSON.stringify([code, values]))) return;
    this.warnings.push(this.#placed(problem(`import:${code}`, place, values)));
  }

  /** For what holds of a whole row or column, and would else be said again in every district. */
  warnOnce(code: string, name: string, place: Place, values: Values): void {
    if (this.#isNew(JSON.stringify([code, name, this.sheet]))) this.warn(code, place, values);
  }

  #isNew(key: string): boolean {
    const isNew = !this.#told.has(key);
    this.#told.add(key);
    return isNew;
  }

  #placed(cause: Problem): Problem {
    return this.sheet === undefined ? cause : { ...cause, place: { sheet: this.sheet, ...cause.place } };
  }
}
