import type { Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import type { Figures } from '../../display/figures.ts';
import { quotientTable, type CellMark, type QuotientTable } from '../../display/quotient-table.ts';
import type { Sequence } from '../../core/methods/sequences.ts';
import type { Claim } from '../../core/result/result.ts';
import { strengthText } from '../../locales/phrases/rounds.ts';
import { divisorText } from '../../locales/phrases/rules.ts';
import type { Wording } from '../../locales/wording.ts';
import { widthOf } from '../page/measure.ts';
import { SIZE } from '../page/sheet.ts';
import { figure, GUTTER, naturalWidth, panelsOf, SHORT_TABLE, table, words, type Cell } from '../page/table.ts';
import { footnote } from '../page/text.ts';
import { cellsOf } from './detail.ts';
import { captionOf, listLabel, type ContestView } from './contest-view.ts';

/** Each kind of cell has a sign, so that none depends on its shading. */
const SIGNS = { held: '•', tied: '?', 'first-loser': '*' } as const;

const WIDEST_HEADING = 84;
const HEADING_LINES = 2.5;

interface Quotients {
  readonly view: ContestView;
  readonly sequence: Sequence;
  readonly figures: Figures;
  readonly marks: QuotientTable;
  /** The lists that qualify. */
  readonly lists: readonly number[];
}

export function markedCell(value: string, mark: CellMark, w: Wording): Cell {
  if (mark.kind === 'won') return { text: `[${w.number(mark.round)}] ${value}`, bold: true, shaded: true };
  if (mark.kind === 'out') return { text: '–', quiet: true };
  return mark.kind === 'lost' ? { text: value, quiet: true } : `${SIGNS[mark.kind]} ${value}`;
}

function cellAt(claim: Claim, { figures, marks, view }: Quotients): Cell {
  const { w } = view.sheet;
  if (claim.held < 0 || claim.held >= marks.rowCount) return '';
  return markedCell(strengthText(claim, figures, w), marks.markOf(claim), w);
}

function wholeTable(quotients: Quotients): Content[] {
  const { view, sequence, marks, lists } = quotients;
  const { w, width } = view.sheet;
  const rowsFor = (list: number): number => Math.min(marks.rowCount, at(view.contest.lists, list).seats + 1);
  const divisors = Array.from({ length: marks.rowCount }, (_, held) => divisorText(sequence, held, w));
  const divisorHeading = w.t('allocation:column.divisor');
  const first = figure(divisorHeading, naturalWidth(divisorHeading, divisors, SIZE.table));
  const room = width - (first.width ?? 0) - GUTTER;

  const columns = lists.map((list) => {
    const cells = divisors.map((_, held) => cellAt({ list, held }, quotients));
    const label = listLabel(list, HEADING_LINES * WIDEST_HEADING, view);
    const labelWidth = Math.min(
      WIDEST_HEADING,
      Math.max(naturalWidth(label, [], SIZE.table), widthOf(label, SIZE.table) / 2),
    );
    return { list, cells, width: Math.max(labelWidth, naturalWidth('', cells, SIZE.table)) };
  });
  const panels = panelsOf(columns, room);
  return panels.map((shown, panel) => {
    const title = w.t(panels.length > 1 ? 'report:quotients.panel' : 'report:quotients.title', {
      panel: panel + 1,
      panels: panels.length,
    });
    const headings = shown.map((column) =>
      figure(listLabel(column.list, HEADING_LINES * column.width, view), column.width),
    );
    const rows = divisors
      .slice(0, Math.max(...shown.map(({ list }) => rowsFor(list))))
      .map((divisor, held) => [divisor, ...shown.map(({ cells }) => at(cells, held))]);
    return table(
      { caption: captionOf(title, view), columns: [first, ...headings], rows, leadRows: SHORT_TABLE },
      width,
    );
  });
}

/** Two quotients for each list are enough to prove the seats: no next quotient beats any last winning one. */
function abridgedTable(quotients: Quotients): Content[] {
  const { view, lists } = quotients;
  const { w, width } = view.sheet;
  const rows = lists.map((list) => {
    const { seats } = at(view.contest.lists, list);
    const cells = [seats - 1, seats].map((held) => cellAt({ list, held }, quotients));
    return [listLabel(list, width / 2, view), w.number(seats), ...cells];
  });
  const columns = [
    words(view.heading ?? w.t('allocation:column.list')),
    ...['allocation:column.seats', 'report:column.lastQuotient', 'report:column.nextQuotient'].map((key) =>
      figure(w.t(key)),
    ),
  ];
  const caption = captionOf(w.t('report:quotients.abridgedTitle'), view);
  return [table({ caption, columns, rows }, width), footnote(w.t('report:quotients.abridged'))];
}

/** What the signs in a table mean, and how its figures are shown. */
export function keyText({ contest, sheet: { w } }: ContestView, { precision, firstLosers }: Figures): string {
  return [
    w.t('report:key.won'),
    ...(contest.tie ? [w.t('report:key.tied')] : firstLosers.length > 0 ? [w.t('report:key.firstLoser')] : []),
    ...(contest.lists.some(({ startSeats }) => startSeats > 0) ? [w.t('report:key.held')] : []),
    ...(contest.lists.some(({ maxSeats }) => maxSeats !== null) ? [w.t('report:key.out')] : []),
    w.t(`report:key.${precision.mode}`, { count: precision.digits }),
  ].join(w.t('language:betweenSentences'));
}

/** Divisors against the lists that qualify, in as many panels as the page's width needs. */
export function quotientTables(view: ContestView, sequence: Sequence, figures: Figures): Content[] {
  const { contest, detail } = view;
  const lists = contest.lists.flatMap(({ standing }, list) => (standing === 'qualified' ? [list] : []));
  if (lists.length === 0) return [];
  const quotients = { view, sequence, figures, lists, marks: quotientTable(contest, sequence, figures.firstLosers) };
  const tables = cellsOf(contest) > detail.mostCells ? abridgedTable(quotients) : wholeTable(quotients);
  return [...tables, footnote(keyText(view, figures))];
}
