import { at } from '../../at.ts';
import { Contest } from '../../contest/contest.ts';
import type { Method } from '../../count/schema.ts';
import { Heap } from '../../methods/heap.ts';
import { isDivisorMethod, sequenceOf } from '../../methods/sequences.ts';
import { compare, over, times, whole, type Ratio } from '../../numbers/ratio.ts';
import { sumOfSeats } from '../../numbers/seats.ts';
import { ok, refuse, type Checked } from '../../problem.ts';
import type { Round } from '../../result/result.ts';
import type { CellStage } from '../../result/stages.ts';
import { decisionsLeftAt } from '../decisions.ts';
import {
  cellContestants,
  inFileOrder,
  qualifies,
  seatsHeldBy,
  type CellSeats,
  type ListCell,
} from '../national-lists.ts';
import type { CountState } from '../stage.ts';

// Each seat goes to the highest cell whose district still has a seat to give and whose list is still owed one.

export interface CellTerms {
  readonly kind: CellStage['kind'];
  readonly stage: 'refill' | 'placing';
  readonly method: Method;
  /** By district, the seats that it has to give. */
  readonly seatsInDistrict: readonly number[];
  /** What the quotients of a district are divided by. */
  readonly factorOf: (district: number) => Ratio;
}

interface OpenCell extends ListCell {
  /** Its list's position among the national lists. */
  readonly list: number;
}

interface Bid {
  readonly cell: number;
  readonly figure: Ratio;
}

/** Ties among very many equal cells, each for one seat, would fill the memory with their records. */
const MOST_CELLS_TIED = 2_000_000;

/** The queue is swept once the closed cells met since the last sweep number one in this many of its bids. */
const SWEEP_AFTER_ONE_IN = 30;

/** A cell's quotient while it holds `held` seats, over its factor. */
export function cellFigure(votes: bigint, held: number, method: Method, factor: Ratio): Ratio {
  const divisor = isDivisorMethod(method) ? sequenceOf(method).divisorPower(BigInt(held)) : null;
  if (!divisor) throw new TypeError(`Levelling does not use ${method.name}`);
  return over(whole(votes), times(divisor, factor));
}

/** The seats still to be given, by district and by national list. */
class Room {
  readonly inDistrict: number[];
  readonly inList: number[];

  constructor(inDistrict: readonly number[], inList: readonly number[]) {
    this.inDistrict = [...inDistrict];
    this.inList = [...inList];
  }

  isOpenTo({ district, list }: OpenCell): boolean {
    return at(this.inDistrict, district) > 0 && at(this.inList, list) > 0;
  }

  take({ district, list }: OpenCell): void {
    this.inDistrict[district] = at(this.inDistrict, district) - 1;
    this.inList[list] = at(this.inList, list) - 1;
  }

  /** Tells whether a cell's district and its list both have room for all their cells among these equals. */
  fitsAmong(equals: readonly OpenCell[]): (cell: OpenCell) => boolean {
    const perDistrict = new Map<number, number>();
    const perList = new Map<number, number>();
    for (const { district, list } of equals) {
      perDistrict.set(district, (perDistrict.get(district) ?? 0) + 1);
      perList.set(list, (perList.get(list) ?? 0) + 1);
    }
    return ({ district, list }) =>
      (perDistrict.get(district) ?? 0) <= at(this.inDistrict, district) &&
      (perList.get(list) ?? 0) <= at(this.inList, list);
  }
}

export interface SeatedCells extends CellSeats {
  readonly working: CellStage;
  /** A district whose seat no list could take, if the count did not stop at a tie first. */
  readonly unservedDistrict: string | undefined;
}

export function seatHighestCells(state: CountState, terms: CellTerms): Checked<SeatedCells> {
  const { count, lists, tallies, due } = state;
  const { kind, stage, method, seatsInDistrict, factorOf } = terms;
  const owed = seatsHeldBy(lists, tallies).map((held, list) => at(due, list) - held);
  const room = new Room(seatsInDistrict, owed);
  const allCells = lists.flatMap(({ cells }, list) =>
    cells.map(({ district, position, contestant }): OpenCell => ({ district, position, contestant, list })),
  );
  const cells = allCells.filter((cell) => qualifies(cell) && room.isOpenTo(cell)).toSorted(inFileOrder);
  const factorByDistrict = seatsInDistrict.map((_, district) => factorOf(district));
  const factors = cells.map(({ district }) => at(factorByDistrict, district));

  const contestants = cellContestants(cells, tallies);
  const seats = sumOfSeats(contestants.map(({ startSeats }) => startSeats)) + sumOfSeats(seatsInDistrict);
  const decisions = decisionsLeftAt(stage, count.decisions, []);
  const contest = new Contest({ name: '', seats, contestants, tieRules: count.rules.ties ?? [], decisions });

  const bids = new Heap<Bid>((a, b) => compare(a.figure, b.figure));
  function bid(cell: number): void {
    const figure = cellFigure(at(contestants, cell).votes, at(contest.held, cell), method, at(factors, cell));
    bids.add({ cell, figure });
  }
  let closedSinceSweep = 0;
  /** A closed cell never opens again. Where many are met, sweeping them all out is quicker than meeting each. */
  function passClosedCells(): void {
    closedSinceSweep += 1;
    if (closedSinceSweep * SWEEP_AFTER_ONE_IN < bids.size) return;
    bids.keepOnly(({ cell }) => room.isOpenTo(at(cells, cell)));
    closedSinceSweep = 0;
  }
  /** Removes the highest cells that are still open, and gives them in the order of the file. */
  function takeHighest(): number[] {
    while (bids.top) {
      const equals = bids.takeGreatest().map(({ cell }) => cell);
      const open = equals.filter((cell) => room.isOpenTo(at(cells, cell)));
      if (open.length > 0) return open.toSorted((a, b) => a - b);
      passClosedCells();
    }
    return [];
  }
  function seat(cell: number, rival: number | undefined, won: Round['won']): void {
    const runnerUp = rival === undefined ? null : contest.claimOf(rival);
    contest.playRound({ ...contest.claimOf(cell), runnerUp, won });
    room.take(at(cells, cell));
  }
  for (const cell of cells.keys()) bid(cell);

  let cellsTied = 0;
  while (contest.isOpen) {
    const highest = takeHighest();
    if (highest.length === 0) break;
    const fits = room.fitsAmong(highest.map((cell) => at(cells, cell)));
    const unopposed = highest.filter((cell) => fits(at(cells, cell)));

    if (highest.length === 1) {
      const nextHighest = takeHighest();
      seat(at(highest, 0), nextHighest[0], 'outright');
      nextHighest.forEach(bid);
    } else if (unopposed.length > 0) {
      for (const cell of unopposed) seat(cell, undefined, 'equal');
    } else {
      cellsTied += highest.length;
      if (cellsTied > MOST_CELLS_TIED) return refuse('problems:system.tooManyEqualCells');
      const steps = contest.settle(contest.tiedAmong(highest, contest.held), 1, contest.tieRules);
      if (!steps.ok) return steps;
      const [winner] = steps.value.flatMap((step) => step.winners);
      const firstLoser = highest.find((cell) => cell !== winner);
      if (winner !== undefined) seat(winner, firstLoser, 'tie');
    }
    highest.forEach(bid);
  }

  const { held: after, rounds, ties, openTie: tie } = contest;
  const unserved = tie ? undefined : count.districts.find((_, district) => at(room.inDistrict, district) > 0);
  const working = { kind, stage, method, factors, contestants, after, rounds, ties, tie };
  return ok({ cells, after, working, unservedDistrict: unserved?.written.name });
}
