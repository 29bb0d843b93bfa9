import type { StageName } from '../../count/schema.ts';
import { ok, refuse, type Checked, type Place } from '../../problem.ts';
import type { ListToCheck } from '../district.ts';
import { areEqual, readFraction, ZERO, type Fraction } from '../fraction.ts';
import { idOf, type ContestantId } from '../identity.ts';
import type { SeatClaim } from '../ties.ts';
import { CONFIRMED, type Audit, type Verdict } from './audit.ts';
import type { ClaimedContestant, ClaimedStage, ClaimedStageRound, ClaimedTie } from './claimed.ts';
import type { Cell, NationalList } from './election.ts';

// The rules say which stage must come next, who stands in it, with what votes and with how many seats. The result says
// only how the stage ended, and each kind of stage then has its own way to confirm that.

export interface StagePlace {
  readonly stage: StageName;
  readonly kind: string;
  readonly district?: string;
  readonly link?: string;
  readonly list?: string;
}

/** A list, a link or a cell as it must enter a stage. */
export interface Entrant {
  readonly id: ContestantId;
  readonly name: string;
  readonly votes: Fraction;
  /** One that does not qualify stands aside with the seats that it has. */
  readonly qualifies: boolean;
  readonly before: number;
  /** The most seats that it may have after the stage. */
  readonly cap?: number;
}

export interface CellEntrant extends Entrant {
  readonly cell: Cell;
}

export interface ListEntrant extends Entrant {
  readonly list: NationalList;
}

/** An entrant beside the seats that are claimed for it after the stage. */
export type Contestant<Kind extends Entrant = Entrant> = Kind & ListToCheck;

export interface Stage<Kind extends Entrant = Entrant> {
  readonly place: StagePlace;
  readonly contestants: readonly Contestant<Kind>[];
  readonly rounds: readonly SeatClaim[];
  readonly ties: readonly ClaimedTie[];
}

/** Inside its district, a cell goes by the name of its list. */
export function inDistrict(cell: Cell, before = 0): CellEntrant {
  const { listId, entry, votes, qualifies } = cell;
  return { id: listId, name: entry.name, votes, qualifies, before, cell };
}

/** Among the cells of other districts, it goes by its district and its list. */
export function acrossDistricts(cell: Cell, before: number): CellEntrant {
  const { id, entry, district, votes, qualifies } = cell;
  return { id, name: `${entry.name} (${district.name})`, votes, qualifies, before, cell };
}

export function nationally(list: NationalList, before: number): ListEntrant {
  const { id, name, votes, qualifies } = list;
  return { id, name, votes, qualifies, before, list };
}

export const placeOf = ({ district }: StagePlace): Place => (district === undefined ? {} : { district });

export const seatsGained = ({ before, claimedSeats }: Contestant): number => claimedSeats - before;

function isSameName(claimed: string | undefined, required: string | undefined): boolean {
  if (claimed === undefined || required === undefined) return claimed === required;
  return idOf(claimed) === idOf(required);
}

function isAt(claimed: ClaimedStage, place: StagePlace): boolean {
  if (claimed.stage !== place.stage || claimed.kind !== place.kind) return false;
  return (['district', 'link', 'list'] as const).every((field) => isSameName(claimed[field], place[field]));
}

/** Null unless it has either a name alone, or a district and a list alone. */
export function idOfContestant({ name, district, list }: ClaimedContestant): ContestantId | null {
  if (district === undefined && list === undefined) return name === undefined ? null : idOf(name);
  if (district === undefined || list === undefined || name !== undefined) return null;
  return idOf({ district, list });
}

export const idOfRound = ({ district, list }: ClaimedStageRound): ContestantId =>
  idOf(district === undefined ? list : { district, list });

function entersAs(claimed: ClaimedContestant, entrant: Entrant): boolean {
  if (idOfContestant(claimed) !== entrant.id) return false;
  return claimed.before === entrant.before && areEqual(readFraction(claimed.votes), entrant.votes);
}

export function contestantOf<Kind extends Entrant>(entrant: Kind, position: number, after: number): Contestant<Kind> {
  const { qualifies, before, cap = Infinity } = entrant;
  const mostSeats = qualifies ? cap : before;
  return { ...entrant, position, balance: ZERO, fewestSeats: before, mostSeats, claimedSeats: after };
}

/** Takes the result's next stage, which must be this one, with exactly these entrants in this order. */
export function readStage<Kind extends Entrant>(
  audit: Audit,
  place: StagePlace,
  entrants: readonly Kind[],
): Checked<Stage<Kind>> {
  const claimed = audit.takeStage();
  if (!claimed || !isAt(claimed, place)) return refuse('check:stages', placeOf(place));
  if (claimed.contestants.length !== entrants.length) return refuse('check:stageStart', placeOf(place));

  const contestants: Contestant<Kind>[] = [];
  for (const [position, entrant] of entrants.entries()) {
    const stated = claimed.contestants[position];
    if (!stated || !entersAs(stated, entrant)) return refuse('check:stageStart', placeOf(place));
    contestants.push(contestantOf(entrant, position, stated.after));
  }

  const contestantsById = new Map(contestants.map((contestant) => [contestant.id, contestant]));
  const rounds: SeatClaim[] = [];
  for (const round of claimed.rounds) {
    const list = contestantsById.get(idOfRound(round));
    if (!list) return refuse('check:rounds', placeOf(place));
    rounds.push({ list, seat: round.seat });
  }
  return ok({ place, contestants, rounds, ties: claimed.ties });
}

/** Each contestant must end the stage with the seats that the rules give it. */
export function confirmSeatsAfter<Kind extends Entrant>(
  { place, contestants }: Stage<Kind>,
  seatsAfter: (contestant: Contestant<Kind>) => number,
): Verdict {
  const wrong = contestants.find((contestant) => contestant.claimedSeats !== seatsAfter(contestant));
  if (!wrong) return CONFIRMED;
  return refuse('check:outOfBounds', { ...placeOf(place), list: wrong.name }, { seats: wrong.claimedSeats });
}

/** A stage whose seats follow from a formula has neither rounds nor ties. */
export function confirmFormula<Kind extends Entrant>(
  audit: Audit,
  place: StagePlace,
  entrants: readonly Kind[],
  seatsAfter: (entrant: Kind) => number,
): Checked<readonly Contestant<Kind>[]> {
  const stage = readStage(audit, place, entrants);
  if (!stage.ok) return stage;
  if (stage.value.rounds.length > 0) return refuse('check:rounds', placeOf(place));
  if (stage.value.ties.length > 0) return refuse('check:tie', placeOf(place));
  const verdict = confirmSeatsAfter(stage.value, seatsAfter);
  return verdict.ok ? ok(stage.value.contestants) : verdict;
}
