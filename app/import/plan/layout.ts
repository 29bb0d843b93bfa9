import { at } from '../../../core/at.ts';
import { keepFromRowToRow } from '../arithmetic/shapes.ts';
import { findColumnGroups } from '../structure/column-groups.ts';
import { figureColumns, gridOf, type Grid } from '../structure/grid.ts';
import { measuresOf } from '../structure/measures.ts';
import { districtColumn, isNamedListColumn, listColumn, namesOfListsDown, textColumns } from '../structure/names.ts';
import { columnsNamed, type Column, type Table } from '../structure/table.ts';
import { Findings } from '../findings.ts';
import { mayBeRealName } from '../words/line-names.ts';
import { meaningOf, says } from '../words/words.ts';
import { isTooLargeForSeats, votesCandidates } from './down-columns.ts';
import { planColumnGroups, planListsDown } from './down-plan.ts';
import { rowsAreMeasures } from './grid-measures.ts';
import { planGrid } from './grid-plan.ts';
import { orientationOf, sumsAlong } from './orientation.ts';
import type { Plan } from './plan.ts';

// Chooses between the two forms that a table has: cells that name the lists, or a grid with names along both edges.

/** Whether columns are named after someone or somewhere, and not as kinds of votes, such as `2023` or `Postal`. */
function areNamed(columns: readonly Column[]): boolean {
  const isKind = (name: string): boolean =>
    name === '' ||
    says(name, 'year', 'variant') ||
    meaningOf(name).has('votes', 'ballots') ||
    /^(?:round|count|tour) \d$/i.test(name);
  const measured = measuresOf(columns.map(({ parts }) => parts));
  const names = columns.map(({ parts, label }, index) => (parts.length > 1 ? (measured[index]?.name ?? '') : label));
  const others = names.filter((name) => !says(name, 'total', 'valid', 'cast'));
  return others.length > 1 && others.filter(isKind).length < others.length / 2;
}

/** How many lists or districts the columns of figures seem to be named after. */
function namesAcross(table: Table, names: Column): number {
  const columns = figureColumns(table, names);
  const measured = measuresOf(columns.map(({ parts }) => parts));
  const isName = (name: string): boolean =>
    mayBeRealName(name) && !(meaningOf(name).has('votes') && meaningOf(name).has('year', 'variant'));
  const named = measured.filter(({ name }, index) => isName(name) || isTooLargeForSeats(name, at(columns, index)));
  return new Set(named.map(({ name }) => name)).size;
}

/** Whether one column is the sum of others that are not named as kinds of figures. */
function addsUpAcross(table: Table, { columns, rows }: Grid): boolean {
  return sumsAlong(table, columns, rows).proved.some(
    // Figures that come again row after row are those of a place whose lists go down.
    ({ total, parts }) =>
      !keepFromRowToRow(total.figures) && parts.filter(({ name }) => mayBeRealName(name)).length > 1,
  );
}

/** The grid of a table whose heading over the names says that they are lists, unless its other columns are measures. */
function gridUnderListHeading(table: Table, list: Column): Grid | undefined {
  const given = table.columns.filter((column) => column.given === 'votes');
  const candidates = [...given, ...votesCandidates(table, { list })];
  return candidates.length > 1 && (given.length > 1 || areNamed(candidates)) ? gridOf(table, list) : undefined;
}

/** The grid of a table with no heading that names lists, unless it has just one column of votes. */
function gridWithoutListHeading(table: Table, names: Column, district: Column | undefined): Grid | undefined {
  const figures = figureColumns(table, names);
  if (figures.length < 2) return undefined;
  const grid = gridOf(table, names);
  if (addsUpAcross(table, grid)) return grid;
  if (namesAcross(table, names) < 2) return undefined;
  const withVotesUnder = grid.columns.filter(({ name, measure }) => mayBeRealName(name) && says(measure, 'votes'));
  if (withVotesUnder.length > 1 && textColumns(table).length === 1) return grid;
  const hasOtherNames = textColumns(table).some((column) => column !== names && !figures.includes(column));
  if (district && !hasOtherNames) return grid;
  const hasVotesColumn = figures.some(
    ({ parts, label }) => parts.length === 1 && /^\S+$/.test(label) && says(label, 'votes'),
  );
  if (hasVotesColumn) return undefined;
  const namesDown = namesOfListsDown({ ...table, findings: new Findings() });
  return votesCandidates(table, namesDown).length > 1 ? grid : undefined;
}

function planFound(table: Table): Plan {
  const { columns, mapping, header } = table;
  if (header.end === 0) return planListsDown(table);
  const [firstText] = textColumns(table);
  const figures = columns.filter(({ holds }) => holds === 'figures');
  if (figures.length > 1 && rowsAreMeasures(firstText))
    return planGrid(table, gridOf(table, firstText), 'lists-across');

  const headed = listColumn(table);
  const district = districtColumn(table, headed);
  const list = headed && (isNamedListColumn(headed) || district) ? headed : undefined;
  const isVotesColumnGiven = mapping.votes !== undefined && columnsNamed(mapping.votes, columns).length === 1;
  if ((list && district) || isVotesColumnGiven) return planListsDown(table);
  const names = list ?? district ?? firstText;
  if (!names) {
    const isAcross = table.figured.length === 1 || figures.length > 2;
    return isAcross ? planGrid(table, gridOf(table, undefined), 'lists-across') : planListsDown(table);
  }
  const grid = list ? gridUnderListHeading(table, list) : gridWithoutListHeading(table, names, district);
  return grid ? planGrid(table, grid, orientationOf(table, grid, district !== undefined)) : planListsDown(table);
}

export function planOf(table: Table): Plan {
  const { layout } = table.mapping;
  const groups = layout === 'districts-across' ? undefined : findColumnGroups(table);
  if (groups) return planColumnGroups(table, groups);
  if (layout === undefined) return planFound(table);
  if (layout === 'lists-down') return planListsDown(table);
  const headed = layout === 'lists-across' ? districtColumn(table) : listColumn(table);
  return planGrid(table, gridOf(table, headed ?? textColumns(table)[0]), layout);
}
