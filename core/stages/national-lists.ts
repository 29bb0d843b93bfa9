import { at } from '../at.ts';
import type { IdentifiedDistrict } from '../count/identify.ts';
import { cellId, contestantLabel, type Id } from '../count/names.ts';
import { sum } from '../numbers/ratio.ts';
import { sumOfSeats } from '../numbers/seats.ts';
import type { Entrant, Standing } from '../result/result.ts';
import type { StageContestant } from '../result/stages.ts';
import type { Tally } from './tally.ts';

// The stages across districts see the same figures in two ways: as lists over the whole election, and as cells.

/** One list in one district. */
export interface ListCell {
  /** The district's position in the count, and the list's on that district's ballot. */
  readonly district: number;
  readonly position: number;
  /** With no seats to start with. */
  readonly contestant: StageContestant;
}

export interface NationalList {
  readonly id: Id;
  readonly name: string;
  /** Only the votes of its qualifying cells. */
  readonly votes: bigint;
  /** It qualifies if any of its cells does. */
  readonly standing: Standing;
  /** In the order of the districts. */
  readonly cells: readonly ListCell[];
}

export const qualifies = ({ contestant }: ListCell): boolean => contestant.standing === 'qualified';

/** The order of the file: by district, and then by ballot. */
export const inFileOrder = (a: ListCell, b: ListCell): number => a.district - b.district || a.position - b.position;

function cellContestant(district: IdentifiedDistrict, { id, name, votes, standing }: Entrant): StageContestant {
  const cell = { district: district.written.name, list: name };
  const label = contestantLabel(cell);
  return { id: cellId(district.id, id), name: label, votes, standing, startSeats: 0, maxSeats: null, cell };
}

/** Every list once, in the order of its first qualifying appearance. A list that never qualifies comes last. */
export function nationalListsOf(
  districts: readonly IdentifiedDistrict[],
  entrants: readonly (readonly Entrant[])[],
): NationalList[] {
  const byId = new Map<Id, { name: string; cells: ListCell[] }>();
  for (const [index, district] of districts.entries()) {
    for (const [position, entrant] of at(entrants, index).entries()) {
      const list = byId.get(entrant.id) ?? { name: entrant.name, cells: [] };
      list.cells.push({ district: index, position, contestant: cellContestant(district, entrant) });
      byId.set(entrant.id, list);
    }
  }

  const qualifying: { first: ListCell; list: NationalList }[] = [];
  const others: NationalList[] = [];
  for (const [id, { name, cells }] of byId) {
    const counted = cells.filter(qualifies);
    const [first] = counted;
    const votes = sum(counted.map(({ contestant }) => contestant.votes));
    const withVotes = cells.find(({ contestant }) => contestant.votes > 0n);
    const { standing } = (first ?? withVotes ?? at(cells, 0)).contestant;
    const list = { id, name, votes, standing, cells };
    if (first) qualifying.push({ first, list });
    else others.push(list);
  }
  const inOrder = qualifying.toSorted((a, b) => inFileOrder(a.first, b.first));
  return [...inOrder.map(({ list }) => list), ...others];
}

export const seatsOfCell = ({ district, position }: ListCell, tallies: readonly Tally[]): number =>
  at(at(tallies, district).seats, position);

/** By national list, the seats that it holds over all districts. */
export const seatsHeldBy = (lists: readonly NationalList[], tallies: readonly Tally[]): number[] =>
  lists.map(({ cells }) => sumOfSeats(cells.map((cell) => seatsOfCell(cell, tallies))));

export function nationalContestants(lists: readonly NationalList[], startSeats: readonly number[]): StageContestant[] {
  return lists.map(({ id, name, votes, standing }, list) => {
    return { id, name, votes, standing, startSeats: at(startSeats, list), maxSeats: null };
  });
}

/** The cells as contestants, each starting with the seats that it holds. */
export const cellContestants = (cells: readonly ListCell[], tallies: readonly Tally[]): StageContestant[] =>
  cells.map((cell) => ({ ...cell.contestant, startSeats: seatsOfCell(cell, tallies) }));

/** Some cells, with their seats after a stage. */
export interface CellSeats {
  readonly cells: readonly ListCell[];
  readonly after: readonly number[];
}

/** By district and list, the tallies' seats with those of these cells replaced. */
export function seatsWith(tallies: readonly Tally[], changes: readonly CellSeats[]): number[][] {
  const seats = tallies.map((tally) => [...tally.seats]);
  for (const { cells, after } of changes) {
    for (const [index, { district, position }] of cells.entries()) at(seats, district)[position] = at(after, index);
  }
  return seats;
}
