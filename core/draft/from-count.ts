import type { Count, District, List, Rules } from '../count/schema.ts';
import { decimalOf, shortest } from '../numbers/decimal.ts';
import { ratioOf, ratioText, times, whole } from '../numbers/ratio.ts';
import { plain } from '../numbers/root.ts';
import type { Draft, DraftDistrict, DraftList, DraftRules } from './schema.ts';

const cell = (value: number | string | undefined): string | undefined => value?.toString();

/** A share typed as a bare number means per cent, so a file's `0.05` is respelt as `5%`. */
function shareCell(share: string | undefined): string | undefined {
  if (share === undefined || /[%/]/.test(share)) return share;
  const percent = decimalOf(plain(times(ratioOf(share), whole(100))), { digits: 6, mode: 'cut' });
  return percent.exact && !percent.text.includes('e') ? `${shortest(percent)}%` : ratioText(ratioOf(share));
}

export function draftRulesFrom({ method, threshold, ties, minSeats, voteDecimals }: Rules): DraftRules {
  const { name, ...options } = method;
  return {
    ...options,
    method: name,
    divisors: method.name === 'custom' ? [...method.divisors] : undefined,
    ...threshold,
    share: shareCell(threshold?.share),
    orDistrictShare: shareCell(threshold?.orDistrictShare),
    ties: ties && [...ties],
    minSeats: cell(minSeats),
    voteDecimals: cell(voteDecimals),
  };
}

const draftListFrom = (list: List): DraftList => ({
  ...list,
  votes: String(list.votes),
  threshold: shareCell(list.threshold),
  priorSeats: cell(list.priorSeats),
  maxSeats: cell(list.maxSeats),
});

const draftDistrictFrom = ({ name, seats, blank, invalid, declared, lists }: District): DraftDistrict => ({
  name,
  seats: String(seats),
  blank: cell(blank),
  invalid: cell(invalid),
  valid: cell(declared?.valid),
  cast: cell(declared?.cast),
  electorate: cell(declared?.electorate),
  lists: lists.map(draftListFrom),
});

export function draftFromCount({ election, rules, districts, decisions = [] }: Count): Draft {
  return {
    election: { ...election },
    rules: draftRulesFrom(rules),
    districts: districts.map(draftDistrictFrom),
    decisions: decisions.map(({ winners, among, ...rest }) => ({
      ...rest,
      winners: [...winners],
      ...(among && { among: [...among] }),
    })),
  };
}

export const emptyDraft = (districtName: string): Draft => ({
  election: { title: '' },
  rules: { method: 'dhondt' },
  districts: [{ name: districtName, seats: '', lists: [] }],
  decisions: [],
});
