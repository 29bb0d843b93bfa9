import type { Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import { nameKey } from '../../core/count/names.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { percentOf } from '../../core/display/shares.ts';
import { listStyles } from '../../core/display/styles.ts';
import type { Result } from '../../core/result.ts';
import { shortened, widestOf, widthOf } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import { figure, GUTTER, naturalWidth, panelsOf, table, words, type Cell } from '../page/table.ts';
import { footnote, heading } from '../page/text.ts';
import { MOST_ROWS } from './detail.ts';
import { ranked, seatsToFill, vacancies } from './seats.ts';
import { ballotsText } from './votes.ts';

const MOST_CELLS = 20_000;
const MOST_WINNERS_NAMED = 60_000;
const WIDEST_HEADING = 52;
const WIDEST_DISTRICT = 130;

/** Every list's votes and seats across all districts. */
export function totalsSection(result: Result, sheet: Sheet): Content[] {
  const { w, width } = sheet;
  const { totals, ballots } = result;
  const decimals = decimalsOf(result.count.rules);
  const votesOf = (votes: bigint): string[] => [w.votes(votes, decimals), w.percent(percentOf(votes, ballots.valid))];
  const column = (name: string): string => w.t(`allocation:column.${name}`);
  const rows = ranked(totals)
    .slice(0, MOST_ROWS)
    .map(({ name, votes, seats }, rank): Cell[] => [
      { text: w.number(rank + 1), quiet: true },
      name,
      ...votesOf(votes),
      { text: w.number(seats), bold: seats > 0 },
    ]);
  const spec = {
    columns: [
      figure(w.t('report:column.rank')),
      words(column('list')),
      ...['votes', 'share', 'seats'].map((name) => figure(column(name))),
    ],
    rows: [...rows, ...vacancies(result, sheet).map(({ name, seats }) => ['', name, '', '', w.number(seats)])],
    total: ['', w.t('allocation:total'), ...votesOf(ballots.valid), w.number(seatsToFill(result))],
  };
  return [
    ...heading(w.t('report:section.totals'), sheet, 'totals'),
    table(spec, width),
    ...(totals.length > rows.length
      ? [footnote(w.t('report:moreInAttachment', { count: totals.length - rows.length }))]
      : []),
    ...ballotsText(ballots, decimals, w).map(footnote),
  ];
}

/** Districts against the lists that won seats, in as many panels as the page's width needs. */
function matrix(result: Result, { w, width }: Sheet): Content[] {
  const styleOf = listStyles(result);
  const held = result.districts.map(({ lists }) => new Map(lists.map(({ name, seats }) => [nameKey(name), seats])));
  const names = result.districts.map(({ name }) => shortened(name, 1.7 * WIDEST_DISTRICT, SIZE.table));
  const [districtHeading, totalName, allSeats] = [
    w.t('allocation:column.district'),
    w.t('allocation:total'),
    w.number(seatsToFill(result)),
  ];
  const nameWidth = Math.min(WIDEST_DISTRICT, 1 + widestOf([districtHeading, totalName, ...names], SIZE.table));
  const seatsWidth = naturalWidth(w.t('allocation:column.seats'), [allSeats], SIZE.table);

  const winners = ranked(result.totals)
    .filter(({ seats }) => seats > 0)
    .map(({ name, seats }, rank) => {
      const label = shortened(styleOf(name).label, 2.5 * WIDEST_HEADING, SIZE.table);
      const wanted = Math.max(
        widthOf(w.number(seats), SIZE.table),
        Math.min(WIDEST_HEADING, widthOf(label, SIZE.table)),
      );
      return { key: nameKey(name), seats, column: figure(`${w.number(rank + 1)}\n${label}`, Math.max(16, wanted + 1)) };
    });
  const panels = panelsOf(
    winners.map(({ column }) => column.width ?? 0),
    width - nameWidth - seatsWidth - 2 * GUTTER,
  );
  const tables = panels.map((indexes, panel) => {
    const shown = indexes.map((index) => at(winners, index));
    const rows = result.districts.map(({ seats }, district): Cell[] => [
      at(names, district),
      w.number(seats),
      ...shown.map(({ key }): Cell => {
        const won = at(held, district).get(key);
        return won === undefined ? '' : { text: w.number(won), bold: won > 0, quiet: won === 0 };
      }),
    ]);
    const spec = {
      ...(panels.length > 1 && { caption: w.t('report:summary.panel', { panel: panel + 1, panels: panels.length }) }),
      columns: [
        words(districtHeading),
        figure(w.t('allocation:column.seats'), seatsWidth),
        ...shown.map(({ column }) => column),
      ],
      rows,
      total: [totalName, allSeats, ...shown.map(({ seats }) => w.number(seats))],
    };
    return table(spec, width);
  });
  return [...tables, footnote(w.t('report:summary.key'))];
}

/** A row for each district that names its winners, for a count too large for the matrix. */
function rollCall(result: Result, { w, width }: Sheet): Content[] {
  const styleOf = listStyles(result);
  const most = Math.min(100, Math.floor(MOST_WINNERS_NAMED / result.districts.length));
  const rows = result.districts.map(({ name, seats, lists }) => {
    const winners = ranked(lists).filter((list) => list.seats > 0);
    const named = winners.slice(0, most).map((list) =>
      w.t('report:summary.won', {
        list: shortened(styleOf(list.name).label, width / 4, SIZE.table),
        seats: list.seats,
      }),
    );
    const others = winners.length > most ? [w.t('report:seats.others', { count: winners.length - most })] : [];
    return [name, w.number(seats), [...named, ...others].join(w.t('language:semicolon'))];
  });
  const columns = [
    words(w.t('allocation:column.district')),
    figure(w.t('allocation:column.seats')),
    words(w.t('report:column.winners')),
  ];
  return [table({ columns, rows }, width)];
}

export function summarySection(result: Result, sheet: Sheet): Content[] {
  const cells = result.districts.length * result.totals.filter(({ seats }) => seats > 0).length;
  return [
    ...heading(sheet.w.t('report:section.summary'), sheet, 'summary'),
    ...(cells > MOST_CELLS || cells === 0 ? rollCall(result, sheet) : matrix(result, sheet)),
  ];
}
