import { decisionsByDistrict } from '../../core/allocate.ts';
import { nameKey } from '../../core/count/names.ts';
import type { Count, Decision, District, List, Rules } from '../../core/count/schema.ts';
import { decimalOf, shortest } from '../../core/numbers/decimal.ts';
import { ratioOf, ratioText, times, whole } from '../../core/numbers/ratio.ts';
import { unmistakable } from '../typed-numbers.ts';
import { plain } from '../../core/numbers/root.ts';
import type { Draft, DraftDecision, DraftDistrict, DraftList, DraftRules } from './schema.ts';

/** Spelt so that it is read back as the same number. */
const figure = (value: number | string): string =>
  unmistakable(
    String(value)
      .replace(/^0+(?=\d)/, '')
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/\.$/, ''),
  );

const cell = (value: number | string | undefined): string | undefined => (value === undefined ? value : figure(value));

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
  votes: figure(list.votes),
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

const draftDecisionFrom = ({ winners, how, note, among }: Decision): DraftDecision => ({
  winners: [...winners],
  how,
  ...(note !== undefined && { note }),
  ...(among && { among: [...among] }),
});

export function draftFromCount(count: Count): Draft {
  const decided = decisionsByDistrict(count);
  return {
    election: { ...count.election },
    rules: draftRulesFrom(count.rules),
    districts: count.districts.map((district) => ({
      ...draftDistrictFrom(district),
      decisions: decided.get(nameKey(district.name))?.map(draftDecisionFrom),
    })),
  };
}

export const emptyDraft = (districtName: string): Draft => ({
  election: { title: '' },
  rules: { method: 'dhondt' },
  districts: [{ name: districtName, seats: '', lists: [] }],
});
