import { at } from '../../../core/at.ts';
import type { Mapping } from '../../../forms/mapping.ts';
import { arePositions } from '../arithmetic/shapes.ts';
import { answer, type Answer } from '../findings.ts';
import { textOf } from '../sheet.ts';
import { meaningOf, says } from '../words/words.ts';
import { districtColumn, headingOf, textColumns } from './names.ts';
import { cellAt, columnText, selectorOf, type Column, type Table } from './table.ts';

// Keeps different places apart: namesakes in different regions, and the rows that make up one district.

/** A row of votes, with the district that it names. */
export interface PlacedRow {
  readonly row: number;
  readonly district: string;
  /** Empty where the row holds every list. */
  readonly list: string;
}

const isCalledPlace = (column: Column): boolean => meaningOf(headingOf(column)).has('district', 'area');

const textsFirst = (columns: readonly Column[]): Column[] =>
  columns.toSorted((one, other) => Number(other.holds === 'text') - Number(one.holds === 'text'));

/** A column's text in each of the rows. An empty cell repeats the one above. */
export function labelsDown(table: Table, column: Column, rows: readonly Pick<PlacedRow, 'row'>[]): string[] {
  let label = '';
  return rows.map(({ row }) => {
    label = textOf(cellAt(table, row, column.index)) || label;
    return label;
  });
}

export function repeatsAmong(rows: readonly PlacedRow[], labels: readonly string[] = []): number {
  const keys = rows.map(({ district, list }, index) => `${district}\n${list}\n${labels[index] ?? ''}`);
  return rows.length - new Set(keys).size;
}

/** For each district, the labels that its rows have. */
function labelsByDistrict(rows: readonly PlacedRow[], labels: readonly string[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const [index, { district }] of rows.entries()) {
    found.set(district, (found.get(district) ?? new Set<string>()).add(at(labels, index)));
  }
  return found;
}

/** Adds its region's name to a district that has a namesake in another region, as in `Newbridge (Brackmoor)`. */
export function withNamesakesApart(
  table: Table,
  district: Column,
  rows: readonly PlacedRow[],
  others: readonly Column[],
): PlacedRow[] {
  const isCode = (column: Column): boolean =>
    says(headingOf(column), 'id') && !says(headingOf(column), 'station') && !arePositions(column.figures);
  const mayQualify = (column: Column): boolean =>
    isCalledPlace(column) || (column.index < district.index && (column.holds === 'text' || isCode(column)));
  let placed = [...rows];
  for (const column of textsFirst(others.filter((other) => !other.given && mayQualify(other)))) {
    const labels = labelsDown(table, column, placed);
    const byDistrict = labelsByDistrict(placed, labels);
    const shared = [...byDistrict.values()].filter(({ size }) => size > 1).length;
    if (shared === 0) continue;
    // Namesakes are the exception. Where most districts have several labels, those name their parts or kinds of votes.
    const isAbove = (isCalledPlace(column) && column.index < district.index) || shared <= byDistrict.size / 2;
    const isRegion = isAbove && new Set(labels).size <= byDistrict.size;
    const isOwnCode = isCode(column) && shared <= byDistrict.size / 3;
    const removesRepeats = isCalledPlace(column) || repeatsAmong(placed, labels) < repeatsAmong(placed);
    if (!(isRegion || isOwnCode) || !removesRepeats) continue;
    placed = placed.map((row, index) => {
      const hasNamesake = row.district !== '' && (byDistrict.get(row.district)?.size ?? 0) > 1;
      return hasNamesake ? { ...row, district: `${row.district} (${at(labels, index)})` } : row;
    });
  }
  return placed;
}

/** Whether a column may number or name places. Figures that merely happen to differ, as the electorate's do, may not. */
export function mayLabelRows(column: Column): boolean {
  const { has } = meaningOf(headingOf(column));
  if (column.holds === 'text' || has('id', 'station', 'district', 'area')) return true;
  const numbers = column.figures.filter((figure) => !Number.isNaN(figure));
  const rising = numbers.filter((number, index) => number >= (numbers[index - 1] ?? 0)).length;
  return numbers.every(Number.isInteger) && (rising > numbers.length * 0.7 || arePositions(numbers));
}

/** One column, or two together, under which no list appears twice in a district. */
export type Telling = readonly Column[];

export function labelsUnder(table: Table, columns: Telling, rows: readonly Pick<PlacedRow, 'row'>[]): string[] {
  const labels = columns.map((column) => labelsDown(table, column, rows));
  return rows.map((_, index) => labels.map((each) => each[index]).join(' / '));
}

/** The columns that tell the rows apart, those with text first. Pairs are tried only if no single column does. */
export function tellingColumns(table: Table, rows: readonly PlacedRow[], columns: readonly Column[]): Telling[] {
  if (repeatsAmong(rows) === 0) return [];
  const hasRowForEachList = rows.some(({ list }) => list !== '');
  function tells(telling: Telling): boolean {
    const labels = labelsUnder(table, telling, rows);
    if (repeatsAmong(rows, labels) > 0) return false;
    // A column that differs in every row of a list, as its candidates' names do, does not group the rows into places.
    const places = new Set(labels.map((label, index) => `${at(rows, index).district}\n${label}`));
    return !hasRowForEachList || places.size <= rows.length * 0.6;
  }
  const singles = textsFirst(columns)
    .map((column) => [column])
    .filter(tells);
  if (singles.length > 0) return singles;
  const labels = columns.filter(mayLabelRows).slice(-6);
  const pair = labels.flatMap((first, index) => labels.slice(index + 1).map((second) => [first, second])).find(tells);
  return pair ? [pair] : [];
}

/** Adding up goes by the headed or the first column of names, so the answer must name any other column. */
function answerToAddBy(table: Table, district: Column): Answer {
  const usual = districtColumn(table) ?? textColumns(table)[0];
  const needsNaming = district !== usual && !district.given;
  const named: Mapping = needsNaming ? { columns: { [selectorOf(district, table.columns)]: 'district' } } : {};
  return answer('addBy', { ...named, repeats: 'add' }, { column: columnText(district) });
}

/**
 * What can be done about rows that share a district. They are added up only if the table shows them to be parts of
 * it. Where a column tells apart a few rows with one name, or rows with no name, those are different places.
 */
export function answersToRepeats(
  table: Table,
  district: Column | undefined,
  rows: readonly PlacedRow[],
  tellings: readonly Telling[],
): Answer[] {
  const apart = tellings.slice(0, 2).map((telling) => {
    const named = district ? [district, ...telling] : telling;
    const columns = Object.fromEntries(named.map((column) => [selectorOf(column, table.columns), 'district' as const]));
    return answer('apartBy', { columns }, { count: telling.length, columns: telling.map(columnText) });
  });
  const add = district ? answerToAddBy(table, district) : answer('add', { repeats: 'add' });
  const [first] = tellings;
  if (!first) return [add];
  const byDistrict = labelsByDistrict(rows, labelsUnder(table, first, rows));
  const divided = [...byDistrict.values()].filter(({ size }) => size > 1).length;
  const areStations = tellings.some((telling) =>
    telling.every((column) => meaningOf(headingOf(column)).has('station')),
  );
  const isBelow =
    district !== undefined && tellings.some((telling) => telling.every(({ index }) => index > district.index));
  const areParts = areStations || (isBelow && divided > byDistrict.size / 2);
  return areParts ? [add, ...apart] : apart;
}
