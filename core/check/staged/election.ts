import type { Biproportional, Count, List, Rules } from '../../count/schema.ts';
import {
  compare,
  divide,
  floor,
  fraction,
  add,
  isPositive,
  multiply,
  readFraction,
  sum,
  whole,
  type Fraction,
} from '../fraction.ts';
import { identify, idOf, type ContestantId, type IdentifiedDistrict, type IdentifiedList } from '../identity.ts';
import { thresholdTest } from '../threshold.ts';

// Who qualifies, and every sum of votes, from the count alone. Nothing here reads the result.

/** One list in one district. */
export interface Cell {
  readonly id: ContestantId;
  readonly listId: ContestantId;
  readonly district: District;
  /** The list as the count file gives it. */
  readonly entry: List;
  readonly votes: Fraction;
  readonly qualifies: boolean;
}

export interface District {
  readonly name: string;
  /** Its own seats, of which it has none under top-down. */
  readonly seats: number;
  /** The votes of all its lists, qualifying or not. */
  readonly listVotes: Fraction;
  readonly cells: readonly Cell[];
}

/** A list over all districts. It qualifies if any of its cells does. */
export interface NationalList {
  readonly id: ContestantId;
  readonly name: string;
  readonly cells: readonly Cell[];
  /** The votes of its qualifying cells. */
  readonly votes: Fraction;
  readonly qualifies: boolean;
}

export interface Election {
  readonly rules: Rules;
  readonly districts: readonly District[];
  /** In the order of the file. */
  readonly cells: readonly Cell[];
  /** In the order of their first qualifying cells. Those that have none come last. */
  readonly lists: readonly NationalList[];
}

type AdmissionTest = (district: IdentifiedDistrict) => (list: IdentifiedList) => boolean;

const HALF = fraction(1n, 2n);

/** The groups are in the order of their first members. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

export const sumOfSeats = (seats: readonly number[]): number => seats.reduce((total, each) => total + each, 0);

export const sumOfVotes = (items: readonly { readonly votes: Fraction }[]): Fraction =>
  sum(items.map(({ votes }) => votes));

export const qualifying = <Item extends { readonly qualifies: boolean }>(items: readonly Item[]): Item[] =>
  items.filter(({ qualifies }) => qualifies);

export function reachesShare(part: Fraction, total: Fraction, share: string): boolean {
  const needed = multiply(total, readFraction(share));
  return compare(part, needed) >= 0;
}

/** A voter has as many votes as the district has seats, so the votes over the seats count the voters. */
export function voterNumber(votes: Fraction, seats: number, { voterNumbers }: Biproportional): Fraction {
  if (voterNumbers === undefined) return votes;
  const exact = divide(votes, whole(seats));
  return voterNumbers === 'exact' ? exact : whole(floor(add(exact, HALF)));
}

/** A list that reaches any one of the quorum's shares is admitted in every district. Every cell's votes are read. */
function quorumTest(districts: readonly IdentifiedDistrict[], rules: Biproportional): AdmissionTest {
  const { anyDistrict, votes: shareOfVotes, voters: shareOfVoters } = rules.quorum ?? {};
  const hasQuorum = [anyDistrict, shareOfVotes, shareOfVoters].some((share) => share !== undefined);
  if (!hasQuorum) return () => () => true;

  const cells = districts.flatMap(({ lists, seats = 1 }) => {
    const districtVotes = sum(lists.map(({ votes }) => readFraction(votes)));
    return lists.map((list) => {
      const votes = readFraction(list.votes);
      return { id: list.id, votes, districtVotes, voters: voterNumber(votes, seats, rules) };
    });
  });
  const allVotes = sumOfVotes(cells);
  const allVoters = sum(cells.map(({ voters }) => voters));

  const admitted = new Set<ContestantId>();
  for (const [id, own] of groupBy(cells, (cell) => cell.id)) {
    const ownVoters = sum(own.map(({ voters }) => voters));
    const byDistrict =
      anyDistrict !== undefined && own.some((cell) => reachesShare(cell.votes, cell.districtVotes, anyDistrict));
    const byVotes = shareOfVotes !== undefined && reachesShare(sumOfVotes(own), allVotes, shareOfVotes);
    const byVoters = shareOfVoters !== undefined && reachesShare(ownVoters, allVoters, shareOfVoters);
    if (byDistrict || byVotes || byVoters) admitted.add(id);
  }
  return () => (list) => admitted.has(list.id);
}

function districtOf(source: IdentifiedDistrict, admissionIn: AdmissionTest): District {
  const { name, seats = 0, lists } = source;
  const listVotes = sum(lists.map(({ votes }) => readFraction(votes)));
  const cells: Cell[] = [];
  const district = { name, seats, listVotes, cells };
  const isAdmitted = admissionIn(source);
  for (const entry of lists) {
    const id = idOf({ district: name, list: entry.name });
    const votes = readFraction(entry.votes);
    const qualifies = !entry.excluded && isPositive(votes) && isAdmitted(entry);
    cells.push({ id, listId: entry.id, district, entry, votes, qualifies });
  }
  return district;
}

function nationalListsOf(cells: readonly Cell[]): NationalList[] {
  const cellsByList = groupBy(cells, (cell) => cell.listId);
  const lists = new Map<ContestantId, NationalList>();
  for (const { listId: id, entry, qualifies } of [...qualifying(cells), ...cells]) {
    if (lists.has(id)) continue;
    const own = cellsByList.get(id) ?? [];
    lists.set(id, { id, name: entry.name, cells: own, votes: sumOfVotes(qualifying(own)), qualifies });
  }
  return [...lists.values()];
}

export function electionOf(count: Count): Election {
  const { rules } = count;
  const identified = identify(count);
  const admissionIn = rules.biproportional
    ? quorumTest(identified, rules.biproportional)
    : thresholdTest(identified, rules.threshold);
  const districts = identified.map((district) => districtOf(district, admissionIn));
  const cells = districts.flatMap((district) => district.cells);
  return { rules, districts, cells, lists: nationalListsOf(cells) };
}
