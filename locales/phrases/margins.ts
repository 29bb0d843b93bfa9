import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import type { ClosestSeat, CountMargins, ListMargins, MarginsLeftOut } from '../../core/analysis/margins/margins.ts';
import type { Result } from '../../core/result/result.ts';
import type { Wording } from '../wording.ts';

/** The headings of the two cells that `marginCells` gives. */
export const marginHeadings = (w: Wording): [string, string] => [w.t('margins:toWin'), w.t('margins:toLose')];

/** Such as `+1,204` and `−37`, with a dash where no number of votes would do it. */
export function marginCells({ toWin, toLose }: ListMargins, rules: Rules, w: Wording): [string, string] {
  const decimals = decimalsOf(rules);
  return [toWin ? `+${w.votes(toWin.votes, decimals)}` : '–', toLose ? w.votes(-toLose.votes, decimals) : '–'];
}

/** What the two columns mean, or why they are missing. */
export const marginsNote = (leftOut: MarginsLeftOut | null, w: Wording): string =>
  w.t(leftOut ? `margins:leftOut.${leftOut}` : 'margins:meaning');

export function closestSentence({ count, districts }: Result, closest: ClosestSeat, w: Wording): string {
  const { name, lists } = at(districts, closest.district);
  const decimals = decimalsOf(count.rules);
  const outcome = closest.rival === null ? 'alone' : closest.tie ? 'tie' : 'rival';
  return w.t(`margins:closest.${closest.change}.${outcome}`, {
    district: name,
    list: at(lists, closest.list).name,
    rival: closest.rival === null ? '' : at(lists, closest.rival).name,
    votes: w.votes(closest.votes, decimals),
    // Fractional votes take the plural whatever their size.
    count: decimals === 0 ? Number(closest.votes) : 2,
  });
}

/** The closest seat, and the note on margins. */
export function marginsSummary(result: Result, { closest, leftOut }: CountMargins, w: Wording): string[] {
  return [...(closest ? [closestSentence(result, closest, w)] : []), marginsNote(leftOut, w)];
}
