import type { Method } from '../../count/schema.ts';
import { ok, refuse, within, type Checked } from '../../problem.ts';
import type { ListToCheck } from '../district.ts';
import { confirmStrongestWon } from '../ranked.ts';
import { byStrength, claimTo, rankingOf, type RankedClaim, type Ranking } from '../ranking.ts';
import type { SeatClaim } from '../ties.ts';
import { CONFIRMED, type Audit, type Verdict } from './audit.ts';
import { qualifying, sumOfSeats, sumOfVotes, type District } from './election.ts';
import {
  contestantOf,
  placeOf,
  readStage,
  seatsGained,
  type CellEntrant,
  type Contestant,
  type Entrant,
  type Stage,
  type StagePlace,
} from './stage.ts';
import { confirmOnlyTie } from './tie.ts';

export interface Contest<Kind extends Entrant> {
  readonly place: StagePlace;
  readonly method: Method;
  /** The seats to share, on top of those that the entrants hold. */
  readonly seats: number;
  readonly entrants: readonly Kind[];
  /** Where seats that nobody can take stay unfilled. Without it, every seat must be given. */
  readonly unfilledIn?: District;
}

/** The seats that a contestant holds before the first round, and after the last. */
interface Span {
  readonly from: number;
  readonly to: number;
}

export function rankingIn({ method, seats, entrants }: Omit<Contest<Entrant>, 'place'>): Ranking {
  switch (method.name) {
    case 'balinski-young':
    case 'still':
    case 'hilbert':
    case 'randomised':
      throw new RangeError(`No valid count in several stages uses ${method.name}`);
    default:
      return rankingOf(method, { seats, qualifyingVotes: sumOfVotes(qualifying(entrants)) });
  }
}

/** The rounds must lead each contestant, seat by seat, through its span, with no claim ever rising. */
function roundsLead(
  rounds: readonly SeatClaim[],
  contestants: readonly Contestant[],
  ranking: Ranking,
  span: (contestant: Contestant) => Span,
): boolean {
  const spans = new Map<ListToCheck, Span>(contestants.map((each) => [each, span(each)]));
  let previous: RankedClaim | undefined;
  for (const { list, seat } of rounds) {
    const left = spans.get(list);
    if (!left || seat !== left.from + 1 || seat > left.to) return false;
    const claim = claimTo(seat, list, ranking);
    if (!claim) return false;
    if (previous && byStrength(claim, previous) > 0) return false;
    spans.set(list, { from: seat, to: left.to });
    previous = claim;
  }
  return [...spans.values()].every(({ from, to }) => from === to);
}

function confirmSharing(audit: Audit, stage: Stage, ranking: Ranking, unfilled: number): Verdict {
  const { place, contestants, rounds } = stage;
  const level = within(placeOf(place), confirmStrongestWon(contestants, ranking, unfilled));
  if (!level.ok) return level;

  const roundsGiven = (each: Contestant): Span => ({ from: ranking.bounds(each).fewest, to: each.claimedSeats });
  if (!roundsLead(rounds, contestants, ranking, roundsGiven)) return refuse('check:rounds', placeOf(place));

  const firstRoundAtStake = rounds.length - level.value.won.length + 1;
  return confirmOnlyTie(audit, stage, { ...level.value, round: firstRoundAtStake });
}

/**
 * The seats add up, and no claim that lost beats one that won. A contest without seats is left out of the stages, unless
 * it is a national one.
 */
export function confirmContest<Kind extends Entrant>(
  audit: Audit,
  contest: Contest<Kind>,
): Checked<readonly Contestant<Kind>[]> {
  const { place, seats, entrants, unfilledIn } = contest;
  const isLeftOut = seats === 0 && place.stage !== 'national';
  if (isLeftOut) return ok(entrants.map((entrant, position) => contestantOf(entrant, position, entrant.before)));

  const stage = readStage(audit, place, entrants);
  if (!stage.ok) return stage;
  const { contestants } = stage.value;

  const loser = contestants.find((contestant) => seatsGained(contestant) < 0);
  if (loser) return refuse('check:outOfBounds', { ...placeOf(place), list: loser.name }, { seats: loser.claimedSeats });
  const given = sumOfSeats(contestants.map(seatsGained));
  const unfilled = seats - given;
  if (unfilled < 0 || (unfilled > 0 && !unfilledIn)) return refuse('check:sum', placeOf(place), { given, seats });

  const verdict = confirmSharing(audit, stage.value, rankingIn(contest), unfilled);
  if (!verdict.ok) return verdict;
  if (unfilledIn) audit.setUnfilled(unfilledIn, unfilled);
  return ok(contestants);
}

/**
 * Confirms that `givers` gave up this many seats, the weakest first. It is a contest in reverse: no seat given up may
 * be stronger than one that was kept, and the winners of a tie are those who keep theirs.
 */
export function confirmSurrender(
  audit: Audit,
  stage: Stage,
  givers: readonly Contestant[],
  seats: number,
  wonBy: Ranking,
): Verdict {
  const { place, rounds } = stage;
  const gainer = givers.find((giver) => seatsGained(giver) > 0);
  if (gainer)
    return refuse('check:outOfBounds', { ...placeOf(place), list: gainer.name }, { seats: gainer.claimedSeats });
  const given = sumOfSeats(givers.map(({ before, claimedSeats }) => before - claimedSeats));
  if (given !== seats) return refuse('check:sum', placeOf(place), { given, seats });

  const heldBefore = new Map<ListToCheck, number>(givers.map((giver) => [giver, giver.before]));
  const ranking: Ranking = { ...wonBy, bounds: (list) => ({ fewest: 0, most: heldBefore.get(list) ?? 0 }) };
  const level = within(placeOf(place), confirmStrongestWon(givers, ranking, 0));
  if (!level.ok) return level;

  // Read backwards, the rounds give the lost seats back, the strongest first.
  const roundsLost = ({ claimedSeats, before }: Contestant): Span => ({ from: claimedSeats, to: before });
  if (!roundsLead(rounds.toReversed(), givers, ranking, roundsLost)) return refuse('check:rounds', placeOf(place));

  const firstRoundAtStake = rounds.length - level.value.lost.length + 1;
  return confirmOnlyTie(audit, stage, { ...level.value, round: firstRoundAtStake });
}

/** Confirms a district's first contest, and seats its winners on top of what they hold. */
export function confirmDistrictContest(
  audit: Audit,
  district: District,
  seats: number,
  entrants: readonly CellEntrant[],
): Verdict {
  const place = { stage: 'district', kind: 'district', district: district.name } as const;
  const { method } = audit.election.rules;
  const contestants = confirmContest(audit, { place, method, seats, entrants, unfilledIn: district });
  if (!contestants.ok) return contestants;
  for (const { cell, claimedSeats } of contestants.value) audit.setSeats(cell, audit.seatsOf(cell) + claimedSeats);
  return CONFIRMED;
}
