import type { Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import { sumOfSeats } from '../../core/numbers/seats.ts';
import type { CellStage, MatrixStage } from '../../core/result/stages.ts';
import type { Figures } from '../../display/figures.ts';
import { gridText, workedCell, type GridCell, type GridText } from '../../locales/phrases/stages/grid.ts';
import { kindName } from '../../locales/phrases/stages/names.ts';
import { shortened, widthOf } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import { figure, GUTTER, naturalWidth, panelsOf, SHORT_TABLE, table, textOf, words, type Cell } from '../page/table.ts';
import { footnote, paragraph } from '../page/text.ts';
import { labelOf } from './contest-view.ts';

// Districts against lists, with the divisors at the edges, in as many panels as the page's width needs.

/** The largest biproportional matrix has this many cells, so every matrix is printed whole. */
const MOST_CELLS = 30_000;
const WIDEST_HEADING = 64;
const WIDEST_DISTRICT = 120;

/** In the matrix the votes stand on a line of their own, above the figure that they give. */
function printedCell(cell: GridCell | null): Cell {
  if (!cell) return '';
  const signs = [
    ...(cell.isTied ? ['?'] : []),
    ...(cell.isLifted ? ['↑'] : []),
    ...(cell.mark ? [`[${cell.mark}]`] : []),
  ];
  const marked = [...signs, cell.figure].join(' ');
  const text = cell.votes === '' ? marked : `${cell.votes}\n${marked}`;
  return cell.mark ? { text, bold: true, shaded: true } : { text, quiet: !cell.isTied };
}

const linesOf = (cells: readonly Cell[]): string[] => cells.flatMap((cell) => textOf(cell).split('\n'));

interface ListColumn {
  readonly label: string;
  /** By district. */
  readonly cells: readonly Cell[];
  readonly divisor: string;
  readonly seats: string;
  readonly width: number;
}

function listColumns({ districts, lists, cellAt }: GridText, sheet: Sheet): ListColumn[] {
  return lists.map(({ name, divisor, seats }, list) => {
    const cells = districts.map((_, district) => printedCell(cellAt(district, list)));
    const label = labelOf(name, list + 1, 2.5 * WIDEST_HEADING, sheet);
    const labelWidth = Math.max(naturalWidth(label, [], SIZE.table), widthOf(label, SIZE.table) / 2);
    const width = Math.max(
      Math.min(WIDEST_HEADING, labelWidth),
      naturalWidth('', [divisor, ...linesOf(cells)], SIZE.table),
    );
    return { label, cells, divisor, seats: sheet.w.number(seats), width };
  });
}

function panelTables(title: string, grid: GridText, sheet: Sheet): Content[] {
  const { w, width } = sheet;
  const { districts, divisorHeading } = grid;
  const names = districts.map(({ name }) => shortened(name, 1.7 * WIDEST_DISTRICT, SIZE.table));
  const listDivisor = w.t('stages:column.listDivisor');
  const allSeats = w.number(sumOfSeats(districts.map(({ seats }) => seats)));
  const districtHeading = w.t('allocation:column.district');
  const seatsHeading = w.t('allocation:column.seats');
  const divisors = districts.map(({ divisor }) => divisor);

  const nameColumn = words(
    districtHeading,
    Math.min(WIDEST_DISTRICT, naturalWidth(districtHeading, [listDivisor, ...names], SIZE.table)),
  );
  const seatsColumn = figure(seatsHeading, naturalWidth(seatsHeading, [allSeats], SIZE.table));
  const divisorColumns =
    divisorHeading === null ? [] : [figure(divisorHeading, naturalWidth(divisorHeading, divisors, SIZE.table))];
  const edges = [nameColumn, seatsColumn, ...divisorColumns];
  const room = width - edges.reduce((used, column) => used + (column.width ?? 0) + GUTTER, 0);
  const atEdge = (text: string): string[] => divisorColumns.map(() => text);

  const panels = panelsOf(listColumns(grid, sheet), room);
  return panels.map((shown, panel) => {
    const rows = districts.map(({ seats, divisor }, district): Cell[] => [
      at(names, district),
      w.number(seats),
      ...shown.map(({ cells }) => at(cells, district)),
      ...atEdge(divisor),
    ]);
    const hasListDivisors = shown.some(({ divisor }) => divisor !== '');
    if (hasListDivisors) rows.push([listDivisor, '', ...shown.map(({ divisor }) => divisor), ...atEdge('')]);
    const caption = w.t('stages:report.panel', { title, panel: panel + 1, panels: panels.length });
    const columns = [
      nameColumn,
      seatsColumn,
      ...shown.map((each) => figure(each.label, each.width)),
      ...divisorColumns,
    ];
    const total = [seatsHeading, allSeats, ...shown.map(({ seats }) => seats), ...atEdge('')];
    return table({ ...(panels.length > 1 && { caption }), columns, rows, total, leadRows: SHORT_TABLE }, width);
  });
}

export function gridTables(stage: CellStage | MatrixStage, rules: Rules, figures: Figures, sheet: Sheet): Content[] {
  const { w } = sheet;
  const grid = gridText(stage, rules, figures, w);
  if (grid.districts.length * grid.lists.length > MOST_CELLS) return [footnote(w.t('stages:report.tooLarge'))];
  const example = workedCell(grid, w);
  const key = [
    grid.key,
    ...(grid.hasLiftedCell ? [w.t('stages:key.lifted')] : []),
    ...(stage.tie ? [w.t('report:key.tied')] : []),
  ];
  return [
    ...(example ? [paragraph(example)] : []),
    ...panelTables(kindName(stage.kind, w), grid, sheet),
    footnote(key.join(w.t('language:betweenSentences'))),
  ];
}
