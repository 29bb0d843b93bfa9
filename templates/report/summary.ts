import type { Content } from 'pdfmake/interfaces';

import { decimalsOf } from '../../core/count/votes.ts';
import { percentOfAll } from '../../display/shares.ts';
import { extraSeatsByList } from '../../display/stages.ts';
import { listStyles } from '../../display/styles.ts';
import type { ListResult, Result } from '../../core/result/result.ts';
import { extraSeatsPhrases } from '../../locales/phrases/lists.ts';
import type { Wording } from '../../locales/wording.ts';
import { shortened, widthOf } from '../page/measure.ts';
import { SIZE, type Sheet } from '../page/sheet.ts';
import { figure, GUTTER, naturalWidth, panelsOf, table, words, type Cell } from '../page/table.ts';
import { footnote, heading } from '../page/text.ts';
import { MOST_ROWS } from './detail.ts';
import { labelOf } from './contest-view.ts';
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
  const votesOf = (votes: bigint): string[] => [w.votes(votes, decimals), w.percent(percentOfAll(votes, result))];
  const column = (name: string): string => w.t(`allocation:column.${name}`);
  const extraSeats = extraSeatsByList(result);
  const noted = <Item>(item: Item): Item[] => (extraSeats.size > 0 ? [item] : []);
  const rows = ranked(totals)
    .slice(0, MOST_ROWS)
    .map(({ id, name, votes, seats }, rank): Cell[] => [
      { text: w.number(rank + 1), quiet: true },
      name,
      ...votesOf(votes),
      { text: w.number(seats), bold: seats > 0 },
      ...noted({ text: extraSeatsPhrases(extraSeats.get(id), w).join(w.t('language:semicolon')), quiet: true }),
    ]);
  const spec = {
    columns: [
      figure(w.t('report:column.rank')),
      words(column('list')),
      ...['votes', 'share', 'seats'].map((name) => figure(column(name))),
      ...noted(words(column('notes'))),
    ],
    rows: [
      ...rows,
      ...vacancies(result, sheet).map(({ name, seats }) => ['', name, '', '', w.number(seats), ...noted('')]),
    ],
    total: ['', w.t('allocation:total'), ...votesOf(ballots.valid), w.number(seatsToFill(result)), ...noted('')],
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

interface Winner {
  readonly key: string;
  readonly seats: number;
  readonly label: string;
  readonly width: number;
}

/** Before seats that a later stage changed. A dagger would look like the digit 1. */
const MARK = '* ';

/** The lists that won seats, as columns. A label that is cut has the list's rank in the table of all districts. */
function winnersOf(result: Result, sheet: Sheet): Winner[] {
  const styleOf = listStyles(result);
  return ranked(result.totals)
    .filter(({ seats }) => seats > 0)
    .map(({ id, name, seats }, rank) => {
      const label = labelOf(styleOf(name).label, rank + 1, 2.5 * WIDEST_HEADING, sheet);
      const labelWidth = Math.max(naturalWidth(label, [], SIZE.table), widthOf(label, SIZE.table) / 2.5);
      const width = Math.max(
        naturalWidth('', [`${result.stages ? MARK : ''}${sheet.w.number(seats)}`], SIZE.table),
        Math.min(WIDEST_HEADING, labelWidth),
      );
      return { key: id, seats, label, width };
    });
}

function seatsCell(list: ListResult | undefined, w: Wording): Cell {
  if (!list) return '';
  const { seats, extraSeats } = list;
  return { text: `${extraSeats ? MARK : ''}${w.number(seats)}`, bold: seats > 0, quiet: seats === 0 };
}

/** Districts against the lists that won seats, in as many panels as the page's width needs. */
function matrix(result: Result, sheet: Sheet): Content[] {
  const { w, width } = sheet;
  const districts = result.districts.map(({ name, seats, lists }) => ({
    name: shortened(name, 1.7 * WIDEST_DISTRICT, SIZE.table),
    seats,
    won: new Map<string, ListResult>(lists.map((list) => [list.id, list])),
  }));
  const [districtHeading, seatsHeading] = [w.t('allocation:column.district'), w.t('allocation:column.seats')];
  const [totalName, allSeats] = [w.t('allocation:total'), w.number(seatsToFill(result))];
  const names = [totalName, ...districts.map(({ name }) => name)];
  const nameWidth = Math.min(WIDEST_DISTRICT, naturalWidth(districtHeading, names, SIZE.table));
  const seatsWidth = naturalWidth(seatsHeading, [allSeats], SIZE.table);
  const panels = panelsOf(winnersOf(result, sheet), width - nameWidth - seatsWidth - 2 * GUTTER);

  const tables = panels.map((shown, panel) => {
    const rows = districts
      .filter(({ won }) => panels.length === 1 || shown.some(({ key }) => won.has(key)))
      .map(({ name, seats, won }) => [name, w.number(seats), ...shown.map(({ key }) => seatsCell(won.get(key), w))]);
    const spec = {
      ...(panels.length > 1 && { caption: w.t('report:summary.panel', { panel: panel + 1, panels: panels.length }) }),
      columns: [
        words(districtHeading, nameWidth),
        figure(seatsHeading, seatsWidth),
        ...shown.map((each) => figure(each.label, each.width)),
      ],
      rows,
      total: [
        totalName,
        panel === 0 && rows.length === districts.length ? allSeats : '',
        ...shown.map(({ seats }) => w.number(seats)),
      ],
    };
    return table(spec, width);
  });
  const hasMarks = result.districts.some(({ lists }) => lists.some(({ extraSeats }) => extraSeats));
  const key = [w.t('report:summary.key'), ...(hasMarks ? [w.t('stages:key.marked')] : [])];
  return [...tables, footnote(key.join(w.t('language:betweenSentences')))];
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
