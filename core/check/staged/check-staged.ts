import type { Count } from '../../count/schema.ts';
import { problem, refuse, type Problem } from '../../problem.ts';
import { haveSameNames } from '../claimed.ts';
import { idOf } from '../identity.ts';
import { totalsHold } from '../totals.ts';
import { Audit, CONFIRMED, confirmEach, type Verdict } from './audit.ts';
import { confirmBiproportional } from './biproportional.ts';
import {
  EXTRA_SEAT_KINDS,
  stagedResultSchema,
  type ClaimedStage,
  type ClaimedTie,
  type StagedDistrict,
  type StagedResult,
} from './claimed.ts';
import type { District } from './election.ts';
import { confirmLastSeat } from './last-seat.ts';
import { confirmLevelling } from './levelling.ts';
import { confirmLinks } from './links.ts';
import { confirmAddedSeatsIn, confirmBonus } from './majority.ts';
import { confirmOverhang } from './overhang.ts';
import { idOfRound } from './stage.ts';
import { confirmTopDown } from './top-down.ts';

// The check follows the result's stages in order, and takes a stage's seats as given only once it has confirmed them.
// The final seats must then be those that the stages led to.

export function isStaged({ rules, districts }: Count): boolean {
  const { links, levelling, topDown, overhang, biproportional, majority } = rules;
  const namesSystem = [links, levelling, topDown, overhang, biproportional, majority].some(
    (rule) => rule !== undefined,
  );
  return namesSystem || districts.some(({ lists }) => lists.some(({ link }) => link !== undefined));
}

/** For the systems in which each district is counted alone. */
function confirmStagesOfDistrict(audit: Audit, district: District): Verdict {
  const { overhang, majority } = audit.election.rules;
  if (overhang) return confirmOverhang(audit, district);
  if (!majority) return confirmLinks(audit, district);
  switch (majority.rule) {
    case 'bonus':
      return confirmBonus(audit, district, majority.share);
    case 'last-seat':
      return confirmLastSeat(audit, district);
    case 'add-seats':
      return confirmAddedSeatsIn(audit, district);
  }
}

function confirmStages(audit: Audit): Verdict {
  const { levelling, topDown, biproportional } = audit.election.rules;
  if (levelling) return confirmLevelling(audit, levelling);
  if (topDown) return confirmTopDown(audit, topDown.seats);
  if (biproportional) return confirmBiproportional(audit, biproportional);
  return confirmEach(audit.election.districts, (district) => confirmStagesOfDistrict(audit, district));
}

function confirmFinalSeats(audit: Audit, district: District, claimed: StagedDistrict): Verdict {
  for (const [position, cell] of district.cells.entries()) {
    const place = { district: district.name, list: cell.entry.name };
    const list = claimed.lists[position];
    if (list?.seats !== audit.seatsOf(cell)) return refuse('check:finalSeats', place);
    const extraSeats = audit.extraSeatsOf(cell);
    const areMarkedRightly = EXTRA_SEAT_KINDS.every((kind) => list.extraSeats?.[kind] === extraSeats[kind]);
    if (!areMarkedRightly) return refuse('check:extraSeats', place);
  }
  const unfilled = audit.unfilledIn(district);
  const size = audit.seatsOfAll(district.cells) + unfilled;
  const isRightSize = claimed.seats === size && claimed.unfilled === unfilled;
  return isRightSize ? CONFIRMED : refuse('check:finalSeats', { district: district.name });
}

const roundsText = (rounds: ClaimedStage['rounds']): string =>
  JSON.stringify(rounds.map((round) => [idOfRound(round), round.seat]));

function tiesText(ties: readonly ClaimedTie[]): string {
  const stepsOf = ({ steps }: ClaimedTie): unknown => steps.map(({ by, winners }) => [by, winners.map(idOf)]);
  return JSON.stringify(ties.map((tie) => [tie.among.map(idOf), tie.seats, tie.round, stepsOf(tie)]));
}

/** A district repeats the rounds and ties of its first contest, and has none without such a contest. */
function confirmRepeated({ name, rounds, ties }: StagedDistrict, firstContest: ClaimedStage | undefined): Verdict {
  if (roundsText(rounds) !== roundsText(firstContest?.rounds ?? [])) return refuse('check:rounds', { district: name });
  const ownTies = ties.map((tie) => ({ ...tie, among: tie.lists }));
  return tiesText(ownTies) === tiesText(firstContest?.ties ?? []) ? CONFIRMED : refuse('check:tie', { district: name });
}

function confirmDistricts(audit: Audit): Verdict {
  const { election, result } = audit;
  const districtContests = result.stages.filter(({ kind }) => kind === 'district');
  const firstContests = new Map(districtContests.map((stage) => [idOf(stage.district ?? ''), stage]));
  return confirmEach(election.districts.entries(), ([index, district]) => {
    const claimed = result.districts[index];
    if (!claimed) return refuse('check:shape');
    const seats = confirmFinalSeats(audit, district, claimed);
    return seats.ok ? confirmRepeated(claimed, firstContests.get(idOf(district.name))) : seats;
  });
}

function hasShapeOf({ districts }: Count, result: StagedResult): boolean {
  if (!haveSameNames(districts, result.districts)) return false;
  return districts.every(({ lists }, index) => haveSameNames(lists, result.districts[index]?.lists ?? []));
}

function confirmResult(count: Count, result: StagedResult): Verdict {
  const hasOpenTie = result.openTies.length > 0 || result.districts.some(({ tie }) => tie);
  if (result.status !== 'complete' || hasOpenTie) return refuse('check:incomplete');
  if (!hasShapeOf(count, result)) return refuse('check:shape');
  if (result.divisors && !count.rules.biproportional) return refuse('check:divisors');

  const audit = new Audit(count, result);
  const stages = confirmStages(audit);
  if (!stages.ok) return stages;
  if (audit.hasStagesLeft()) return refuse('check:stages');
  if (audit.hasDecisionsLeft()) return refuse('check:tie');

  const districts = confirmDistricts(audit);
  if (!districts.ok) return districts;
  return totalsHold(result) ? CONFIRMED : refuse('check:totals');
}

/** Gives the first objection only, because nothing after a wrong stage can be judged. */
export function checkStaged(count: Count, claimed: unknown): Problem[] {
  const result = stagedResultSchema.safeParse(claimed);
  if (!result.success) return [problem('check:unreadable')];
  const verdict = confirmResult(count, result.data);
  return verdict.ok ? [] : [...verdict.problems];
}
