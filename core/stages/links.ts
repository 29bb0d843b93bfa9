import { at } from '../at.ts';
import type { Id } from '../count/names.ts';
import { ok, refuseAll, type Checked, type Refusal } from '../problem.ts';
import { isContest, type ContestStage, type StageContestant, type StageResult } from '../result/stages.ts';
import { playStage } from './contest-stage.ts';
import { decisionsLeftAt } from './decisions.ts';
import { playInDistrict } from './district.ts';
import type { DistrictStage, DistrictState } from './stage.ts';

// A link stands in its district as one list, and its seats are then shared among its members. Switzerland, BPR
// articles 40 to 42; Israel, sections 81 and 82; the Netherlands until 2017, Kieswet P 4.

/** What the lists are gathered into for a contest. At the level `list`, each stands alone. */
type Level = 'link' | 'subLink' | 'list';

/**
 * The contestants that these lists make at a level: one for each alliance, and one for each list outside them. Each
 * list must qualify alone, so one that does not is in no alliance. An alliance stands where its first member does.
 */
function contestantsAt(level: Level, lists: readonly number[], state: DistrictState): StageContestant[] {
  const contestants = new Map<Id, StageContestant>();
  for (const list of lists) {
    const entrant = at(state.entrants, list);
    const identified = at(state.district.lists, list);
    const id = level === 'list' ? undefined : identified[level];
    const name = level === 'list' ? undefined : identified.written[level];
    if (id === undefined || name === undefined || entrant.standing !== 'qualified') {
      contestants.set(entrant.id, entrant);
      continue;
    }
    const soFar = contestants.get(id) ?? { id, name, votes: 0n, standing: 'qualified', startSeats: 0, maxSeats: null };
    contestants.set(id, { ...soFar, votes: soFar.votes + entrant.votes, members: [...(soFar.members ?? []), list] });
  }
  return [...contestants.values()];
}

/** By list, the seats that it has won under its own name in these contests. */
function seatsOfLists({ entrants }: DistrictState, workings: readonly StageResult[]): number[] {
  const seatsById = new Map<Id, number>();
  for (const { contestants, after } of workings) {
    contestants.forEach(({ id }, position) => seatsById.set(id, at(after, position)));
  }
  return entrants.map(({ id }) => seatsById.get(id) ?? 0);
}

export const linkedDistrictStage: DistrictStage = {
  decidedAt: 'district',
  run(state) {
    const { tally, entrants } = state;
    const contestants = contestantsAt('link', [...entrants.keys()], state);
    const contest = playInDistrict(state, 'district', tally.size, contestants);
    if (!contest.ok) return contest;
    const workings = [contest.value];
    const seats = seatsOfLists(state, workings);
    return ok({ workings, found: { tally: { ...tally, seats, unfilled: contest.value.unfilled } } });
  },
};

/** A fault of the method, such as a sequence that runs out, is mended where that method was given. */
function atMethodWithin({ problems }: Refusal): Refusal {
  const moved = problems.map((found) => {
    const [first, second, ...rest] = found.place.path ?? [];
    const isInMethod = first === 'rules' && second === 'method';
    return isInMethod ? { ...found, place: { ...found.place, path: ['rules', 'links', 'within', ...rest] } } : found;
  });
  return refuseAll(moved);
}

/**
 * Shares the seats of each alliance in a contest among its members, depth first and in ballot order, up to the first
 * open tie. It gives the contests played so far, followed by these.
 */
function shareWithin(
  outer: ContestStage,
  level: Level,
  playedSoFar: readonly ContestStage[],
  state: DistrictState,
): Checked<readonly ContestStage[]> {
  const { rules, detail, district } = state;
  const method = rules.links?.within ?? rules.method;
  let played = playedSoFar;
  for (const [position, { name, members }] of outer.contestants.entries()) {
    const seats = at(outer.after, position);
    if (played.at(-1)?.tie) break;
    if (!members || seats === 0) continue;

    const place = { stage: 'link', district: district.written.name, link: name } as const;
    const contestants = contestantsAt(level, members, state);
    const decisions = decisionsLeftAt('link', district.decisions, played);
    const contest = playStage({ kind: 'link', place, seats, contestants, method, decisions }, rules, detail);
    if (!contest.ok) return rules.links?.within ? atMethodWithin(contest) : contest;

    const withSubLinks = shareWithin(contest.value, 'list', [...played, contest.value], state);
    if (!withSubLinks.ok) return withSubLinks;
    played = withSubLinks.value;
  }
  return ok(played);
}

export const linkStage: DistrictStage = {
  decidedAt: 'link',
  run(state) {
    const districtContest = at(state.workings.filter(isContest), 0);
    const workings = shareWithin(districtContest, 'subLink', [], state);
    if (!workings.ok) return workings;
    const seats = seatsOfLists(state, [districtContest, ...workings.value]);
    return ok({ workings: workings.value, found: { tally: { ...state.tally, seats } } });
  },
};
