import { at } from '../../../core/at.ts';
import { sizeOf } from '../arithmetic/figures.ts';
import { answer } from '../findings.ts';
import { excerpt, textOf } from '../sheet.ts';
import type { GridLine } from '../structure/grid.ts';
import { rowSelector } from '../structure/rows.ts';
import { cellAt, figuresIn, selects, type Column, type Table } from '../structure/table.ts';
import { roleSaidBy, type LineRole } from '../words/line-names.ts';
import { folded, meaningOf, roleOfWords, says } from '../words/words.ts';

// Where each list or district has several lines, such as votes, shares and seats, this sets aside all but the votes.

/** Seats are at least this many times fewer than the votes that won them. */
const VOTES_TO_A_SEAT = 100;

/** The measures that could be the votes. */
function countedMeasures({ mapping }: Table, lines: readonly GridLine[]): string[] {
  const byMeasure = new Map<string, GridLine[]>();
  for (const line of lines) {
    const key = folded(line.measure);
    if (key !== '' && !meaningOf(line.measure).has('percent', 'change', 'seats'))
      byMeasure.set(key, [...(byMeasure.get(key) ?? []), line]);
  }
  // A share that is 0 everywhere is not written as one, so one such line speaks for a measure if a third of them are.
  const counts = [...byMeasure.values()].filter(
    (own) => own.filter(({ holdsNoCounts }) => holdsNoCounts).length < own.length / 3,
  );
  const sizes = counts.map((own) => own.reduce((size, { cells }) => size + sizeOf(figuresIn(cells, mapping)), 0));
  const largest = Math.max(0, ...sizes);
  const isCalledVotes = (measure: string): boolean => meaningOf(measure).has('votes', 'year', 'variant');
  const measures = counts.map((own) => at(own, 0).measure);
  return measures.filter((measure, index) => isCalledVotes(measure) || at(sizes, index) * VOTES_TO_A_SEAT >= largest);
}

function chosenMeasure(table: Table, lines: readonly GridLine[]): string | undefined {
  const { mapping, findings } = table;
  const measures = countedMeasures(table, lines);
  if (measures.length < 2) return measures[0];
  const chosen = measures.filter(
    (measure) => mapping.votes !== undefined && selects(mapping.votes, -1, measure.split(' / ')),
  );
  if (chosen.length === 1) return chosen[0];
  const answers = measures.slice(0, 30).map((votes) => answer('measure', { votes }, { name: votes }));
  findings.ask(lines[0]?.isColumn ? 'whichVotes' : 'whichVotesRow', {}, {}, answers);
  return measures[0];
}

/** For each line, its role if its measure or the spelling of its figures settles that. */
export function rolesOfMeasures(table: Table, lines: readonly GridLine[]): (LineRole | undefined)[] {
  const votes = folded(chosenMeasure(table, lines) ?? '');
  return lines.map(({ name, measure, given, holdsNoCounts }) => {
    const { has } = meaningOf(measure);
    if (given) return undefined;
    if (has('seats') && !has('percent', 'change'))
      return says(name, 'total') || roleSaidBy(name) !== 'votes' ? 'ignore' : 'seatsWon';
    if (measure !== '') return folded(measure) === votes ? undefined : 'ignore';
    return holdsNoCounts ? 'ignore' : undefined;
  });
}

/** Whether the rows are kinds of figures for one district, such as votes, shares and seats. */
export function rowsAreMeasures(names: Column | undefined): boolean {
  const labels = names?.cells.slice(0, 100).map(textOf) ?? [];
  const isVotes = (label: string): boolean => says(label, 'votes') && roleOfWords(meaningOf(label)) === 'votes';
  const worded = labels.filter((label) => meaningOf(label).has('votes', 'ballots', 'percent', 'seats'));
  return labels.some(isVotes) && (isVotes(labels[0] ?? '') || worded.length > labels.length / 2);
}

/** Of rows that are kinds of figures, one holds the votes, and is left without a role here. */
export function rolesOfMeasureRows(
  table: Table,
  rows: readonly GridLine[],
  names: Column | undefined,
): (LineRole | undefined)[] {
  const { votes } = table.mapping;
  const roleOf = ({ name }: GridLine): LineRole | null => roleOfWords(meaningOf(name));
  const given = rows.filter((row) => row.given === 'votes');
  const picked = rows.filter(
    ({ index }) => votes !== undefined && selects(votes, index, [String(cellAt(table, index, names?.index) ?? '')]),
  );
  const worded = rows.filter((row) => !row.given && (roleOf(row) === 'votes' || roleOf(row) === 'total'));
  const candidates = [given, picked, worded].find((tier) => tier.length > 0) ?? [];
  if (candidates.length > 1) {
    const answers = candidates.map(({ name, index }) =>
      answer('measure', { votes: rowSelector(name, index) }, { name: excerpt(name) }),
    );
    table.findings.ask('whichVotesRow', {}, {}, answers.slice(0, 30));
  }
  return rows.map((row) => {
    if (row.given || row === candidates[0]) return undefined;
    return says(row.name, 'seats') && roleOf(row)?.startsWith('seats') ? 'seatsWon' : 'ignore';
  });
}
