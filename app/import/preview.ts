import { at } from '../../core/at.ts';
import type { Layout, Role, RowRole } from '../../core/import/mapping.ts';
import { rowSelector } from './plan/rows.ts';
import { selectorOf, type Plan } from './plan/table.ts';
import { wantedRows, type SheetReading } from './read-sheet.ts';
import { columnLetter, excerpt, isFilled, textOf } from './sheet.ts';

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

function placesOf({ layout, rows, columns }: Plan): string[] {
  const lines = layout === 'lists-across' ? rows : columns;
  const named = lines.filter(({ role }) => role === 'votes' || role === 'total').map(({ name }) => name);
  const names = layout === 'lists-down' ? rows.map(({ district }) => district ?? '') : named;
  return [...new Set(names)].filter(Boolean).slice(0, MOST_PLACES);
}

export function previewOf(readings: readonly SheetReading[], wanted: PreviewPage): Preview {
  const sheets = Math.min(wanted.sheets, readings.length - 1);
  const { table, plan } = at(readings, sheets);
  const rows = wantedRows({ table, plan });
  const { sheet, header } = table;
  const pages = {
    sheets: readings.length,
    rows: Math.ceil(rows.length / PAGE.rows) || 1,
    columns: Math.ceil(plan.columns.length / PAGE.columns) || 1,
  };
  const page = {
    sheets,
    rows: Math.min(wanted.rows, pages.rows - 1),
    columns: Math.min(wanted.columns, pages.columns - 1),
  };
  // The names stay in view on every page.
  const columns = table.columns.filter(
    ({ index }) =>
      Math.floor(index / PAGE.columns) === page.columns ||
      ['list', 'district'].includes(plan.columns[index]?.role ?? ''),
  );
  const shown = (index: number, role: PreviewRow['role'], name = ''): PreviewRow => ({
    number: index + 1,
    selector: rowSelector(table.mapping.rows?.[`#${index + 1}`] ? '' : name, index),
    role,
    cells: columns.map((column) => excerpt(textOf(sheet.rows[index]?.[column.index]))),
  });
  const above = [...sheet.rows.slice(0, header.end).keys()].filter(
    (index) => sheet.rows[index]?.some(isFilled) && (page.rows === 0 || index >= header.start),
  );
  const body = rows.slice(page.rows * PAGE.rows, (page.rows + 1) * PAGE.rows);
  // A role given to a name holds in every district, but two rows of one district must be told apart.
  const isTwice = (name: string, district: unknown): boolean =>
    body.filter((row) => row.name === name && row.district === district).length > 1;
  return {
    sheet: sheet.name ?? '',
    layout: plan.layout,
    headerRow: header.end,
    places: placesOf(plan),
    page,
    pages,
    columns: columns.map((column) => ({
      letter: columnLetter(column.index),
      label: excerpt(column.label),
      selector: selectorOf(column, table.columns),
      role: plan.columns[column.index]?.role ?? 'ignore',
    })),
    rows: [
      ...above.slice(-PAGE.rows).map((index) => shown(index, index < header.start ? 'title' : 'header')),
      ...body.map(({ index, role, name, district }) =>
        district === null && role !== 'ignore'
          ? shown(index, 'total')
          : shown(index, role, isTwice(name, district) ? '' : name),
      ),
    ],
  };
}
