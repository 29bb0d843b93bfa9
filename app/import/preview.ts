import { at } from '../../core/at.ts';
import type { Layout, Role, RowRole } from '../../forms/mapping.ts';
import { rowSelector } from './structure/rows.ts';
import { selectorOf } from './structure/table.ts';
import type { Plan } from './plan/plan.ts';
import type { SheetReading } from './read-sheet.ts';
import { columnLetter, excerpt, isFilled, textOf, type Cells } from './sheet.ts';

/** A page of a preview. Larger ones would make the window slow to answer. */
const PAGE = { rows: 60, columns: 30 } as const;

const MOST_PLACES = 1000;

export interface PreviewPage {
  readonly sheets: number;
  readonly rows: number;
  readonly columns: number;
}

export interface PreviewColumn {
  readonly letter: string;
  readonly label: string;
  /** Its name in a mapping. */
  readonly selector: string;
  readonly role: Role;
}

export interface PreviewRow {
  readonly number: number;
  readonly selector: string;
  /** A `title` stands above the header. */
  readonly role: RowRole | 'header' | 'title';
  readonly cells: readonly string[];
}

/** Part of a sheet, with what each row and column was taken as. Empty rows are not shown. */
export interface Preview {
  readonly sheet: string;
  readonly layout: Layout;
  readonly headerRow: number;
  /** The districts and their totals, any one of which may be imported alone. */
  readonly places: readonly string[];
  readonly page: PreviewPage;
  readonly pages: PreviewPage;
  readonly columns: readonly PreviewColumn[];
  readonly rows: readonly PreviewRow[];
}

function placesOf({ places }: Plan): string[] {
  const names = places.filter(({ role }) => role === 'votes' || role === 'total').map(({ name }) => name);
  return [...new Set(names)].filter(Boolean).slice(0, MOST_PLACES);
}

interface ShownRow {
  readonly index: number;
  readonly role: PreviewRow['role'];
  readonly label: string;
}

/** The rows under the header, followed by those of the tables below that were not read. */
function bodyOf({ whole, table, plan }: SheetReading): ShownRow[] {
  const last = plan.rows.at(-1)?.index ?? table.header.end - 1;
  const below = [...whole.rows.keys()].filter((index) => index > last && whole.rows[index]?.some(isFilled));
  return [
    ...plan.rows.filter(({ isUnwanted }) => !isUnwanted),
    ...below.map((index): ShownRow => ({ index, role: 'title', label: '' })),
  ];
}

export function previewOf(readings: readonly SheetReading[], wanted: PreviewPage): Preview {
  const sheets = Math.min(wanted.sheets, readings.length - 1);
  const reading = at(readings, sheets);
  const { whole, table, plan } = reading;
  const rows = bodyOf(reading);
  const { header } = table;
  const cellsOf = (index: number): Cells =>
    (table.written.rows[index]?.length ? table.written.rows[index] : whole.rows[index]) ?? [];
  const pages = {
    sheets: readings.length,
    rows: Math.ceil(rows.length / PAGE.rows) || 1,
    columns: Math.ceil(table.columns.length / PAGE.columns) || 1,
  };
  const page = {
    sheets,
    rows: Math.min(wanted.rows, pages.rows - 1),
    columns: Math.min(wanted.columns, pages.columns - 1),
  };
  // The names stay in view on every page.
  const names =
    plan.columns.includes('district') && plan.columns.indexOf('list') !== plan.columns.lastIndexOf('list')
      ? ['district']
      : ['list', 'district'];
  const columns = table.columns.filter(
    ({ index }) => Math.floor(index / PAGE.columns) === page.columns || names.includes(plan.columns[index] ?? ''),
  );
  const shown = (index: number, role: PreviewRow['role'], name = ''): PreviewRow => ({
    number: index + 1,
    selector: rowSelector(table.mapping.rows?.[`#${index + 1}`] ? '' : name, index),
    role,
    cells: columns.map((column) => excerpt(textOf(cellsOf(index)[column.index]))),
  });
  const above = [...whole.rows.slice(0, header.end).keys()].filter(
    (index) => whole.rows[index]?.some(isFilled) && (page.rows === 0 || index >= header.start),
  );
  const body = rows.slice(page.rows * PAGE.rows, (page.rows + 1) * PAGE.rows);
  return {
    sheet: whole.name ?? '',
    layout: plan.layout,
    headerRow: header.end,
    places: placesOf(plan),
    page,
    pages,
    columns: columns.map((column) => ({
      letter: columnLetter(column.index),
      label: excerpt(column.label),
      selector: selectorOf(column, table.columns),
      role: plan.columns[column.index] ?? 'ignore',
    })),
    rows: [
      ...above.slice(-PAGE.rows).map((index) => shown(index, index < header.start ? 'title' : 'header')),
      ...body.map(({ index, role, label }) => shown(index, role, label)),
    ],
  };
}
