import type { KeyAfter, Place, Problem, Values, ValuesArgument, ValuesFor } from '../../core/problem.ts';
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

export function answer<Key extends KeyAfter<'import:answer.'>>(
  key: Key,
  change: Mapping,
  ...[values = {}]: ValuesArgument<`import:answer.${Key}`>
): Answer {
  return { label: { code: `import:answer.${key}`, place: {}, values }, change };
}

export type ImportKey = KeyAfter<'import:'>;

type ValuesAndAnswers<Key extends ImportKey> = [
  ...values: ValuesArgument<`import:${Key}`>,
  answers?: readonly Answer[],
];

/** Collects what the official must settle or should know. Codes are keys of the `import` namespace. */
export class Findings {
  readonly questions: Question[] = [];
  readonly warnings: Problem[] = [];
  /** Doubts that do not stop the import, each with the choices that would settle it. */
  readonly suggestions: Question[] = [];
  readonly #told = new Set<string>();
  /** Added to the place of whatever is found while a workbook's sheet is being read. */
  sheet: string | undefined;

  ask<Key extends ImportKey>(key: Key, place: Place, ...valuesAndAnswers: ValuesAndAnswers<Key>): void;
  ask(key: ImportKey, place: Place, values: Values = {}, answers: readonly Answer[] = []): void {
    this.stop({ code: `import:${key}`, place, values }, answers);
  }

  stop(cause: Problem, answers: readonly Answer[] = []): void {
    if (this.questions.length >= MOST) return;
    // One answer may settle the same doubt in every district.
    const key = JSON.stringify(answers.length > 0 ? [cause.code, answers[0]?.change] : this.#placed(cause));
    const distinct = new Map(answers.map((each) => [JSON.stringify(each.change), each]));
    if (this.#isNew(key)) this.questions.push({ problem: this.#placed(cause), answers: [...distinct.values()] });
  }

  suggest(cause: Problem, answers: readonly Answer[]): void {
    const isNew = this.#isNew(JSON.stringify([cause.code, answers[0]?.change]));
    if (isNew && this.suggestions.length < MOST) this.suggestions.push({ problem: this.#placed(cause), answers });
  }

  warn<Key extends ImportKey>(key: Key, place: Place, ...[values = {}]: ValuesArgument<`import:${Key}`>): void {
    this.#warnUnlessTold(JSON.stringify([key, values]), { code: `import:${key}`, place, values });
  }

  /** For what holds of a whole row or column, and would else be said again in every district. */
  warnOnce<Key extends ImportKey>(key: Key, name: string, place: Place, values: ValuesFor<`import:${Key}`>): void {
    this.#warnUnlessTold(JSON.stringify([key, name, this.sheet]), { code: `import:${key}`, place, values });
  }

  #warnUnlessTold(told: string, warning: Problem): void {
    if (this.warnings.length < MOST && this.#isNew(told)) this.warnings.push(this.#placed(warning));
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
