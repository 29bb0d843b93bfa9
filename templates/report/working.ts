import type { Content } from 'pdfmake/interfaces';
import type { Figures } from '../../display/figures.ts';
import { roundSentence } from '../../locales/phrases/rounds.ts';
import { workingText } from '../../locales/phrases/working.ts';
import { figure, table, words } from '../page/table.ts';
import { footnote, paragraph, subheading } from '../page/text.ts';
import { captionOf, type ContestView } from './contest-view.ts';

/** The working of a method that has neither quotients nor remainders, as the screen shows it. */
export function workingTable(view: ContestView, figures: Figures): Content[] {
  const { contest, rules, detail, sheet } = view;
  const { w, width } = sheet;
  const telling = { contest, rules, figures };
  const text = workingText(telling, w);
  if (text === null) return [];
  const columns = text.columns.map(({ heading, align }) => (align === 'left' ? words(heading) : figure(heading)));
  // A row for each list is always printed; rows for rounds are abridged like the order of the seats.
  const rows = text.rows.slice(-Math.max(detail.mostRounds, contest.lists.length));
  const skipped = text.rows.length - rows.length;
  const lastRound = contest.rounds.length - 1;
  return [
    ...subheading(captionOf(text.title, view)),
    ...text.sentences.map(paragraph),
    ...(rows.length > 0 ? [table({ columns, rows }, width)] : []),
    ...(skipped > 0 ? [footnote(w.t('report:order.abridged', { count: skipped }))] : []),
    ...(lastRound >= 0 ? [footnote(roundSentence(telling, lastRound, w))] : []),
  ];
}
