import { at } from '../../../core/at.ts';
import { isVotesRole, type DetailRole } from '../../../forms/mapping.ts';
import type { Place } from '../../../core/problem.ts';
import type { Plan } from '../plan/plan.ts';
import { columnLetter } from '../sheet.ts';
import { columnText, type Column, type Table } from '../structure/table.ts';

// A list's details are its link, its sub-link and its constituency wins. They stand in the row of its votes, and this
// finds in which column.

export const placeOfHeading = ({ header }: Table, { index }: Column): Place => ({
  ...(header.end > 0 && { row: header.end }),
  column: columnLetter(index),
});

/** One, or several where each list has a group of columns. */
export const listColumnsIn = ({ columns }: Plan): number => columns.filter((role) => role === 'list').length;

/**
 * For each column of votes, the column that holds one detail of the same lists. It is empty if no column has the role,
 * or if the table does not show whose the details are, which is then asked about.
 */
export function detailColumns(role: DetailRole, table: Table, plan: Plan): Map<number, Column> {
  const { findings } = table;
  const given = table.columns.filter((column) => column.given === role);
  const [first, second] = given;
  if (!first) return new Map();
  const place = placeOfHeading(table, first);
  const votes = [...plan.columns.keys()].filter((index) => isVotesRole(plan.columns[index]));

  if (plan.layout === 'lists-across') {
    findings.ask('detail.listsAcross', place);
    return new Map();
  }
  if (listColumnsIn(plan) > 1) {
    const offset = first.index - (votes[0] ?? 0);
    const isInEveryGroup =
      given.length === votes.length && given.every(({ index }, group) => index - at(votes, group) === offset);
    if (isInEveryGroup) return new Map(votes.map((index, group) => [index, at(given, group)]));
    findings.ask('detail.everyGroup', place);
    return new Map();
  }
  if (role === 'constituencyWins' && votes.length > 1) {
    findings.ask('detail.winsOfWhichDistrict', place);
    return new Map();
  }
  if (second) {
    findings.ask('detail.severalColumns', place, { columns: given.map(columnText) });
    return new Map();
  }
  return new Map(votes.map((index) => [index, first]));
}
