import { Contest } from '../contest/contest.ts';
import { qualifyingVotes } from '../contest/contestants.ts';
import type { IdentifiedDistrict } from '../count/identify.ts';
import type { Rules } from '../count/schema.ts';
import { ok, type Checked } from '../problem.ts';
import type { Entrant } from '../result/result.ts';
import type { FormulaStage } from '../result/stages.ts';
import { decisionsLeftAt } from './decisions.ts';

interface Terms {
  readonly kind: 'bonus' | 'winner';
  /** How many lists can be leaders. More equal leaders than this are tied. */
  readonly places: number;
  readonly seatsEach: number;
}

/** The qualifying lists with the most votes. */
function leadersAmong(entrants: readonly Entrant[]): number[] {
  const votes = qualifyingVotes(entrants);
  const most = votes.reduce((highest, own) => (own > highest ? own : highest), 0n);
  return most === 0n ? [] : [...votes.keys()].filter((list) => votes[list] === most);
}

/** Gives each of a district's leaders the same number of seats. */
export function seatLeaders(
  district: IdentifiedDistrict,
  entrants: readonly Entrant[],
  rules: Rules,
  { kind, places, seatsEach }: Terms,
): Checked<FormulaStage> {
  const { name } = district.written;
  const decisions = decisionsLeftAt('leader', district.decisions, []);
  const contest = new Contest({ name, seats: places, contestants: entrants, tieRules: rules.ties ?? [], decisions });
  const awarded = contest.award(leadersAmong(entrants), null);
  if (!awarded.ok) return awarded;
  const after = contest.held.map((isLeader) => isLeader * seatsEach);
  const { ties, openTie: tie } = contest;
  return ok({ kind, stage: 'leader', district: name, contestants: entrants, after, rounds: [], ties, tie });
}
