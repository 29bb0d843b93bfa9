import { answer } from '../findings.ts';
import type { Layout } from '../../../core/import/mapping.ts';
import { excerpt, textOf } from '../sheet.ts';
import { figureColumns, planDistrictsAcross, planListsAcross, rowsAreMeasures } from './across.ts';
import { planListsDown, votesCandidates } from './lists-down.ts';
import { measuredColumns } from './measures.ts';
import { districtColumn, isNamedListColumn, listColumn, textColumns } from './names.ts';
import { columnsNamed, type Column, type Plan, type Table } from './table.ts';
import { meaningOf, says } from './words.ts';

/** Whether columns are named after someone or somewhere, and not as kinds of votes, such as `2023` or `Postal`. */
function areNamed(columns: readonly Column[]): boolean {
  const isKind = (name: string): boolean =>
    name === '' ||
    says(name, 'year', 'variant') ||
    meaningOf(name).has('votes', 'ballots') ||
    /^(?:round|count|tour) \d$/i.test(name);
  const names = measuredColumns(columns).map(({ name, column }) => (column.parts.length > 1 ? name : column.label));
  const others = names.filter((name) => !says(name, 'total', 'valid', 'cast'));
  return others.length > 1 && others.filter(isKind).length < others.length / 2;
}

/** How much a series of names reads like lists rather than districts. */
function listLikeness(names: readonly string[]): number {
  const count = (test: (name: string) => boolean): number => names.slice(0, 200).filter(test).length;
  return (
    count((name) => says(name, 'blank', 'invalid') || meaningOf(name).has('list')) -
    count((name) => meaningOf(name).has('district', 'area'))
  );
}

/** A grid of figures with names along both edges, and no heading to say which edge has the lists. */
function orientationOf({ findings }: Table, names: Column, figures: readonly Column[]): Layout {
  const [down, across] = [names.cells.map(textOf), figures.map(({ label }) => label)];
  const leaning = listLikeness(down) - listLikeness(across);
  if (leaning === 0) {
    const some = (all: readonly string[]): { names: string } => ({ names: excerpt(all.slice(0, 3).join(', ')) });
    findings.ask('whichWay', {}, {}, [
      answer('listsAre', { layout: 'districts-across' }, some(down)),
      answer('listsAre', { layout: 'lists-across' }, some(across)),
    ]);
  }
  return leaning < 0 ? 'lists-across' : 'districts-across';
}

function layoutOf(table: Table): Layout {
  const { columns, mapping, header } = table;
  if (header.end === 0) return 'lists-down';
  const [firstText] = textColumns(table);
  const figures = columns.filter(({ holds }) => holds === 'figures');
  const headed = listColumn(table);
  if (figures.length > 1 && rowsAreMeasures(firstText)) return 'lists-across';
  const district = districtColumn(table, headed);
  const list = headed && (isNamedListColumn(headed) || district) ? headed : undefined;
  const fixed = columns.filter((column) => column.fixed === 'votes');
  if (list && district) return 'lists-down';
  if (mapping.votes !== undefined && columnsNamed(mapping.votes, columns).length === 1) return 'lists-down';
  const candidates = [...fixed, ...votesCandidates(table, { list, district })];
  if (list)
    return candidates.length > 1 && (fixed.length > 1 || areNamed(candidates)) ? 'districts-across' : 'lists-down';
  const names = district ?? firstText;
  if (!names) return table.figured.length === 1 || figures.length > 2 ? 'lists-across' : 'lists-down';
  // Statistics called "votes" hide the lists from `votesCandidates`, so here every column of figures is weighed.
  const measured = measuredColumns(figureColumns(table, names));
  const named = measured.filter(
    ({ name }) =>
      name !== '' &&
      (!meaningOf(name).plain || says(name, 'list')) &&
      !meaningOf(name).has('votes', 'seats', 'change', 'percent', 'population'),
  );
  const votesAlone = measured.some(
    ({ column, measure }) =>
      measure === '' && column.parts.length === 1 && /^\S+$/.test(column.label) && says(column.label, 'votes'),
  );
  if (new Set(named.map(({ name }) => name)).size < 2 || votesAlone) return 'lists-down';
  if (district) return 'lists-across';
  return candidates.length < 2 ? 'lists-down' : orientationOf(table, names, figures);
}

const PLANNERS: Readonly<Record<Layout, (table: Table) => Plan>> = {
  'lists-down': planListsDown,
  'lists-across': planListsAcross,
  'districts-across': planDistrictsAcross,
};

export const planOf = (table: Table): Plan => PLANNERS[table.mapping.layout ?? layoutOf(table)](table);
