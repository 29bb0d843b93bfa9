import type { List } from '../../core/count/schema.ts';
import { percentOf } from '../../core/numbers/percent.ts';
import type { DistrictResult, Entrant, ThresholdTest } from '../../core/result/result.ts';
import type { Wording } from '../wording.ts';
import { listRules, shareText } from './rules.ts';

/** A list's share of the district's valid votes, with the digits to show on which side of a threshold it lies. */
export function voteShareText({ votes, thresholdTests }: Entrant, { ballots }: DistrictResult, w: Wording): string {
  return w.percent(percentOf(votes, ballots.valid, ...thresholdTests.map(({ share }) => share)));
}

const testText = ({ scope, votes, base, share }: ThresholdTest, w: Wording): string =>
  w.t(`allocation:missed.${scope}`, { has: w.percent(percentOf(votes, base, share)), needed: shareText(share, w) });

/** Why a list takes no part, or null if it does. */
export function standingText({ standing, thresholdTests }: Entrant, w: Wording): string | null {
  if (standing === 'qualified') return null;
  const tests = thresholdTests.map((test) => testText(test, w)).join(w.t('language:semicolon'));
  return w.t(`allocation:standing.${standing}`, { tests });
}

/** All that there is to say beside a list's seats. */
export function listNotes(entrant: Entrant, list: List, w: Wording): string {
  const standing = standingText(entrant, w);
  return [...(standing === null ? [] : [standing]), ...listRules(list, w)].join(w.t('language:semicolon'));
}
