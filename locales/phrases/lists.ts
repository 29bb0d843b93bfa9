import type { List } from '../../core/count/schema.ts';
import { percentOf } from '../../core/numbers/percent.ts';
import type { DistrictResult, Entrant, ListResult, ThresholdTest } from '../../core/result/result.ts';
import { EXTRA_SEAT_KINDS, type ExtraSeats } from '../../core/result/stages.ts';
import type { Wording } from '../wording.ts';
import { listRules, shareText } from './rules.ts';

/** A list's share of the district's valid votes, with the digits to show on which side of a threshold it lies. */
export function voteShareText({ votes, thresholdTests }: Entrant, { ballots }: DistrictResult, w: Wording): string {
  return w.percent(percentOf(votes, ballots.valid, ...thresholdTests.map(({ share }) => share)));
}

const testText = ({ scope, votes, base, share }: ThresholdTest, w: Wording): string =>
  w.t(`allocation:missed.${scope}`, { has: w.percent(percentOf(votes, base, share)), needed: shareText(share, w) });

/** Why a list takes no part, or null if it does. */
export function standingText({ standing, thresholdTests, winsTest }: Entrant, w: Wording): string | null {
  if (standing === 'qualified') return null;
  const wins = winsTest ? [w.t('allocation:missed.wins', { has: winsTest.wins, needed: winsTest.needed })] : [];
  const tests = [...thresholdTests.map((test) => testText(test, w)), ...wins].join(w.t('language:semicolon'));
  return w.t(`allocation:standing.${standing}`, { tests });
}

/** Such as `1 levelling seat` and `2 seats returned`. */
export function extraSeatsPhrases(extraSeats: ExtraSeats | undefined, w: Wording): string[] {
  return EXTRA_SEAT_KINDS.flatMap((kind) => {
    const seats = extraSeats?.[kind];
    if (seats === undefined) return [];
    const key = kind === 'majority' && seats < 0 ? 'toMajority' : kind;
    return [w.t(`stages:extra.${key}`, { count: Math.abs(seats) })];
  });
}

/** What the stages read besides a list's votes. */
function stageFacts({ standing, thresholdTests, winsTest }: Entrant, list: List, w: Wording): string[] {
  const { link, subLink, constituencyWins } = list;
  const entersByWins = standing === 'qualified' && winsTest?.passed && !thresholdTests.some(({ passed }) => passed);
  return [
    ...(link === undefined ? [] : [w.t('stages:list.link', { name: link })]),
    ...(subLink === undefined ? [] : [w.t('stages:list.subLink', { name: subLink })]),
    ...(constituencyWins ? [w.t('stages:list.wins', { count: constituencyWins })] : []),
    ...(entersByWins ? [w.t('stages:list.entersByWins')] : []),
  ];
}

/** All that there is to say beside a list's seats. */
export function listNotes(result: ListResult, list: List, w: Wording): string {
  const standing = standingText(result, w);
  const notes = [
    ...(standing === null ? [] : [standing]),
    ...extraSeatsPhrases(result.extraSeats, w),
    ...listRules(list, w),
    ...stageFacts(result, list, w),
  ];
  return notes.join(w.t('language:semicolon'));
}
