import { answer, type Answer } from '../findings.ts';
import { isFilled, textOf } from '../sheet.ts';
import { headsNames } from './header.ts';
import { columnText, holdsPositions, selectorOf, type Column, type Table } from './table.ts';
import { meaningOf, says, type Word } from './words.ts';

/** The columns that hold names. */
export interface NameColumns {
  readonly list?: Column;
  readonly shortName?: Column;
  readonly district?: Column;
}

const NOT_NAMES: readonly Word[] = ['votes', 'seats', 'percent', 'total', 'electorate', 'population', 'valid', 'cast'];

const headingOf = ({ parts }: Column): string => textOf(parts.at(-1));

const free = ({ columns }: Table): Column[] => columns.filter(({ fixed, holds }) => !fixed && holds !== 'nothing');
const fixedAs = ({ columns }: Table, role: string): Column | undefined => columns.find(({ fixed }) => fixed === role);

/** Columns headed by one of the words, those with text first. Numbers are names only under a plain heading. */
function headedBy(table: Table, ...words: Word[]): Column[] {
  const headed = free(table).filter((column) => {
    const heading = headingOf(column);
    const { has } = meaningOf(heading);
    return (
      has(...words) && !has(...NOT_NAMES) && (column.holds === 'text' || (headsNames(heading) && column.index < 3))
    );
  });
  return [...headed.filter(({ holds }) => holds === 'text'), ...headed.filter(({ holds }) => holds !== 'text')];
}

export const textColumns = (table: Table): Column[] => free(table).filter(({ holds }) => holds === 'text');

/** How many rows have the same names in these columns as an earlier row. An empty cell repeats the one above. */
function repeatsIn(names: Column | undefined, within?: Column): number {
  let group = '';
  const keys = ((names ?? within)?.cells ?? []).flatMap((cell, row) => {
    group = textOf(within?.cells[row]) || group;
    return isFilled(cell) ? [`${group}\n${textOf(cell)}`] : [];
  });
  return keys.length - new Set(keys).size;
}

/** The district column by its heading. Among regions, provinces and towns, the first that tells the rows apart. */
export function districtColumn(table: Table, list?: Column): Column | undefined {
  const fixed = fixedAs(table, 'district');
  if (fixed) return fixed;
  const [districts = [], areas = []] = (['district', 'area'] as const).map((word) =>
    headedBy(table, word).filter((column) => column !== list),
  );
  if (districts[0]) return districts[0];
  // A party's home region does not make districts of a table that names each party once.
  if (list && repeatsIn(list) === 0 && areas[0] && repeatsIn(undefined, areas[0]) === 0) return undefined;
  const repeats = areas.map((area) => repeatsIn(list, area));
  const fewest = Math.min(...repeats) + table.figured.length / 10;
  return areas.find((_, index) => (repeats[index] ?? 0) <= fewest);
}

/** The list column by its heading. */
export function listColumn(table: Table): Column | undefined {
  const placed = (column: Column): boolean => meaningOf(headingOf(column)).has('district', 'area');
  // Where each row is a district of its own, the figures under `Alliance` are that list's votes, not list numbers.
  const isGrid = headedBy(table, 'district').some(
    (column) => column.cells.length > 1 && column.cells.every(isFilled) && repeatsIn(column) === 0,
  );
  const headed = [...headedBy(table, 'list'), ...headedBy(table, 'short'), ...headedBy(table, 'name')].filter(
    (column) => !placed(column) && (column.holds === 'text' || !isGrid),
  );
  return fixedAs(table, 'list') ?? headed.find(({ holds }) => holds === 'text') ?? headed[0];
}

export const isNamedListColumn = (column: Column): boolean =>
  column.fixed === 'list' || meaningOf(headingOf(column)).has('list', 'short');

function askWhichIsWhich(table: Table, one: Column, other: Column): void {
  const choice = (list: Column, district: Column): Answer => {
    const columns = {
      [selectorOf(list, table.columns)]: 'list',
      [selectorOf(district, table.columns)]: 'district',
    } as const;
    return answer('listsIn', { columns }, { list: columnText(list), district: columnText(district) });
  };
  table.findings.ask('whichNames', {}, {}, [choice(other, one), choice(one, other)]);
}

/** The names of a table whose lists go down, by their headings and failing that by how they repeat. */
export function namesOfListsDown(table: Table): NameColumns {
  const headedList = listColumn(table);
  const placed = districtColumn(table, headedList);
  const unheaded = textColumns(table).filter((column) => column !== placed && !says(column.label, 'note', 'other'));
  const numbered = headedList?.holds === 'figures' && !headedList.fixed;
  // With no other names, the places are what the seats are shared among, as states are.
  const list =
    (numbered ? unheaded[0] : headedList) ??
    headedList ??
    unheaded[0] ??
    placed ??
    free(table).slice(0, 1).find(holdsPositions);
  if (!list) return {};
  const twin = unheaded.find((other) => other !== list && other.label === list.label && list.label !== '');
  if (twin && !list.fixed) table.findings.ask('sideBySide', {}, { first: columnText(list), second: columnText(twin) });
  const shortName = fixedAs(table, 'shortName') ?? headedBy(table, 'short').find((column) => column !== list);
  if (placed && placed !== list) return { list, shortName, district: placed };
  // A list's candidates, or its polling stations, are not districts.
  const others = unheaded.filter(
    (other) => other !== list && other !== shortName && !meaningOf(other.label).has('name', 'list'),
  );
  const district = others.find(
    (other) => repeatsIn(list, other) < repeatsIn(list) / 2 && (headedList || repeatsIn(other) > 0),
  );
  if (district && !headedList) askWhichIsWhich(table, list, district);
  else if (!headedList && others[0] && repeatsIn(list) > 0 && repeatsIn(others[0]) === 0)
    askWhichIsWhich(table, list, others[0]);
  return { list, shortName, district };
}
