import type { Count } from '../core/count/schema.ts';
import { percentOf } from '../core/numbers/percent.ts';
import { ratioOf, type Ratio } from '../core/numbers/ratio.ts';
import type { Result } from '../core/result/result.ts';

/** More thresholds than any law has, so that a count with one for every list stays quick to show. */
const MOST_THRESHOLDS = 20;

const thresholdsIn = new WeakMap<Count, readonly Ratio[]>();

function thresholdsOf(count: Count): readonly Ratio[] {
  const known = thresholdsIn.get(count);
  if (known) return known;
  const own = count.districts.flatMap(({ lists }) => lists.flatMap(({ threshold }) => threshold ?? []));
  const general = count.rules.threshold ? [count.rules.threshold.share] : [];
  const { levelling, biproportional } = count.rules;
  const ofSystem = [levelling?.threshold ?? [], biproportional?.quorum?.votes ?? []].flat();
  const shares = [...new Set([...general, ...ofSystem, ...own])].slice(0, MOST_THRESHOLDS).map(ratioOf);
  thresholdsIn.set(count, shares);
  return shares;
}

/** Votes as a percentage of all the valid votes of a count. It never looks like a threshold that it is not. */
export const percentOfAll = (votes: bigint, { count, ballots }: Result): string =>
  percentOf(votes, ballots.valid, ...thresholdsOf(count));
