import type { Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import type { Figures } from '../../display/figures.ts';
import { isDivisorMethod, sequenceOf } from '../../core/methods/sequences.ts';
import { contestVotesText, roundSentence, settledByText, strengthText } from '../../locales/phrases/rounds.ts';
import { divisorText } from '../../locales/phrases/rules.ts';
import { figure, SHORT_TABLE, table, words } from '../page/table.ts';
import { footnote } from '../page/text.ts';
import { captionOf, listLabel, type ContestView } from './contest-view.ts';

/** The seats in the order in which they were won, and the last of them in words. */
export function orderTable(view: ContestView, figures: Figures): Content[] {
  const { contest, rules, detail, sheet } = view;
  const { w, width } = sheet;
  const { rounds } = contest;
  if (rounds.length === 0) return [];
  const sequence = isDivisorMethod(rules.method) ? sequenceOf(rules.method) : null;
  const skipped = Math.max(0, rounds.length - detail.mostRounds);
  const hasNotes = rounds.some(({ won }) => won !== 'outright');
  const column = (name: string): string => w.t(`allocation:column.${name}`);

  const rows = rounds.slice(skipped).map((round, offset) => {
    const index = skipped + offset;
    const note = round.won === 'equal' ? w.t('report:order.equal') : (settledByText(contest, index, w) ?? '');
    const votes = at(contest.lists, round.list).votes;
    return [
      w.number(index + 1),
      listLabel(round.list, width / 2, view),
      w.number(round.held + 1),
      ...(sequence ? [contestVotesText(votes, contest, rules, w), divisorText(sequence, round.held, w)] : []),
      strengthText(round, figures, w),
      ...(hasNotes ? [note] : []),
    ];
  });
  const columns = [
    figure(column('round')),
    words(view.heading ?? column('list')),
    figure(w.t(view.heading ? 'stages:column.seatThere' : 'report:column.seatOfList')),
    ...(sequence ? ['votes', 'divisor', 'quotient'] : ['remainder']).map((name) => figure(column(name))),
    ...(hasNotes ? [words(column('notes'))] : []),
  ];
  const title = w.t(sequence ? 'report:order.title' : 'report:order.byRemainder');
  return [
    table({ caption: captionOf(title, view), columns, rows, leadRows: SHORT_TABLE }, width),
    ...(skipped > 0 ? [footnote(w.t('report:order.abridged', { count: skipped }))] : []),
    footnote(view.lastRound ?? roundSentence({ contest, rules, figures }, rounds.length - 1, w)),
  ];
}
