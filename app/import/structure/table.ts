import { answer, type Findings } from '../findings.ts';
import { isDetailRole, type Mapping, type Role } from '../../../forms/mapping.ts';
import {
  columnLetter,
  excerpt,
  isFigure,
  isFilled,
  kindOf,
  roughValue,
  textOf,
  type Cell,
  type Cells,
  type Sheet,
} from '../sheet.ts';
import { readingsOf } from '../../../forms/typed-numbers.ts';
import type { Figures } from '../arithmetic/figures.ts';
import { findHeader, headingsOf, isComment, type Header } from './header.ts';
import { folded } from '../words/words.ts';

export interface Column {
  readonly index: number;
  /** Its headings from the top down, as written, and then all of them on one line. */
  readonly parts: readonly string[];
  readonly label: string;
  /** Its cells in the rows that have figures. */
  readonly cells: Cells;
  /** Their rough values. */
  readonly figures: Figures;
  readonly holds: 'figures' | 'text' | 'nothing';
  /** The role that the mapping gives it. */
  readonly given: Role | undefined;
}

/** A sheet with its header found, and all that is needed to work out the rest. */
export interface Table {
  /** The cells of links and constituency wins are empty here, so that nothing can take them for votes or for names. */
  readonly sheet: Sheet;
  /** The sheet with those cells too. */
  readonly written: Sheet;
  readonly header: Header;
  readonly columns: readonly Column[];
  /** The rows under the header that are not empty, and those of them that have figures. */
  readonly body: readonly number[];
  readonly figured: readonly number[];
  readonly mapping: Choices;
  readonly findings: Findings;
}

export const cellAt = ({ sheet }: Table, row: number, column: number | undefined): Cell =>
  column === undefined ? undefined : sheet.rows[row]?.[column];

/** Whether a mapping's name for a line fits: its position (`#3`), its whole label, or one of its headings or lines. */
export function selects(selector: string, index: number, parts: readonly string[]): boolean {
  if (/^#\d+$/.test(selector)) return selector === `#${index + 1}`;
  const names = [parts.map(textOf).join(' / '), ...parts, ...parts.flatMap((part) => part.split('\n'))];
  return names.some((name) => folded(textOf(name)) === folded(selector));
}

/** Holding each label against all the others takes too long in a wider table. */
const MOST_COLUMNS_NAMED = 1000;

/** A column's label where that names it alone, since a label survives a change of order; otherwise its position. */
export function selectorOf({ index, label }: Column, columns: readonly Column[]): string {
  if (columns.length > MOST_COLUMNS_NAMED) return `#${index + 1}`;
  const alike = columns.filter((other) => other.label.includes(label) && selects(label, other.index, other.parts));
  const isAlsoLetter = columns.some((other) => other.index !== index && columnLetter(other.index) === label);
  return label !== '' && label.length <= 200 && alike.length === 1 && !isAlsoLetter ? label : `#${index + 1}`;
}

export const columnText = ({ index, label }: Pick<Column, 'index' | 'label'>): string =>
  label === '' ? columnLetter(index) : `${columnLetter(index)} “${excerpt(label)}”`;

/** The columns that a selector names. A letter serves where no heading fits. */
export function columnsNamed<T extends Pick<Column, 'index' | 'parts'>>(selector: string, columns: readonly T[]): T[] {
  const position = /^#[1-9]\d*$/.test(selector) ? Number(selector.slice(1)) : undefined;
  if (position !== undefined) return columns.filter(({ index }) => index + 1 === position);
  const headed = columns.filter(({ index, parts }) => selects(selector, index, parts));
  return headed.length > 0 ? headed : columns.filter(({ index }) => columnLetter(index) === selector);
}

function holdsOf(cells: Cells): Column['holds'] {
  const tally = { empty: 0, mark: 0, figure: 0, text: 0 };
  for (const cell of cells) tally[kindOf(cell)] += 1;
  if (tally.figure + tally.text === 0) return 'nothing';
  return tally.figure + tally.mark >= tally.text && tally.figure > 0 ? 'figures' : 'text';
}

type Headed = Pick<Column, 'index' | 'parts'>;

/**
 * The columns that a name typed on the command line may mean, if it is one column's letter and another's heading. A
 * saved mapping holds headings, and keeps the meaning that it had when it was saved.
 */
function twoMeaningsOf(selector: string, columns: readonly Headed[], { typedColumns = [] }: Choices): Headed[] {
  if (!typedColumns.includes(selector)) return [];
  const named = columnsNamed(selector, columns);
  const lettered = columns.find(({ index }) => columnLetter(index) === selector);
  return lettered && !named.includes(lettered) ? [lettered, ...named] : [];
}

function askLetterOrHeading(
  selector: string,
  meanings: readonly Headed[],
  as: (position: string) => Mapping,
  findings: Findings,
): void {
  const texts = meanings.map(({ index, parts }) => columnText({ index, label: parts.map(textOf).join(' / ') }));
  const answers = meanings.map(({ index }, position) =>
    answer('column', as(`#${index + 1}`), { column: texts[position] ?? '' }),
  );
  findings.ask('letterOrHeading', {}, { name: selector, columns: texts }, answers);
}

/** The mapping's columns, without a doubtful letter once the same role is given by position to the column meant. */
export function columnsChosen(columns: readonly Headed[], mapping: Choices): [selector: string, role: Role][] {
  const chosen = mapping.columns ?? {};
  return Object.entries(chosen).filter(
    ([selector, role]) =>
      !twoMeaningsOf(selector, columns, mapping).some(({ index }) => chosen[`#${index + 1}`] === role),
  );
}

function rolesGiven(columns: readonly Headed[], mapping: Choices, findings: Findings): Map<number, Role> {
  const given = new Map<number, Role>();
  for (const [selector, role] of columnsChosen(columns, mapping)) {
    const named = columnsNamed(selector, columns);
    const meanings = twoMeaningsOf(selector, columns, mapping);
    if (named.length === 0) findings.ask('noSuchColumn', {}, { name: selector });
    else if (meanings.length > 0)
      askLetterOrHeading(selector, meanings, (position) => ({ columns: { [position]: role } }), findings);
    else for (const { index } of named) given.set(index, role);
  }
  const { votes = '' } = mapping;
  const meanings = twoMeaningsOf(votes, columns, mapping);
  if (meanings.length > 0) askLetterOrHeading(votes, meanings, (position) => ({ votes: position }), findings);
  return given;
}

/** A mapping, with what only the command line knows: which of its columns were typed there just now. */
export type Choices = Mapping & { readonly typedColumns?: readonly string[] };

function withDetailsEmptied(sheet: Sheet, header: Header, given: ReadonlyMap<number, Role>): Sheet {
  if (![...given.values()].some(isDetailRole)) return sheet;
  const emptied = (row: Cells): Cells => row.map((cell, column) => (isDetailRole(given.get(column)) ? '' : cell));
  return { ...sheet, rows: sheet.rows.map((row, index) => (index < header.end ? row : emptied(row))) };
}

export function tableOf(written: Sheet, mapping: Choices, findings: Findings): Table {
  const header = findHeader(written.rows, mapping.headerRow);
  const width = written.rows.reduce((most, row) => Math.max(most, row.findLastIndex(isFilled) + 1), 0);
  const headed = headingsOf(written.rows, header, width).map((parts, index) => ({ index, parts }));
  const given = rolesGiven(headed, mapping, findings);
  const sheet = withDetailsEmptied(written, header, given);
  const { rows } = sheet;
  const body = [...rows.keys()].filter((index) => index >= header.end && rows[index]?.some(isFilled));
  const figured = body.filter((index) => rows[index]?.some(isFigure) && !isComment(rows[index]));
  const columns = headed.map(({ index, parts }) => {
    const cells = figured.map((row) => rows[row]?.[index]);
    const holds = holdsOf(cells);
    return {
      index,
      parts,
      label: parts.map(textOf).join(' / '),
      cells,
      figures: holds === 'figures' ? figuresIn(cells, mapping) : new Float64Array(cells.length).fill(NaN),
      holds,
      given: given.get(index),
    };
  });
  return { sheet, written, header, columns, body, figured, mapping, findings };
}

/** The cells' rough values, for the arithmetic. */
export function figuresIn(cells: Cells, { decimalMark, voteDecimals = 0 }: Mapping): Figures {
  const figures = new Float64Array(cells.length);
  for (const [index, cell] of cells.entries()) {
    const marked =
      decimalMark && voteDecimals > 0 && typeof cell === 'string' ? readingsOf(textOf(cell))[decimalMark] : null;
    figures[index] = marked === null ? (roughValue(cell) ?? NaN) : Number(marked);
  }
  return figures;
}
