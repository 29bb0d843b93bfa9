import { mergeMappings } from '../../forms/mapping.ts';
import { pointed } from '../../core/numbers/decimal.ts';
import type { Problem } from '../../core/problem.ts';
import type { Answer, Findings, Outcome, Question } from './findings.ts';
import { paperTotalOf, votesIn, type Proof } from './proof.ts';
import type { ImportedDistrict } from './read-sheet.ts';
import type { Choices } from './structure/table.ts';

// Tries the answers to a question, by reading the table again with each.

/** One reading of a table. */
export interface Attempt {
  readonly mapping: Choices;
  readonly findings: Findings;
  readonly districts: readonly ImportedDistrict[];
  readonly proof: Proof;
  /** How much was read, as a measure of the effort. */
  readonly size: { readonly rows: number; readonly columns: number; readonly cells: number };
}

/** Some seconds of work. It is counted and not timed, so that every machine tries the same answers. */
const MOST_CELLS_TRIED = 1_000_000;

/** One answer's outcome is of no use without another to compare it with. */
const FEWEST_ANSWERS_TRIED = 2;

/** A row costs about as much as 15 cells and a column as much as 60, and even the smallest table as much as 5,000. */
const effortOf = ({ size }: Attempt): number => Math.max(size.cells + 15 * size.rows + 60 * size.columns, 5000);

/** A kept total blocks certifying until the votes are mended, so it settles nothing. */
const putsOffCheck = ({ change }: Answer): boolean => change.mismatches === 'keep';

/** A total of votes says nothing about links or constituency wins. */
const isAboutDetails = ({ problem }: Question): boolean => problem.code.startsWith('import:detail.');

function outcomeOf(attempt: Attempt, isSumInDoubt: boolean): Outcome {
  const { districts, findings, proof, mapping } = attempt;
  const read = {
    districts: districts.length,
    lists: new Set(districts.flatMap(({ lists }) => lists.map(({ name }) => name))).size,
    votes: pointed(votesIn(attempt), mapping.voteDecimals ?? 0),
  };
  if (findings.questions.length > 0) return read.lists > 0 ? { read, end: 'question' } : { end: 'question' };
  if (findings.warnings.some(({ code }) => code === 'import:totalKept')) return { read, end: 'blocked' };
  if (isSumInDoubt) return { read };
  return { read, end: (proof.ofLists ?? proof.ofDistricts) === undefined ? 'plain' : 'proved' };
}

/** The open questions, with what each answer would give. */
export function withOutcomes(asking: Attempt, read: (mapping: Choices) => Attempt): Question[] {
  const { mapping, findings } = asking;
  let room = MOST_CELLS_TRIED;
  function tried(answer: Answer, asked: Problem): Answer {
    if (room <= 0) return answer;
    const attempt = read(mergeMappings(mapping, answer.change));
    room -= effortOf(attempt);
    return { ...answer, outcome: outcomeOf(attempt, asked.code === 'import:mayBeSum') };
  }
  const questions: Question[] = [];
  for (const { problem, answers } of findings.questions) {
    const hasRoom = effortOf(asking) * Math.min(answers.length, FEWEST_ANSWERS_TRIED) <= room;
    questions.push({ problem, answers: hasRoom ? answers.map((answer) => tried(answer, problem)) : answers });
  }
  return questions;
}

/** The lists and their votes, district by district. */
const votesKey = ({ districts }: Attempt): string =>
  JSON.stringify(districts.map(({ name, lists }) => [name, lists.map((list) => [list.name, list.votes])]));

/**
 * Answers the open questions from the paper record's total, if every set of answers that gives that total gives the
 * same votes. Otherwise, or if there are too many sets to try them all, the questions stay open.
 */
export function closedByTotal<Reading extends Attempt>(
  first: Reading,
  total: string,
  read: (mapping: Choices) => Reading,
): Reading {
  if (first.findings.questions.length === 0) return first;
  let room = MOST_CELLS_TRIED;
  const agreeing: Reading[] = [];
  let needsOfficial = false;

  function explore(reading: Reading, depth: number): void {
    const [question] = reading.findings.questions;
    if (question && isAboutDetails(question)) {
      needsOfficial = true;
      return;
    }
    const stated = paperTotalOf(total, reading.mapping);
    if (!question && stated.ok && stated.value === votesIn(reading)) agreeing.push(reading);
    for (const answer of question && depth < 8 ? question.answers.filter((each) => !putsOffCheck(each)) : []) {
      if (room <= 0) return;
      const next = read(mergeMappings(reading.mapping, answer.change));
      room -= effortOf(next);
      explore(next, depth + 1);
    }
  }
  explore(first, 0);

  const [likeliest] = agreeing;
  if (!likeliest || needsOfficial || room <= 0) return first;
  if (agreeing.some((other) => votesKey(other) !== votesKey(likeliest))) return first;
  likeliest.findings.warn('paper.settled', {}, { count: first.findings.questions.length });
  return likeliest;
}
