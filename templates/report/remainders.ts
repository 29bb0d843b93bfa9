import type { Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { type Figures } from '../../display/figures.ts';
import { inVotes } from '../../core/result/claims.ts';
import type { CellMark } from '../../display/quotient-table.ts';
import { decimalOf } from '../../core/numbers/decimal.ts';
import type { RemainderWorking } from '../../core/result/result.ts';
import { strengthText } from '../../locales/phrases/rounds.ts';
import { figure, table, words } from '../page/table.ts';
import { footnote, paragraph } from '../page/text.ts';
import { captionOf, listLabel, type ContestView } from './contest-view.ts';
import { keyText, markedCell } from './quotients.ts';

/** The quota, and each qualifying list's whole seats and remainder. */
export function remainderTable(view: ContestView, { quota, shares }: RemainderWorking, figures: Figures): Content[] {
  const { contest, rules, sheet } = view;
  const { w, width } = sheet;
  if (quota === null) return [];
  const roundsWon = new Map(contest.rounds.map(({ list }, index) => [list, index + 1]));
  const markOf = (list: number): CellMark => {
    const round = roundsWon.get(list);
    if (round !== undefined) return { kind: 'won', round };
    if (contest.tie) return { kind: contest.tie.lists.includes(list) ? 'tied' : 'lost' };
    return { kind: figures.firstLosers.some((claim) => claim.list === list) ? 'first-loser' : 'lost' };
  };
  const rows = shares.flatMap((share, list) => {
    if (!share) return [];
    const { votes, seats } = at(contest.lists, list);
    const remainder = markedCell(strengthText({ list, held: share.wholeSeats }, figures, w), markOf(list), w);
    const label = listLabel(list, width / 2, view);
    return [[label, w.votes(votes, decimalsOf(rules)), w.number(share.wholeSeats), remainder, w.number(seats)]];
  });
  const column = (name: string): string => w.t(`allocation:column.${name}`);
  const columns = [
    words(view.heading ?? column('list')),
    ...['votes', 'wholeSeats', 'remainder', 'seats'].map((name) => figure(column(name))),
  ];
  const quotaText = w.number(decimalOf(inVotes(quota, rules), figures.precision).text);
  return [
    table({ caption: captionOf(w.t('report:remainders.title'), view), columns, rows }, width),
    paragraph(w.t('allocation:quota', { quota: quotaText })),
    footnote(keyText(view, figures)),
  ];
}
