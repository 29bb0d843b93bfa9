import { at } from '../at.ts';
import { magnitudeOf } from '../numbers/decimal.ts';
import { firstIndex } from '../numbers/search.ts';
import type { Contestant } from '../result/result.ts';
import type { Sequence } from './sequences.ts';

// The only floating point near a seat. It suggests where to start; head-start.ts proves the suggestion or drops it.

/** Logarithms of a sequence's divisors, which no double could hold for Macau. Infinite once it has run out. */
function divisorLogs({ power, divisorPower }: Sequence): (held: number) => number {
  const logs: number[] = [];
  return (held) => {
    const known = logs[held];
    if (known !== undefined) return known;
    const radicand = divisorPower(BigInt(held));
    const log = radicand ? magnitudeOf({ power, radicand }) : Infinity;
    logs[held] = log;
    return log;
  };
}

/** Enough halvings to exhaust a double. */
const MOST_TRIES = 60;

/** Roughly the seats that each list holds shortly before the last of `seats` is given out. */
export function estimateSeats(contestants: readonly Contestant[], seats: number, sequence: Sequence): number[] {
  const logOf = divisorLogs(sequence);
  const lists = contestants.map(({ votes, standing, startSeats, maxSeats }) => ({
    log: Math.log10(Number(votes)),
    least: startSeats,
    most: standing === 'qualified' ? Math.min(maxSeats ?? seats, seats) : startSeats,
  }));
  const rivals = lists.filter(({ least, most }) => least < most);
  const logs = rivals.map(({ log }) => log);

  // The cut is the logarithm of a quotient, and each list holds its seats above it. Each try narrows both the cut
  // and every list's seats.
  const divisorsInUse = firstIndex(1, seats, (held) => logOf(held) === Infinity);
  const largestDivisor = logOf(divisorsInUse - 1);
  const smallestDivisor = Number.isFinite(logOf(0)) ? logOf(0) : logOf(1);
  let low = Math.min(...logs) - largestDivisor - 1;
  let high = Math.max(...logs) - smallestDivisor + 1;
  let cut = (low + high) / 2;
  for (let tries = 0; tries < MOST_TRIES && low < high; tries += 1) {
    const held = lists.map(({ log, least, most }) => firstIndex(least, most, (each) => log - logOf(each) <= cut));
    const left = held.reduce((rest, each) => rest - each, seats);
    const isCloseEnough = left > 0 && left <= Math.ceil(rivals.length / 4);
    if (isCloseEnough) return held;
    for (const [index, list] of lists.entries()) {
      if (left > 0) list.least = at(held, index);
      else list.most = at(held, index);
    }
    if (left > 0) high = cut;
    else low = cut;
    // Under most sequences the seats fall in proportion as the quotient rises. Every third try halves, in case not.
    const proportional = cut + Math.log10((seats - left) / (seats - 1 - rivals.length / 10));
    const isUsable = tries % 3 < 2 && proportional > low && proportional < high;
    cut = isUsable ? proportional : (low + high) / 2;
  }
  return lists.map(({ least }) => least);
}
