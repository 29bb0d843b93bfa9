import { at } from '../../at.ts';
import { isMajorityOf } from '../../numbers/seats.ts';
import { ok } from '../../problem.ts';
import type { Contestant } from '../../result/result.ts';
import { isContest, type SurrenderStage } from '../../result/stages.ts';
import { playStage } from '../contest-stage.ts';
import { decisionsLeftAt } from '../decisions.ts';
import { shareAllSeats } from '../district.ts';
import { startingWith } from '../formula.ts';
import { nothingToDo, type DistrictStage, type DistrictState } from '../stage.ts';
import { quotaOf, surrenderWeakest } from '../surrender.ts';
import { withSeatsMarked } from '../tally.ts';

// The Netherlands, Kieswet P 9: a list with most of the votes but not most of the seats takes the seat that was given
// last. Only after that are lists cut to their candidates (P 10), and the seats that this frees are given out again.

/** The qualifying list that has over half of all list votes, if there is one. */
function majorityListIn({ entrants, district }: DistrictState): number | null {
  const list = entrants.findIndex(
    ({ standing, votes }) => standing === 'qualified' && 2n * votes > district.ballots.valid,
  );
  return list < 0 ? null : list;
}

const isCapped = ({ maxSeats }: Contestant): boolean => maxSeats !== null;

const withoutCaps = (contestants: readonly Contestant[]): Contestant[] =>
  contestants.map((contestant) => ({ ...contestant, maxSeats: null }));

const cutToCaps = ({ entrants, tally }: DistrictState): number[] =>
  entrants.map(({ maxSeats }, list) => Math.min(at(tally.seats, list), maxSeats ?? Infinity));

/**
 * Whether the caps must wait until after the majority. If no seat can move, then cutting afterwards and capping from
 * the start give the same seats, and capping from the start asks for no decision that the cut would make pointless.
 */
function mustCapsWait(state: DistrictState): boolean {
  const { entrants, tally, rules } = state;
  const majorityList = majorityListIn(state);
  if (majorityList === null || !entrants.some(isCapped)) return false;
  const contestants = withoutCaps(entrants);
  const terms = { seats: tally.size, contestants, method: rules.method, decisions: [] };
  const trial = playStage({ kind: 'district', place: { stage: 'district' }, ...terms }, rules, 'seats-only');
  return !trial.ok || !isMajorityOf(at(trial.value.after, majorityList), tally.size);
}

export const districtBeforeMajorityStage: DistrictStage = {
  decidedAt: 'district',
  run: (state) => shareAllSeats(state, 'district', mustCapsWait(state) ? withoutCaps(state.entrants) : state.entrants),
};

/** The list that is owed a seat, as far as the district's contest has gone. */
function listOwedASeat(state: DistrictState): number | null {
  const contest = at(state.workings, 0);
  const majorityList = majorityListIn(state);
  // Caps apply in the contest only where the list is known to win a majority without them.
  if (majorityList === null || contest.contestants.some(isCapped)) return null;
  return isMajorityOf(at(contest.after, majorityList), state.tally.size) ? null : majorityList;
}

export const lastSeatStage: DistrictStage = {
  decidedAt: 'majority',
  run(state) {
    const { district, entrants, tally, rules, workings } = state;
    const gainer = listOwedASeat(state);
    if (gainer === null) return nothingToDo();

    const surrendered = surrenderWeakest({
      contestants: startingWith(entrants, tally.seats),
      safeSeats: tally.seats.map((seats, list) => (list === gainer ? seats : 0)),
      seats: 1,
      method: rules.method,
      quota: quotaOf(at(workings.filter(isContest), 0)),
      tieRules: rules.ties ?? [],
      decisions: decisionsLeftAt('majority', district.decisions, workings),
    });
    if (!surrendered.ok) return surrendered;

    const after = surrendered.value.after.with(gainer, at(tally.seats, gainer) + 1);
    const place = { stage: 'majority', district: district.written.name } as const;
    const working: SurrenderStage = { kind: 'last-seat', ...place, ...surrendered.value, after };
    const found = working.tie ? { ...tally, seats: after } : withSeatsMarked(tally, after, 'majority');
    return ok({ workings: [working], found: { tally: found } });
  },

  // While the district's contest is tied, any other list might be the one to give up a seat.
  whileHalted(state) {
    const gainer = at(state.workings, 0).tie ? listOwedASeat(state) : null;
    if (gainer === null) return {};
    const seats = state.tally.seats.map((held, list) => (list === gainer ? held : Math.max(0, held - 1)));
    return { tally: { ...state.tally, seats } };
  },
};

export const freedSeatsStage: DistrictStage = {
  decidedAt: 'district',
  run(state) {
    const kept = cutToCaps(state);
    const isAnyFreed = kept.some((seats, list) => seats < at(state.tally.seats, list));
    return isAnyFreed ? shareAllSeats(state, 'freed', startingWith(state.entrants, kept)) : nothingToDo();
  },
  whileHalted: (state) => ({ tally: { ...state.tally, seats: cutToCaps(state) } }),
};
