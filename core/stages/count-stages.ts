import type { IdentifiedCount, IdentifiedDistrict } from '../count/identify.ts';
import type { Detail } from '../methods/play.ts';
import { refuse, within, type Checked } from '../problem.ts';
import type { Entrant } from '../result/result.ts';
import { haveSameItems, reusing } from '../reuse.ts';
import { decisionsLeftAt } from './decisions.ts';
import { nationalListsOf } from './national-lists.ts';
import { halted, hasOpenTie, runStages } from './run.ts';
import type { CountState, DistrictState } from './stage.ts';
import type { System } from './systems.ts';
import { openingTally, type Tally } from './tally.ts';

// A system's two halves: the stages of one district, and the stages across all of them.

export interface DistrictTerms extends Pick<DistrictState, 'rules' | 'detail' | 'entrants'> {
  readonly system: System;
}

/** A district's own decisions may be meant for a stage across districts, which will then see whether they fit. */
function countDistrictAfresh(district: IdentifiedDistrict, terms: DistrictTerms): Checked<DistrictState> {
  const { rules, detail, entrants, system } = terms;
  const start = { rules, detail, district, entrants, tally: openingTally(district.seats, entrants), workings: [] };
  const isForLater = (stage: string): boolean => system.acrossDistricts.some(({ decidedAt }) => decidedAt === stage);
  const decisions = district.decisions.filter(({ stage }) => !isForLater(stage));
  return within({ district: district.written.name }, runStages(start, system.inEachDistrict, decisions));
}

/** Under a threshold for the whole election, a vote elsewhere changes a list's tests but seldom its standing. */
const isSameContestant = (one: Entrant, other: Entrant): boolean =>
  one.id === other.id &&
  one.votes === other.votes &&
  one.standing === other.standing &&
  one.startSeats === other.startSeats &&
  one.maxSeats === other.maxSeats &&
  one.balance === other.balance;

const areSameTerms = (one: DistrictTerms, other: DistrictTerms): boolean =>
  one.rules === other.rules &&
  one.detail === other.detail &&
  one.system === other.system &&
  haveSameItems(one.entrants, other.entrants, isSameContestant);

export const countDistrict = reusing(countDistrictAfresh, areSameTerms);

export function stateAcross(
  count: IdentifiedCount,
  detail: Detail,
  entrants: readonly (readonly Entrant[])[],
  tallies: readonly Tally[],
): CountState {
  return { count, detail, entrants, tallies, lists: nationalListsOf(count.districts, entrants), due: [], workings: [] };
}

/** The state of a count whose stages across districts must wait, or have failed. */
export const waitingAcross = (start: CountState, system: System): CountState => halted(start, system.acrossDistricts);

export function countAcross(start: CountState, system: System): Checked<CountState> {
  const { districts, decisions } = start.count;
  const counted = runStages(start, system.acrossDistricts, decisions);
  if (!counted.ok) return counted;

  // The choice of each district's winner is a stage across districts, but its decisions belong to the districts.
  const { workings } = counted.value;
  for (const { written, decisions: own } of districts) {
    if (!own.some(({ stage }) => stage === 'leader')) continue;
    const ofDistrict = workings.filter(({ district }) => district === written.name);
    const isStillToCome = ofDistrict.length === 0 && hasOpenTie(workings);
    if (isStillToCome || decisionsLeftAt('leader', own, ofDistrict).length === 0) continue;
    return refuse('problems:decisionNoTieAt', { district: written.name, path: ['decisions'] }, { stage: 'leader' });
  }
  return counted;
}
