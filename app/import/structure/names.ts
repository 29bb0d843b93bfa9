import { sizeOf, type Figures } from '../arithmetic/figures.ts';
import { arePositions, areSpeltAsShares, areWholes, keepFromRowToRow, sharesIn } from '../arithmetic/shapes.ts';
import { answer, type Answer } from '../findings.ts';
import { isFilled, textOf } from '../sheet.ts';
import { meaningOf, says, STATISTICS, type Word } from '../words/words.ts';
import { headsNames } from './header.ts';
import { columnText, selectorOf, type Column, type Table } from './table.ts';

// Finds the columns that hold the names of lists and of districts.

export interface NameColumns {
  readonly list?: Column;
  readonly shortName?: Column;
  readonly district?: Column;
}

const NOT_NAMES: readonly Word[] = ['votes', 'seats', 'percent', 'total', 'electorate', 'population', 'valid', 'cast'];

/** No ballot paper numbers its lists beyond this. */
const HIGHEST_LIST_NUMBER = 2000;

export const headingOf = ({ parts }: Column): string => textOf(parts.at(-1));

const free = ({ columns }: Table): Column[] => columns.filter(({ given, holds }) => !given && holds !== 'nothing');
const givenAs = ({ columns }: Table, role: string): Column | undefined => columns.find(({ given }) => given === role);

export const textColumns = (table: Table): Column[] => free(table).filter(({ holds }) => holds === 'text');

/**
 * Whether a column of figures numbers lists or places. A heading alone never shows that, since `Alliance` and
 * `County Party` may just as well stand over a list's votes.
 */
function numbersNames(table: Table, column: Column): boolean {
  const heading = headingOf(column);
  const { has } = meaningOf(heading);
  if (!headsNames(heading) || column.index > 2) return false;
  if (has('district', 'area')) return !has('list');
  if (has('id')) return true;
  const { figures } = column;
  const numbers = figures.filter((figure) => !Number.isNaN(figure));
  const isSmall = numbers.length > 1 && numbers.every((figure) => figure <= HIGHEST_LIST_NUMBER);
  const repeat = new Set(numbers).size <= numbers.length / 2;
  const isOnlyChoice = textColumns(table).length === 0 && free(table).length === 2;
  return isSmall && (arePositions(figures) || repeat || isOnlyChoice);
}

/** Columns of names that are headed by one of the words, those with text first. */
function headedBy(table: Table, ...words: Word[]): Column[] {
  const headed = free(table).filter((column) => {
    const { has } = meaningOf(headingOf(column));
    return has(...words) && !has(...NOT_NAMES);
  });
  const texts = headed.filter(({ holds }) => holds === 'text');
  return [...texts, ...headed.filter((column) => column.holds !== 'text' && numbersNames(table, column))];
}

/** How many rows have the same name, in the same place, as an earlier row. An empty cell of a place repeats the one above. */
function repeatsIn(names: Column | undefined, ...places: Column[]): number {
  const path = places.map(() => '');
  const keys = new Set<string>();
  let rows = 0;
  for (const [row, cell] of ((names ?? places.at(-1))?.cells ?? []).entries()) {
    for (const [level, place] of places.entries()) path[level] = textOf(place.cells[row]) || (path[level] ?? '');
    if (!isFilled(cell)) continue;
    keys.add(`${path.join('\n')}\n${textOf(cell)}`);
    rows += 1;
  }
  return rows - keys.size;
}

/** The district column by its heading. Among regions, provinces and towns, the first that tells the rows apart. */
export function districtColumn(table: Table, list?: Column): Column | undefined {
  const given = givenAs(table, 'district');
  if (given) return given;
  const [district] = headedBy(table, 'district').filter((column) => column !== list);
  if (district) return district;
  const areas = headedBy(table, 'area').filter((column) => column !== list);
  // A party's home region does not make districts of a table that names each party once.
  if (list && areas[0] && repeatsIn(list) === 0 && repeatsIn(undefined, areas[0]) === 0) return undefined;
  const repeats = areas.map((_, level) => repeatsIn(list, ...areas.slice(0, level + 1)));
  // A few repeats are slips or totals, and do not make a lower level the district.
  const fewest = Math.min(...repeats) + table.figured.length / 10;
  return areas.find((_, level) => (repeats[level] ?? 0) <= fewest);
}

/** The list column by its heading. */
export function listColumn(table: Table): Column | undefined {
  const headed = [...headedBy(table, 'list'), ...headedBy(table, 'short'), ...headedBy(table, 'name')];
  const unplaced = headed.filter((column) => !meaningOf(headingOf(column)).has('district', 'area', 'station'));
  return givenAs(table, 'list') ?? unplaced.find(({ holds }) => holds === 'text') ?? unplaced[0];
}

export const isNamedListColumn = (column: Column): boolean =>
  column.given === 'list' || meaningOf(headingOf(column)).has('list', 'short');

/** A column's figures, gathered by the text of another, in which an empty cell repeats the one above. */
export function gatheredBy(figures: Figures, labels: Column | undefined): number[][] {
  const groups = new Map<string, number[]>();
  let label = '';
  for (const [row, figure] of figures.entries()) {
    label = textOf(labels?.cells[row]) || label;
    if (Number.isNaN(figure)) continue;
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label)?.push(figure);
  }
  return [...groups.values()];
}

/**
 * Whether the rest of the table shows one of two columns of names to hold the places: the other names ballots, or the
 * shares make a whole in each place, or each place has a large figure of its own on all its rows, such as its total.
 */
function holdsPlaces({ columns }: Table, names: Column, other: Column): boolean {
  const otherNames = [...new Set(other.cells.map(textOf))];
  if (
    otherNames.some(
      (name) => says(name, 'blank', 'invalid', 'valid', 'cast', 'electorate') && !meaningOf(name).isAlsoName,
    )
  )
    return true;
  const figured = columns.filter(({ holds }) => holds === 'figures');
  const largestVarying = Math.max(
    ...figured.filter(({ figures }) => !keepFromRowToRow(figures)).map(({ figures }) => sizeOf(figures)),
  );
  return figured.some(({ cells, figures }) => {
    if (areSpeltAsShares(cells))
      return gatheredBy(sharesIn(cells), names).every((shares) => areWholes(sizeOf(Float64Array.from(shares))));
    const groups = gatheredBy(figures, names);
    const isOwnFigure =
      groups.every((group) => group.length > 1 && new Set(group).size === 1) && new Set(groups.flat()).size > 1;
    return isOwnFigure && sizeOf(figures) > largestVarying && groups.length > 1;
  });
}

function askWhichIsWhich(table: Table, list: Column, district: Column): void {
  const choice = (lists: Column, districts: Column): Answer => {
    const columns = {
      [selectorOf(lists, table.columns)]: 'list',
      [selectorOf(districts, table.columns)]: 'district',
    } as const;
    return answer('listsIn', { columns }, { list: columnText(lists), district: columnText(districts) });
  };
  table.findings.ask('whichNames', {}, {}, [choice(district, list), choice(list, district)]);
}

/** The names of a table whose lists go down, by their headings and failing that by how they repeat. */
export function namesOfListsDown(table: Table): NameColumns {
  const headedList = listColumn(table);
  const placed = districtColumn(table, headedList);
  const texts = textColumns(table).filter((column) => column !== placed && !says(column.label, 'note', ...STATISTICS));
  // A column that names something once above its rows does not name the lists.
  const isFull = ({ cells }: Column): boolean => cells.filter(isFilled).length > cells.length * 0.6;
  const unheaded = [...texts.filter(isFull), ...texts.filter((column) => !isFull(column))];
  const isNumbered = headedList?.holds === 'figures' && !headedList.given;
  const numbers = free(table)
    .slice(0, 1)
    .find(({ figures }) => arePositions(figures));
  // With no other names, the places are what the seats are shared among, as states are.
  const list = (isNumbered ? unheaded[0] : headedList) ?? headedList ?? unheaded[0] ?? placed ?? numbers;
  if (!list) return {};
  const shortName = givenAs(table, 'shortName') ?? headedBy(table, 'short').find((column) => column !== list);
  if (placed && placed !== list) return { list, shortName, district: placed };

  // A list's candidates, or its polling stations, are not districts.
  const others = unheaded.filter(
    (other) => other !== list && other !== shortName && !meaningOf(other.label).has('name', 'list'),
  );
  const repeats = repeatsIn(list);
  const district = others.find((other) => repeatsIn(list, other) < repeats / 2 && (headedList || repeatsIn(other) > 0));
  const rival = district ?? (repeats > 0 ? others.slice(0, 1).find((other) => repeatsIn(other) === 0) : undefined);
  if (!rival || headedList) return { list, shortName, district };
  const [isListPlace, isRivalPlace] = [holdsPlaces(table, list, rival), holdsPlaces(table, rival, list)];
  if (isListPlace === isRivalPlace) askWhichIsWhich(table, list, rival);
  const areExchanged = isListPlace && !isRivalPlace;
  return areExchanged ? { list: rival, shortName, district: list } : { list, shortName, district: rival };
}
