import { at } from '../../at.ts';
import { decimalsOf, votesValue } from '../../count/votes.ts';
import { isDivisorMethod } from '../../methods/sequences.ts';
import { decimalOf, pointed, shortest, type Decimal } from '../../numbers/decimal.ts';
import { ratioText } from '../../numbers/ratio.ts';
import { plain, type Root } from '../../numbers/root.ts';
import { problem, type Problem } from '../../problem.ts';
import type { Cell } from './cells.ts';
import type { Column, Comparison } from './compare.ts';
import { divisorRange, type DivisorRange } from './divisor-range.ts';
import { leavesOut } from './left-out.ts';

export interface RangeText {
  readonly above: string;
  readonly upTo: string | null;
  readonly example: string;
}

/** One more in the last digit, unless the number was exact. */
function roundedUp({ text, exact }: Decimal): Decimal {
  if (exact) return { text, exact };
  const withOneMore = (_: string, units: string, decimals: string): string =>
    pointed(BigInt(units + decimals) + 1n, decimals.length);
  return { text: text.replace(/^(\d+)\.(\d+)/, withOneMore), exact };
}

/** Both ends are rounded inwards, so that all that is shown as the range is in it, with the example strictly inside. */
export function rangeText({ above, upTo, example }: DivisorRange): RangeText {
  for (let digits = 2; ; digits += 1) {
    const cut = (value: Root): Decimal => decimalOf(value, { digits, mode: 'cut' });
    const low = roundedUp(cut(above));
    const middle = cut(plain(example.value));
    const high = upTo && cut(upTo);
    if (middle.exact && low.text !== middle.text && high?.text !== middle.text) {
      return { above: shortest(low), upTo: high && shortest(high), example: example.text };
    }
  }
}

/** Null where there is nothing to differ from, or where either number still waits for a tie. */
function differenceOf(cell: Cell, chosen: Cell | null): number | null {
  if (!chosen || cell.isPending || chosen.isPending) return null;
  return cell.seats - chosen.seats;
}

function columnJson(comparison: Comparison, column: Column): object {
  const { count, lists, chosen } = comparison;
  const hasShareMarks = !leavesOut(comparison, 'shareMarks');
  const { method, cells, outcomes, tiedIn } = column;
  const divisors =
    isDivisorMethod(method) && !leavesOut(comparison, 'divisors')
      ? outcomes.map((outcome) => {
          const range = divisorRange(method, outcome, decimalsOf(count.rules));
          return { district: outcome.name, range: range && rangeText(range) };
        })
      : null;
  return {
    ...method,
    status: tiedIn.length > 0 ? 'tie' : 'complete',
    tiedIn,
    lists: cells.map((cell, row) => ({
      name: at(lists, row).name,
      seats: cell.seats,
      difference: differenceOf(cell, chosen && at(chosen.cells, row)),
      tied: cell.tied,
      ...(cell.isPending && { pending: true }),
      underShare: hasShareMarks ? cell.under : null,
      overShare: hasShareMarks ? cell.over : null,
    })),
    measures: column.measures,
    quantity: column.quantity,
    divisors,
    houseParadoxes: column.houseParadoxes,
    growthParadoxes:
      column.growthParadoxes?.map(({ district, loser, gainer }) => ({
        district,
        loser: { name: loser.name, growth: ratioText(loser.growth) },
        gainer: { name: gainer.name, growth: ratioText(gainer.growth) },
      })) ?? null,
  };
}

/** What `compare --json` prints. `explain` puts into words why a method cannot apply or a part is left out. */
export function comparisonJson(comparison: Comparison, explain: (problem: Problem) => string): object {
  const { count, whatIf, lists, actual, columns, inapplicable, leftOut } = comparison;
  return {
    format: 'seatwise.comparison/1',
    chosen: count.rules.method.name,
    whatIf,
    lists: lists.map(({ name, votes, share }, row) => ({
      name,
      votes: votesValue(votes, decimalsOf(count.rules)),
      share,
      ...(actual && { actualSeats: at(actual, row).seats }),
      ...(actual?.[row]?.isPending && { actualPending: true }),
    })),
    methods: [
      ...columns.map((column) => columnJson(comparison, column)),
      ...inapplicable.map((each) => ({ name: each.name, status: 'inapplicable', reason: explain(each.problem) })),
    ],
    ...(leftOut && { leftOut: leftOut.map((part) => ({ part, reason: explain(problem(`compare:leftOut.${part}`)) })) }),
  };
}
