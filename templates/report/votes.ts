import type { Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import { decimalsOf, type Ballots } from '../../core/count/votes.ts';
import { percentOf } from '../../core/numbers/percent.ts';
import { reconcile } from '../../core/analysis/review/reconcile.ts';
import { listNotes, voteShareText } from '../../locales/phrases/lists.ts';
import type { Wording } from '../../locales/wording.ts';
import { figure, table, words, type Cell } from '../page/table.ts';
import { footnote } from '../page/text.ts';
import { captionOf } from './contest-view.ts';
import type { DistrictView } from './district-view.ts';
import { vacancies } from './seats.ts';

/** The ballots in a sentence, or nothing where only valid votes were entered. */
export function ballotsText({ valid, blank, invalid, cast }: Ballots, decimals: number, w: Wording): string[] {
  if (cast === valid) return [];
  const spelt = Object.entries({ valid, blank, invalid, cast }).map(
    ([kind, units]) => [kind, w.votes(units, decimals)] as const,
  );
  return [w.t('report:votes.ballots', Object.fromEntries(spelt))];
}

function paperRecordText({ district, entered, rules, sheet: { w } }: DistrictView): string[] {
  const decimals = decimalsOf(rules);
  return reconcile(entered.declared, district.ballots, decimals).map(({ total, declared, agrees }) =>
    w.t(`report:votes.declared.${agrees ? total : 'differs'}`, { votes: w.votes(declared, decimals) }),
  );
}

/** Every list in ballot order, with its votes, its seats and why it took no part. */
export function votesTable(view: DistrictView): Content[] {
  const { district, entered, rules, sheet } = view;
  const { w, width } = sheet;
  const { valid } = district.ballots;
  const decimals = decimalsOf(rules);
  const notes = district.lists.map((list, position) => listNotes(list, at(entered.lists, position), w));
  const noted = <Item>(item: Item): Item[] => (notes.some(Boolean) ? [item] : []);
  const column = (name: string): string => w.t(`allocation:column.${name}`);

  const rows = district.lists.map((list, position): Cell[] => {
    const { shortName } = at(entered.lists, position);
    const hasShortName = shortName !== undefined && shortName !== list.name;
    return [
      { text: w.number(position + 1), quiet: true },
      hasShortName ? w.t('report:votes.withShortName', { name: list.name, shortName }) : list.name,
      w.votes(list.votes, decimals),
      voteShareText(list, district, w),
      { text: w.number(list.seats), bold: list.seats > 0 },
      ...noted({ text: at(notes, position), quiet: true }),
    ];
  });
  const empty = vacancies({ districts: [district] }, sheet).map(({ name, seats }) => [
    '',
    name,
    '',
    '',
    w.number(seats),
    ...noted(''),
  ]);
  const sums = [w.votes(valid, decimals), w.percent(percentOf(valid, valid)), w.number(district.seats)];
  const spec = {
    caption: captionOf(w.t('report:votes.title'), view),
    columns: [
      figure(w.t('report:column.number')),
      words(column('list')),
      ...['votes', 'share', 'seats'].map((name) => figure(column(name))),
      ...noted(words(column('notes'))),
    ],
    rows: [...rows, ...empty],
    total: ['', w.t('allocation:total'), ...sums, ...noted('')],
  };
  const below = [...ballotsText(district.ballots, decimals, w), ...paperRecordText(view)];
  return [table(spec, width), ...(below.length > 0 ? [footnote(below.join(w.t('language:betweenSentences')))] : [])];
}
