import { decimalsOf } from '../../core/count/votes.ts';
import { inVotes } from '../../core/display/figures.ts';
import { decimalOf, shortest } from '../../core/numbers/decimal.ts';
import type { RemainderWorking } from '../../core/result.ts';
import type { Wording } from '../wording.ts';
import { strengthText, type Telling } from './rounds.ts';

/** How a method that has no quotient table reached its seats, ready to be laid out on a screen or a page. */
export interface WorkingText {
  readonly title: string;
  /** To be read before the table. */
  readonly sentences: readonly string[];
  readonly columns: readonly { readonly heading: string; readonly align: 'left' | 'right' }[];
  /** The first cell of a row names it. There may be a row for every seat. */
  readonly rows: readonly (readonly string[])[];
}

function remainderText({ district, rules, figures }: Telling, working: RemainderWorking, w: Wording): WorkingText {
  const quota = working.quota && w.number(shortest(decimalOf(inVotes(working.quota, rules), figures.precision)));
  return {
    title: w.t('allocation:working.remainder'),
    sentences: quota === null ? [] : [w.t('allocation:quota', { quota })],
    columns: ['list', 'votes', 'wholeSeats', 'remainder', 'remainderSeat', 'seats'].map((name) => ({
      heading: w.t(`allocation:column.${name}`),
      align: name === 'list' ? 'left' : 'right',
    })),
    rows: district.lists.map(({ name, votes, seats }, list) => {
      const share = working.shares[list];
      const steps = share
        ? [w.number(share.wholeSeats), strengthText({ list, held: 0 }, figures, w), w.number(seats - share.wholeSeats)]
        : ['–', '–', '–'];
      return [name, w.votes(votes, decimalsOf(rules)), ...steps, w.number(seats)];
    }),
  };
}

/** The working of any method but a divisor method, for which it is null. */
export function workingText(telling: Telling, w: Wording): WorkingText | null {
  const { working } = telling.district;
  return working.kind === 'divisor' ? null : remainderText(telling, working, w);
}
