import { ok, refuse, type Checked } from '../../problem.ts';
import { compare, type Fraction } from '../fraction.ts';
import type { ContestantId } from '../identity.ts';
import type { SeatClaim } from '../ties.ts';
import { CONFIRMED, confirmEach, type Audit, type Verdict } from './audit.ts';
import { groupBy, sumOfSeats, type Cell, type District } from './election.ts';
import {
  acrossDistricts,
  confirmSeatsAfter,
  readStage,
  seatsGained,
  type CellEntrant,
  type Contestant,
  type Stage,
  type StagePlace,
} from './stage.ts';
import { confirmTie } from './tie.ts';

// Refilling and one-per-district both give each seat to the highest *open* cell: one whose district and list both have
// room. The claims are sorted once and read from the top, and each that is still open must be the result's next round.

export interface CellFilling {
  readonly place: StagePlace;
  readonly roomInDistrict: ReadonlyMap<District, number>;
  readonly roomInList: ReadonlyMap<ContestantId, number>;
  /** A cell's figure for a seat, counted from 1. It falls with every seat. */
  readonly figure: (cell: Cell, seat: number) => Fraction;
}

interface CellClaim extends SeatClaim {
  readonly list: Contestant<CellEntrant>;
  readonly figure: Fraction;
}

/** What is left after the rounds that have been confirmed. */
interface Progress {
  readonly roomInDistrict: Map<District, number>;
  readonly roomInList: Map<ContestantId, number>;
  readonly seatsGiven: Map<Cell, number>;
  roundsRead: number;
  tiesRead: number;
}

const roomIn = <Key>(room: ReadonlyMap<Key, number>, key: Key): number => room.get(key) ?? 0;

const hasRoom = (cell: Cell, room: Pick<CellFilling, 'roomInDistrict' | 'roomInList'>): boolean =>
  roomIn(room.roomInDistrict, cell.district) > 0 && roomIn(room.roomInList, cell.listId) > 0;

/** Each cell's claims up to the first that it did not win, in groups of equal figures from the highest down. */
function claimsByLevel(contestants: readonly Contestant<CellEntrant>[], { figure }: CellFilling): CellClaim[][] {
  const claims: CellClaim[] = [];
  for (const list of contestants) {
    for (let seat = list.before + 1; seat <= list.claimedSeats + 1; seat += 1) {
      claims.push({ list, seat, figure: figure(list.cell, seat) });
    }
  }
  const levels: CellClaim[][] = [];
  for (const claim of claims.toSorted((a, b) => compare(b.figure, a.figure))) {
    const level = levels.at(-1);
    const first = level?.[0];
    if (first && compare(first.figure, claim.figure) === 0) level.push(claim);
    else levels.push([claim]);
  }
  return levels;
}

function isOpen({ list, seat }: CellClaim, progress: Progress): boolean {
  const held = list.before + (progress.seatsGiven.get(list.cell) ?? 0);
  return seat === held + 1 && hasRoom(list.cell, progress);
}

/** The claims whose district and list both have room for all their equal claims. */
function uncontested(equal: readonly CellClaim[], { roomInDistrict, roomInList }: Progress): CellClaim[] {
  const byDistrict = groupBy(equal, ({ list }) => list.cell.district);
  const byList = groupBy(equal, ({ list }) => list.cell.listId);
  return equal.filter(({ list }) => {
    const { district, listId } = list.cell;
    const fitsDistrict = (byDistrict.get(district) ?? []).length <= roomIn(roomInDistrict, district);
    const fitsList = (byList.get(listId) ?? []).length <= roomIn(roomInList, listId);
    return fitsDistrict && fitsList;
  });
}

/** The next rounds must seat exactly these claims, in any order. */
function confirmNextRounds(winners: readonly CellClaim[], { rounds }: Stage, progress: Progress): Verdict {
  const next = rounds.slice(progress.roundsRead, progress.roundsRead + winners.length);
  const seatOf = new Map(next.map(({ list, seat }) => [list, seat]));
  if (!winners.every(({ list, seat }) => seatOf.get(list) === seat)) return refuse('check:rounds');

  const { roomInDistrict, roomInList, seatsGiven } = progress;
  for (const { cell } of winners.map(({ list }) => list)) {
    roomInDistrict.set(cell.district, roomIn(roomInDistrict, cell.district) - 1);
    roomInList.set(cell.listId, roomIn(roomInList, cell.listId) - 1);
    seatsGiven.set(cell, (seatsGiven.get(cell) ?? 0) + 1);
  }
  progress.roundsRead += winners.length;
  return CONFIRMED;
}

/** Equal claims of which none is uncontested tie for one seat, which is that of the next round. */
function confirmTiedRound(audit: Audit, tied: readonly CellClaim[], stage: Stage, progress: Progress): Verdict {
  const winner = stage.rounds[progress.roundsRead]?.list;
  const won = tied.filter(({ list }) => list === winner);
  const lost = tied.filter(({ list }) => list !== winner);
  if (won.length === 0) return refuse('check:rounds');

  const tie = { won, lost, round: progress.roundsRead + 1 };
  const verdict = confirmTie(audit, stage.place, tie, stage.ties[progress.tiesRead]);
  if (!verdict.ok) return verdict;
  progress.tiesRead += 1;
  return confirmNextRounds(won, stage, progress);
}

function confirmLevel(audit: Audit, level: readonly CellClaim[], stage: Stage, progress: Progress): Verdict {
  let open = level.filter((claim) => isOpen(claim, progress));
  while (open.length > 0) {
    const seatedAtOnce = uncontested(open, progress);
    const verdict =
      seatedAtOnce.length > 0
        ? confirmNextRounds(seatedAtOnce, stage, progress)
        : confirmTiedRound(audit, open, stage, progress);
    if (!verdict.ok) return verdict;
    open = open.filter((claim) => isOpen(claim, progress));
  }
  return CONFIRMED;
}

/** Confirms that all the districts' room was filled, and that no open cell ever came before the one that was chosen. */
export function confirmCellFilling(audit: Audit, filling: CellFilling): Checked<readonly Contestant<CellEntrant>[]> {
  const cells = audit.election.cells.filter((cell) => cell.qualifies && hasRoom(cell, filling));
  const stage = readStage(
    audit,
    filling.place,
    cells.map((cell) => acrossDistricts(cell, audit.seatsOf(cell))),
  );
  if (!stage.ok) return stage;
  const { contestants, rounds, ties } = stage.value;

  const seats = sumOfSeats([...filling.roomInDistrict.values()]);
  const given = sumOfSeats(contestants.map((contestant) => Math.max(0, seatsGained(contestant))));
  if (given !== seats) return refuse('check:sum', {}, { given, seats });

  const progress: Progress = {
    roomInDistrict: new Map(filling.roomInDistrict),
    roomInList: new Map(filling.roomInList),
    seatsGiven: new Map(),
    roundsRead: 0,
    tiesRead: 0,
  };
  const levels = confirmEach(claimsByLevel(contestants, filling), (level) =>
    confirmLevel(audit, level, stage.value, progress),
  );
  if (!levels.ok) return levels;
  if (progress.roundsRead !== rounds.length) return refuse('check:rounds');
  if (progress.tiesRead !== ties.length) return refuse('check:tie');

  const verdict = confirmSeatsAfter(stage.value, ({ cell, before }) => before + (progress.seatsGiven.get(cell) ?? 0));
  return verdict.ok ? ok(contestants) : verdict;
}
