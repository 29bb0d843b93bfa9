import { at } from '../../../core/at.ts';
import type { Layout } from '../../../forms/mapping.ts';
import { sizeOf, sumOf } from '../arithmetic/figures.ts';
import { areWholes, coversVotes, sharesIn } from '../arithmetic/shapes.ts';
import { answer } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import type { Grid, GridLine } from '../structure/grid.ts';
import { headingOf, isNamedListColumn } from '../structure/names.ts';
import { columnText, selectorOf, type Table } from '../structure/table.ts';
import { roleSaidBy } from '../words/line-names.ts';
import { meaningOf } from '../words/words.ts';
import { seriesOf } from './grid-plan.ts';
import { contains, extrasOf, sumsAmong, type Sums } from './main-sum.ts';

// Which edge of a grid has the lists. Sums alone cannot say, since districts add up just as lists do. So each sign
// that an edge has them scores points, and the official is asked unless one edge is clearly ahead.

const CLEAR_LEAD = 2;
const MOST_BLOCS = 4;
/** No ballot paper has this many lists, but many tables have this many places. */
const TOO_MANY_FOR_LISTS = 150;

/** Of several measures, the first is as good a sample as any. */
function isCounted(lines: readonly GridLine[]): (line: GridLine) => boolean {
  const first = lines.find(({ measure, holdsNoCounts }) => measure !== '' && !holdsNoCounts)?.measure;
  return ({ measure, holdsNoCounts }) => !holdsNoCounts && (measure === '' || measure === first);
}

/** The sums among one edge's lines, over a sample of the other's. */
export function sumsAlong(table: Table, lines: readonly GridLine[], others: readonly GridLine[]): Sums {
  const isOtherCounted = isCounted(others);
  const counted = [...others.keys()].filter((position) => isOtherCounted(at(others, position))).slice(0, 100);
  const series = seriesOf(table, lines.filter(isCounted(lines)).slice(0, 300), counted);
  return sumsAmong(series);
}

/** Whether a line exceeds the total of the others everywhere and is no sum itself. No place is like that. */
function hasElectorate({ proved, series }: Sums): boolean {
  const [widest] = proved;
  if (!widest || widest.parts.length < series.length / 3) return false;
  const outside = series.filter((line) => !proved.some(({ total, parts }) => total === line || parts.includes(line)));
  const { figures } = widest.total;
  return outside.some((line) => coversVotes(line.figures, figures) && coversVotes(figures, line.figures, 1 / 5));
}

/** Whether the lines open with a total, a very small part of it and the rest, as the ballots cast, invalid and valid. */
function opensWithBallots({ proved, series }: Sums): boolean {
  const [outer] = proved;
  const inner = outer && proved.find((sum) => contains(outer, sum));
  if (!outer || !inner) return false;
  const firstPart = series.indexOf(at(inner.parts, 0));
  const standFirst = [outer.total, inner.total, ...extrasOf(outer, inner)].every(
    (line) => series.indexOf(line) < firstPart,
  );
  return standFirst && coversVotes(inner.total.figures, outer.total.figures, 0.94);
}

/** Lists may form a few blocs, but only places are gathered under many subtotals. */
const hasManySubtotals = ({ proved }: Sums): boolean => new Set(proved.map(({ total }) => total)).size > MOST_BLOCS + 1;

/** True if the shares make a whole when one is taken from each line, and false if each line makes one by itself. */
function areSharesOfLines(lines: readonly GridLine[]): boolean | undefined {
  const shares = lines.filter(({ holdsNoCounts }) => holdsNoCounts).map(({ cells }) => ({ figures: sharesIn(cells) }));
  const [first, second] = shares;
  if (!first || !second) return undefined;
  const areAcross = sumOf(shares, first.figures.length).every((sum) => sum === 0 || areWholes(sum));
  const areAlong = shares.every(({ figures }) => areWholes(sizeOf(figures)));
  return areAcross === areAlong ? undefined : areAcross;
}

function pointsFromWords(lines: readonly GridLine[]): number {
  const names = [...new Set(lines.slice(0, 200).map(({ name }) => name))];
  const sure = names.filter((name) => !meaningOf(name).isAlsoName).map(roleSaidBy);
  const ballots = (['blank', 'invalid', 'electorate'] as const).filter((role) => sure.includes(role)).length;
  const valid = names.some((name) => meaningOf(name).plain && meaningOf(name).has('valid', 'cast')) ? 1 : 0;
  // One district may be called Alliance, and one list the County Party.
  const areMany = (word: 'list' | 'district' | 'area'): boolean => {
    const count = names.filter((name) => meaningOf(name).has(word)).length;
    return count > 1 && count >= names.length / 3;
  };
  return 2 * (ballots + valid + Number(areMany('list')) - Number(areMany('district') || areMany('area')));
}

function pointsFromFigures(table: Table, lines: readonly GridLine[], others: readonly GridLine[]): number {
  const sums = sumsAlong(table, lines, others);
  const shares = areSharesOfLines(lines);
  const areTooMany = lines.length > TOO_MANY_FOR_LISTS && others.length < TOO_MANY_FOR_LISTS && !lines[0]?.measure;
  const signsOfLists = [hasElectorate(sums), opensWithBallots(sums), shares === true];
  const signsOfPlaces = [areTooMany, hasManySubtotals(sums), shares === false];
  return 2 * (signsOfLists.filter(Boolean).length - signsOfPlaces.filter(Boolean).length);
}

function askWhichWay(table: Table, { rows, columns }: Grid): void {
  const some = (lines: readonly GridLine[]): { names: string } => {
    const middle = Math.max(0, Math.min(lines.length >> 1, lines.length - 3));
    return {
      names: excerpt(
        lines
          .slice(middle, middle + 3)
          .map(({ name }) => name)
          .join(', '),
      ),
    };
  };
  const few = table.columns.filter(({ index }) => columns.length < 4 && columns.some((line) => line.index === index));
  table.findings.ask('whichWay', {}, {}, [
    answer('listsAre', { layout: 'districts-across' }, some(rows)),
    answer('listsAre', { layout: 'lists-across' }, some(columns)),
    ...few.map((column) =>
      answer('onlyColumn', { votes: selectorOf(column, table.columns) }, { column: columnText(column) }),
    ),
  ]);
}

export function orientationOf(table: Table, grid: Grid, isHeadedDistrict: boolean): Exclude<Layout, 'lists-down'> {
  const { names, rows, columns } = grid;
  const isHeadedList = names !== undefined && isNamedListColumn(names) && !meaningOf(headingOf(names)).has('district');
  const corner = 3 * (Number(isHeadedList) - Number(isHeadedDistrict));
  let lead = corner + pointsFromWords(rows) - pointsFromWords(columns);
  if (Math.abs(lead) < CLEAR_LEAD)
    lead += pointsFromFigures(table, rows, columns) - pointsFromFigures(table, columns, rows);
  if (Math.abs(lead) < CLEAR_LEAD) askWhichWay(table, grid);
  return lead > 0 ? 'districts-across' : 'lists-across';
}
