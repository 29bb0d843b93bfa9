import { at } from '../../../core/at.ts';
import { isFigureRole } from '../../../forms/mapping.ts';
import { figureAt, sizeOf, type Figures } from '../arithmetic/figures.ts';
import { areSpeltAsShares, sharesIn } from '../arithmetic/shapes.ts';
import { columnLetter } from '../sheet.ts';
import type { Item } from '../structure/list-rows.ts';
import { isNamedListColumn } from '../structure/names.ts';
import { rowSelector } from '../structure/rows.ts';
import { cellAt, figuresIn, selectorOf, type Column, type Table } from '../structure/table.ts';
import { hintsAtTotal, roleSaidBy } from '../words/line-names.ts';
import type { Series } from './lines.ts';

// Turns named figures into series, so that a table whose lists go down is judged by the same arithmetic as a grid.

/** Beyond this, the lists that stand in the fewest places are judged as one, which keeps their sums exact. */
const MOST_SERIES = 300;

export interface ListSeries {
  readonly series: readonly Series[];
  /** For each item, its series. */
  readonly ofItems: readonly (Series | undefined)[];
}

/** `Total North` and `Total South` are one series. A name that comes twice in a place is two, unless they are added. */
function keysOf({ mapping }: Table, items: readonly Item[], places: readonly number[]): (string | undefined)[] {
  const occurrences = new Map<string, number>();
  return items.map(({ list, district, given, columns }, index) => {
    if (!columns) return undefined;
    const mayNameDistrict = district.length > 2 && list.length > district.length && hintsAtTotal(list);
    const name = mayNameDistrict ? list.replace(district, '').trim() : list;
    const inPlace = `${places[index]}\n${name}`;
    const occurrence = mapping.repeats ? 0 : (occurrences.get(inPlace) ?? 0);
    occurrences.set(inPlace, occurrence + 1);
    return `${name}\n${given ?? ''}\n${occurrence}`;
  });
}

/** Each key once, and after the key that it first followed, so that lists stay together between the other rows. */
function inTableOrder(keys: readonly (string | undefined)[], places: readonly number[]): string[] {
  const START = '';
  const next = new Map<string, string | undefined>([[START, undefined]]);
  const lastIn = new Map<number, string>();
  for (const [index, key] of keys.entries()) {
    if (key === undefined) continue;
    const previous = lastIn.get(at(places, index)) ?? START;
    if (!next.has(key)) {
      next.set(key, next.get(previous));
      next.set(previous, key);
    }
    lastIn.set(at(places, index), key);
  }
  const ordered: string[] = [];
  for (let key = next.get(START); key !== undefined; key = next.get(key)) ordered.push(key);
  return ordered;
}

function withRareListsTogether(keys: readonly (string | undefined)[], items: readonly Item[]): (string | undefined)[] {
  const uses = new Map<string | undefined, number>();
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  if (uses.size <= MOST_SERIES) return [...keys];
  const commonest = [...uses].toSorted(([, one], [, other]) => other - one).slice(0, MOST_SERIES);
  // The last rows are kept apart too, since that is where a total with an unknown name would stand.
  const kept = new Set([...commonest.map(([key]) => key), ...keys.slice(-10)]);
  return keys.map((key, index) => {
    const { list, given } = at(items, index);
    const isOrdinary = given ? given === 'votes' : roleSaidBy(list) === 'votes' && !hintsAtTotal(list);
    return key === undefined || kept.has(key) || !isOrdinary ? key : '\nrare';
  });
}

/** `places` gives each item's place, and `count` the number of places. */
export function seriesOfLists(
  table: Table,
  items: readonly Item[],
  places: readonly number[],
  count: number,
): ListSeries {
  const keys = withRareListsTogether(keysOf(table, items, places), items);
  const values = figuresIn(
    items.map(({ row, columns }) => cellAt(table, row, columns?.votes.index)),
    table.mapping,
  );
  const byKey = new Map<string, Series>();
  for (const [index, key] of keys.entries()) {
    if (key === undefined) continue;
    const { row, list, given, columns } = at(items, index);
    const isRepeat = !key.endsWith('\n0');
    const series = byKey.get(key) ?? {
      name: list,
      figures: new Float64Array(count).fill(NaN),
      given: key === '\nrare' ? 'votes' : given === 'district' ? 'ignore' : given,
      isColumn: false,
      standsApart: false,
      mayBeList: true,
      isUnderListHeading: columns && isNamedListColumn(columns.name),
      at: { row: row + 1, column: columnLetter((list === '' ? columns?.votes.index : columns?.name.index) ?? 0) },
      as: (role) => ({ rows: { [rowSelector(isRepeat ? '' : list, row)]: role } }),
    };
    byKey.set(key, series);
    const [place, value] = [at(places, index), values[index] ?? NaN];
    if (!Number.isNaN(value)) series.figures[place] = (series.figures[place] || 0) + value;
  }
  const series = inTableOrder(keys, places).flatMap((key) => byKey.get(key) ?? []);
  return { series, ofItems: keys.map((key) => (key === undefined ? undefined : byKey.get(key))) };
}

/** A column that gives one figure for each place, such as its valid votes. */
export function seriesOfColumn(
  table: Table,
  column: Column,
  items: readonly Item[],
  places: readonly number[],
  count: number,
): Series {
  const values = figuresIn(
    items.map(({ row }) => cellAt(table, row, column.index)),
    table.mapping,
  );
  const figures = new Float64Array(count).fill(NaN);
  for (const [index, place] of places.entries())
    if (Number.isNaN(figures[place])) figures[place] = values[index] ?? NaN;
  const { given } = column;
  return {
    name: column.label,
    figures,
    given: given === undefined || isFigureRole(given) ? given : 'ignore',
    isColumn: true,
    standsApart: false,
    mayBeList: false,
    at: { ...(table.header.end > 0 && { row: table.header.end }), column: columnLetter(column.index) },
    as: (role) => ({ columns: { [selectorOf(column, table.columns)]: role } }),
  };
}

/** Whether nearly all the shares are shares of this figure, and one of them large enough to rule out chance. */
function isBaseOf(shares: Figures, votes: Figures, whole: number): boolean {
  const given = [...shares.keys()].filter((item) => figureAt(shares, item) > 0 && figureAt(votes, item) < whole);
  const fitting = given.filter(
    (item) => Math.abs((100 * figureAt(votes, item)) / whole - figureAt(shares, item)) < 0.06,
  );
  const isTelling = fitting.length > 1 && fitting.some((item) => figureAt(shares, item) > 10);
  return isTelling && fitting.length >= given.length - 2;
}

/** The series with many figures but no share, if the shares make a whole in each place without them. */
function outsideOf(shares: Figures, { series, ofItems }: ListSeries): Series[] {
  const places = series[0]?.figures.length ?? 0;
  if (Math.abs(sizeOf(shares) / places - 100) > 1) return [];
  const withShare = new Set(ofItems.filter((_, item) => !Number.isNaN(shares[item])));
  const all = series.reduce((size, { figures }) => size + sizeOf(figures), 0);
  return series.filter((each) => !withShare.has(each) && sizeOf(each.figures) > all / 50);
}

/** Marks what the columns of shares show. In one place alone a sum may be chance, but not if the shares are of its total. */
export function withSharesWeighed(
  table: Table,
  items: readonly Item[],
  lists: ListSeries,
  spare: readonly Column[],
): ListSeries {
  const { series, ofItems } = lists;
  const columns = spare.filter(({ cells, holds }) => holds === 'figures' && areSpeltAsShares(cells));
  if (columns.length === 0) return lists;
  const shares = columns.map(({ index }) => sharesIn(items.map(({ row }) => cellAt(table, row, index))));
  const outside = new Set(shares.flatMap((column) => outsideOf(column, lists)));
  const isOnePlace = series[0]?.figures.length === 1;
  const votes = Float64Array.from(ofItems, (each) => each?.figures[0] ?? NaN);
  function marked(each: Series): Series {
    const isBaseOfShares = isOnePlace && shares.some((column) => isBaseOf(column, votes, figureAt(each.figures, 0)));
    return { ...each, isBaseOfShares, isOutsideShares: outside.has(each) };
  }
  const markedOf = new Map(series.map((each) => [each, marked(each)]));
  return { series: [...markedOf.values()], ofItems: ofItems.map((each) => each && markedOf.get(each)) };
}
