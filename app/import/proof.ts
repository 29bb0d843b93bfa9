import { unitsOf } from '../../core/count/votes.ts';
import { pointed } from '../../core/numbers/decimal.ts';
import { sum } from '../../core/numbers/ratio.ts';
import { readNumber } from '../../forms/typed-numbers.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { Mapping } from '../../forms/mapping.ts';
import type { TableRecord } from '../../forms/table-record.ts';
import type { Findings } from './findings.ts';
import type { ImportedDistrict, SheetReading } from './read-sheet.ts';

/** The totals that confirm the votes. With none, a reading that raises no question is plain, but not proved. */
export interface Proof {
  /** The label of the table's total that agrees with the lists in every district. */
  readonly ofLists?: string;
  /** The label of the table's total that agrees with the sum of all the districts. */
  readonly ofDistricts?: string;
  /** The valid votes that the official gave from the paper record, as a decimal string. */
  readonly paper?: string;
}

interface ReadVotes {
  readonly districts: readonly ImportedDistrict[];
  readonly mapping: Mapping;
}

/** Several sheets are proved only if each is. */
export function proofOf(readings: readonly SheetReading[]): Proof {
  const totals = readings.map((reading) => reading.totals ?? {});
  const inEverySheet = (kind: 'ofLists' | 'ofDistricts'): string | undefined => {
    const labels = totals.map((each: Proof) => each[kind]);
    return labels.includes(undefined) ? undefined : labels[0];
  };
  return { ofLists: inEverySheet('ofLists'), ofDistricts: inEverySheet('ofDistricts') };
}

export function totalsBehind({ ofLists, ofDistricts, paper }: Proof): TableRecord['checkedAgainst'] {
  const totals: TableRecord['checkedAgainst'] = [];
  if ((ofLists ?? ofDistricts) !== undefined) totals.push('table');
  if (paper !== undefined) totals.push('paper');
  return totals;
}

/** All the lists' votes, in units of their last decimal place. */
export const votesIn = ({ districts, mapping }: ReadVotes): bigint =>
  sum(districts.flatMap(({ lists }) => lists.map(({ votes }) => unitsOf(votes, mapping.voteDecimals ?? 0))));

export function paperTotalOf(typed: string, { voteDecimals = 0 }: Mapping): Checked<bigint> {
  const plain = readNumber(typed, voteDecimals);
  return plain.ok
    ? ok(unitsOf(plain.value, voteDecimals))
    : refuse('import:paper.notNumber', {}, { value: typed.slice(0, 60) });
}

/** Gives the paper record's total if the votes agree with it. No answer is offered to a reading that does not. */
export function checkPaperTotal(typed: string, read: ReadVotes, findings: Findings): string | undefined {
  const stated = paperTotalOf(typed, read.mapping);
  if (!stated.ok) {
    for (const cause of stated.problems) findings.stop(cause);
    return undefined;
  }
  const spell = (units: bigint): string => pointed(units, read.mapping.voteDecimals ?? 0);
  const summed = votesIn(read);
  if (summed === stated.value) return spell(summed);
  const gap = summed > stated.value ? summed - stated.value : stated.value - summed;
  findings.ask(
    'paper.differs',
    {},
    { decimalStated: spell(stated.value), decimalSum: spell(summed), decimalGap: spell(gap) },
  );
  return undefined;
}
