import { at } from '../../../core/at.ts';
import type { List } from '../../../core/count/schema.ts';
import { DETAIL_ROLES, isDetailRole, isVotesRole, type DetailRole } from '../../../forms/mapping.ts';
import type { Figure } from '../figures.ts';
import { answer } from '../findings.ts';
import type { Entry, Plan } from '../plan/plan.ts';
import { columnLetter, excerpt, textOf } from '../sheet.ts';
import type { Column, Table } from '../structure/table.ts';
import { folded } from '../words/words.ts';
import { linkIn, meansNone, winsIn, type DetailCell } from './cells.ts';
import { detailColumns } from './columns.ts';

// Reads each list's link, sub-link and constituency wins from the rows that its votes were read from.

export type Details = Pick<List, DetailRole>;

/** By the entry of a list's first votes in a district. */
export type DetailsOfLists = ReadonlyMap<Entry, Details>;

/** For each list in each district, the entries of its votes. It has several where rows are added up. */
function entriesByList(figures: readonly Figure[]): Entry[][] {
  const byList = new Map<string, Entry[]>();
  for (const { entry } of figures) {
    if (entry.district === null || !isVotesRole(entry.role)) continue;
    const key = `${entry.district}\n${entry.name}`;
    const entries = byList.get(key) ?? [];
    entries.push(entry);
    byList.set(key, entries);
  }
  return [...byList.values()];
}

function cellsOf(entries: readonly Entry[], columns: ReadonlyMap<number, Column>, { written }: Table): DetailCell[] {
  return entries.flatMap(({ row, column: votes, name }) => {
    const column = columns.get(votes);
    if (!column) return [];
    const place = { row: row + 1, column: columnLetter(column.index), list: excerpt(name) };
    return [{ text: textOf(written.rows[row]?.[column.index]), place }];
  });
}

const addressOf = ({ place }: DetailCell): string => `${place.column}${place.row}`;

/** All the rows that are added up for a list must name the same link, or all none. */
function linkOf(cells: readonly DetailCell[], table: Table): string | undefined {
  const links = cells.map((cell) => linkIn(cell, table));
  const differing = cells.find((_, index) => links[index] !== links[0]);
  if (differing) table.findings.ask('detail.linksDiffer', differing.place, { cell: addressOf(at(cells, 0)) });
  return links[0];
}

/** Rows of constituencies each give their own win, but rows of polling stations may each repeat the list's wins. */
function winsOf(cells: readonly DetailCell[], table: Table): number | undefined {
  const { mapping, findings } = table;
  const read = cells.map((cell) => ({ cell, wins: winsIn(cell, table) }));
  const winning = read.filter(({ wins }) => wins > 0);
  const [first, second] = winning;
  if (!first || !second) return first?.wins;
  if (mapping.repeatedWins === 'add') return winning.reduce((sum, { wins }) => sum + wins, 0);

  const cell = addressOf(first.cell);
  const differing = winning.find(({ wins }) => wins !== first.wins);
  if (mapping.repeatedWins === undefined) {
    const answers = [answer('addWins', { repeatedWins: 'add' }), answer('winsOnce', { repeatedWins: 'once' })];
    findings.ask('detail.repeatedWins', second.cell.place, { cell }, answers);
  } else if (differing) findings.ask('detail.winsDiffer', differing.cell.place, { cell });
  return first.wins;
}

/** One link in two spellings would be counted as two, each with some of its lists. */
class Spellings {
  readonly #firsts = new Map<string, string>();

  check(name: string, district: string | null, { place }: DetailCell, { findings }: Table): void {
    const withoutZeros = folded(name)
      .replace(/^0+(?=\d)/, '')
      .replace(/(?<=^\d+)[.,]0$|\.$/, '');
    const key = `${district}\n${withoutZeros.replaceAll(' ', '')}`;
    const first = this.#firsts.get(key) ?? name;
    this.#firsts.set(key, first);
    if (first !== name) findings.ask('detail.twoSpellings', place, { name: excerpt(name), other: excerpt(first) });
  }
}

/** A row that was taken for a note may be a list with no votes, such as an independent who won a constituency. */
function warnOfRowsLeftOut(table: Table, plan: Plan): void {
  const { written, header, findings } = table;
  const accountedFor = new Set(
    plan.rows.filter(({ role, isUnwanted }) => role !== 'ignore' || isUnwanted).map(({ index }) => index),
  );
  const leftOut = [...written.rows.keys()].filter((row) => row >= header.end && !accountedFor.has(row));
  for (const { index, parts } of table.columns.filter(({ given }) => isDetailRole(given))) {
    for (const row of leftOut) {
      const text = textOf(written.rows[row]?.[index]);
      const isHeadingAgain = parts.some((part) => textOf(part) === text);
      if (meansNone(text, table) || text === '0' || isHeadingAgain) continue;
      const place = { row: row + 1, column: columnLetter(index) };
      findings.warnOnce('detail.rowLeftOut', `${index} ${row}`, place, { value: excerpt(text) });
    }
  }
}

export function detailsOf(figures: readonly Figure[], table: Table, plan: Plan): DetailsOfLists {
  const details = new Map<Entry, Details>();
  if (!table.columns.some(({ given }) => isDetailRole(given))) return details;
  const lists = entriesByList(figures);
  for (const role of DETAIL_ROLES) {
    const columns = detailColumns(role, table, plan);
    const spellings = new Spellings();
    for (const entries of lists) {
      const first = at(entries, 0);
      const cells = cellsOf(entries, columns, table);
      const value = role === 'constituencyWins' ? winsOf(cells, table) : linkOf(cells, table);
      if (typeof value === 'string') spellings.check(value, first.district, at(cells, 0), table);
      if (value !== undefined) details.set(first, { ...details.get(first), [role]: value });
    }
  }
  warnOfRowsLeftOut(table, plan);
  return details;
}
