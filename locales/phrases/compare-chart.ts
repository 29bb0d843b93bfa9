import { at } from '../../core/at.ts';
import type { Column, Comparison } from '../../core/analysis/compare/compare.ts';
import { greatest, votesAsNumber } from '../../core/analysis/compare/entries.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import type { Wording } from '../wording.ts';
import { fixedText } from './compare-seats.ts';
import { methodName } from './rules.ts';

/** Seats won against exact share: a bar and a mark for each list, as parts of the chart's width. */
export interface Chart {
  readonly title: string;
  readonly key: string;
  /** For the name, the bar and the figures. */
  readonly headings: readonly string[];
  readonly rows: readonly { name: string; bar: number; mark: number; figures: readonly string[] }[];
}

const MOST_BARS = 40;

/** Lists with no seats and under half a seat's share would only add empty rows. */
export function chartOf({ count, lists }: Comparison, { method, cells }: Column, w: Wording): Chart {
  const shown = lists
    .map((list, row) => ({ ...list, seats: at(cells, row).seats }))
    .filter(({ seats, share }) => seats > 0 || share >= 0.5)
    .slice(0, MOST_BARS);
  const longest = greatest(shown.flatMap(({ seats, share }) => [seats, share]));
  const column = (name: string): string => w.t(`allocation:column.${name}`);
  return {
    title: w.t('compare:chart.title', { name: methodName(method, w) }),
    key: w.t('compare:chart.key', { most: MOST_BARS }),
    headings: [column('list'), w.t('compare:chart.bars'), ...['seats', 'exactShare', 'votesPerSeat'].map(column)],
    rows: shown.map(({ name, votes, seats, share }) => {
      const perSeat = seats > 0 ? fixedText(votesAsNumber(votes, decimalsOf(count.rules)) / seats, 1, w) : '–';
      return {
        name,
        bar: seats / longest,
        mark: share / longest,
        figures: [w.number(seats), fixedText(share, 2, w), perSeat],
      };
    }),
  };
}
