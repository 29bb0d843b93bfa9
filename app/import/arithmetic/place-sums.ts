import { at } from '../../../core/at.ts';
import {
  addInto,
  agreementOf,
  areAllEqual,
  costOfTrying,
  figureAt,
  PROOF,
  sizeOf,
  sumOf,
  type Figures,
} from './figures.ts';
import { runsAddingUpTo, subsetAddingUpTo } from './search.ts';

// Finds the places whose votes are the sum of other places' votes: regions above or below their districts, at any
// depth and in any order. What is left are the leaves, which hold every vote once.

export interface PlaceFigures {
  /** One for each list, with 0 and not NaN where it has none. */
  readonly figures: Figures;
  readonly isCalledTotal: boolean;
  /** False where the official has said that this is a district. */
  readonly mayBeTotal: boolean;
  /** What its other labels say, such as its region's name or code, in the same order for every place. */
  readonly groups: readonly string[];
}

export interface PlaceSum<Place> {
  /** The leaves that it adds up. Empty where a whole level was found to repeat the leaves, but not who holds which. */
  readonly parts: readonly Place[];
  readonly isProved: boolean;
}

export interface Nesting<Place> {
  readonly totals: ReadonlyMap<Place, PlaceSum<Place>>;
  readonly leaves: readonly Place[];
}

/** There are many more places than series to meet by chance, so suspicion needs more here. */
const SUSPICION = 2;
const MOST_LEVELS = 5;
const FEWEST_VOTES_OF_TWINS = 100;
const MOST_FOR_SUBSETS = 40;
/** Bounds the search for runs that stand apart from their total, which grows with the square of the places. */
const MOST_STEPS = 100_000_000;

class Forest<Place extends PlaceFigures> {
  readonly totals = new Map<Place, PlaceSum<Place>>();
  readonly leaves: Place[];
  /** The size of each leaf, in the same order. */
  readonly sizes: number[];
  readonly width: number;

  constructor(places: readonly Place[]) {
    this.leaves = [...places];
    this.sizes = places.map(({ figures }) => sizeOf(figures));
    this.width = places[0]?.figures.length ?? 0;
  }

  smallestFirst(): Place[] {
    const positions = [...this.leaves.keys()].toSorted((one, other) => at(this.sizes, one) - at(this.sizes, other));
    const withVotes = positions.filter((position) => at(this.sizes, position) > 0);
    return withVotes.map((position) => at(this.leaves, position)).filter(({ mayBeTotal }) => mayBeTotal);
  }

  /** Takes a place out of the leaves, if the evidence or its name is enough. */
  offer(total: Place, parts: readonly Place[], evidence: number): boolean {
    if (evidence < SUSPICION && !total.isCalledTotal) return false;
    const position = this.leaves.indexOf(total);
    this.leaves.splice(position, 1);
    this.sizes.splice(position, 1);
    this.totals.set(total, { parts, isProved: evidence >= PROOF || total.isCalledTotal });
    return true;
  }

  /** Whether the parts add up to the total in every list. */
  holds(total: Place, parts: readonly Place[]): boolean {
    return areAllEqual(total.figures, sumOf(parts, this.width));
  }
}

const evidenceOf = (figures: Figures): number => agreementOf(figures, figures).evidence;

/** The leaves just above the total, or just below it, that add up to it in every list, or in most if `allowSlip`. */
function offerNeighbours<Place extends PlaceFigures>(forest: Forest<Place>, total: Place, allowSlip: boolean): boolean {
  const { leaves, width } = forest;
  const position = leaves.indexOf(total);
  const standing = total.figures.filter((figure) => figure > 0).length;
  for (const step of [-1, 1]) {
    const sum = new Float64Array(width);
    let parts = 0;
    for (let far = position + step; far >= 0 && far < leaves.length; far += step) {
      if (forest.sizes[far] === 0) continue;
      addInto(sum, at(leaves, far).figures);
      parts += 1;
      let exceeding = 0;
      let equal = 0;
      for (let list = 0; list < width; list += 1) {
        const excess = figureAt(sum, list) - figureAt(total.figures, list);
        if (excess > 1e-6) exceeding += 1;
        else if (excess > -1e-6 && figureAt(sum, list) > 0) equal += 1;
      }
      if (exceeding > (allowSlip ? standing / 2 : 0)) break;
      if (equal < (allowSlip ? standing / 2 : standing) || (parts === 1 && (allowSlip || !total.isCalledTotal)))
        continue;
      const cost = costOfTrying(leaves.length) + (allowSlip ? costOfTrying(width) : 0);
      const run = step < 0 ? leaves.slice(far, position) : leaves.slice(position + 1, far + 1);
      if (forest.offer(total, run, agreementOf(total.figures, sum).evidence - cost)) return true;
    }
  }
  return false;
}

/** A run of leaves anywhere in the table, as where all the regions are listed first. */
function offerDistantRun<Place extends PlaceFigures>(forest: Forest<Place>, total: Place): boolean {
  const evidence = evidenceOf(total.figures) - 2 * costOfTrying(forest.leaves.length);
  if (evidence < (total.isCalledTotal ? 0 : SUSPICION)) return false;
  for (const { start, end } of runsAddingUpTo(sizeOf(total.figures), forest.sizes).slice(0, 50)) {
    const run = forest.leaves.slice(start, end);
    const isEnough = total.isCalledTotal || run.filter(({ figures }) => sizeOf(figures) > 0).length > 1;
    if (isEnough && !run.includes(total) && forest.holds(total, run)) return forest.offer(total, run, evidence);
  }
  return false;
}

/** From the smallest up, so that a district's subtotal is out of the way before its region is tried. */
function findRuns<Place extends PlaceFigures>(forest: Forest<Place>): void {
  const candidates = forest.smallestFirst();
  const firstDistant = candidates.length - MOST_STEPS / forest.leaves.length;
  const [smallest = 0, nextSmallest = 0] = forest.sizes
    .filter((size) => size > 0)
    .toSorted((one, other) => one - other);
  for (const [rank, total] of candidates.entries()) {
    const isTooSmallForSum = sizeOf(total.figures) < smallest + nextSmallest - 1e-6;
    if (isTooSmallForSum && !total.isCalledTotal) continue;
    if (offerNeighbours(forest, total, false)) continue;
    if (rank >= firstDistant || total.isCalledTotal) offerDistantRun(forest, total);
  }
}

/** Leaves that share a label, such as their region's name, wherever they stand. The total may share it too. */
function findGroups<Place extends PlaceFigures>(forest: Forest<Place>): void {
  const labels = forest.leaves[0]?.groups.length ?? 0;
  for (let label = 0; label < labels; label += 1) {
    const groups = new Map<string, Place[]>();
    for (const leaf of forest.leaves) {
      const name = at(leaf.groups, label);
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push(leaf);
    }
    const bySize = new Map(forest.leaves.map((leaf, position) => [at(forest.sizes, position), leaf]));
    const cost = costOfTrying(groups.size * forest.leaves.length);
    for (const members of groups.values()) {
      const size = sizeOf(sumOf(members, forest.width));
      for (const total of [bySize.get(size), bySize.get(size / 2)]) {
        const parts = members.filter((member) => member !== total && !forest.totals.has(member));
        if (
          !total?.mayBeTotal ||
          forest.totals.has(total) ||
          parts.filter(({ figures }) => sizeOf(figures) > 0).length < 2 ||
          !forest.holds(total, parts)
        )
          continue;
        forest.offer(total, parts, evidenceOf(total.figures) - cost);
      }
    }
  }
}

/** Any choice among the places that no total has claimed yet, if they are few. */
function findScattered<Place extends PlaceFigures>(forest: Forest<Place>): void {
  const claimed = new Set([...forest.totals.values()].flatMap(({ parts }) => parts));
  const leavesOf = (place: Place): readonly Place[] => forest.totals.get(place)?.parts ?? [place];
  const isInside = (inner: Place, outer: Place): boolean =>
    leavesOf(outer).length > leavesOf(inner).length && leavesOf(outer).includes(at(leavesOf(inner), 0));
  const free = forest.leaves.filter((leaf) => !claimed.has(leaf));
  if (free.length > MOST_FOR_SUBSETS || forest.totals.size > 500) return;
  const totals = [...forest.totals.keys()];
  let roots = [...free, ...totals.filter((inner) => !totals.some((outer) => isInside(inner, outer)))];
  if (roots.length > MOST_FOR_SUBSETS) return;
  const effort = { left: totals.length > 0 ? 3_000_000 : 200_000 };
  for (const total of forest.smallestFirst().filter((leaf) => !claimed.has(leaf))) {
    const evidence = evidenceOf(total.figures) - costOfTrying(2 ** roots.length);
    const subset = evidence < SUSPICION ? undefined : subsetAddingUpTo(total.figures, roots, effort);
    if (!subset) continue;
    forest.offer(total, subset.flatMap(leavesOf), evidence);
    roots = roots.filter((root) => !subset.includes(root));
  }
}

/**
 * Where the leaves still hold every vote several times over, one level stands together: it is a run with exactly a
 * half or a third of all the votes, in every list.
 */
function removeLevel<Place extends PlaceFigures>(forest: Forest<Place>): boolean {
  const all = sumOf(forest.leaves, forest.width);
  const withVotes = forest.sizes.filter((size) => size > 0).length;
  for (let levels = 2; levels <= MOST_LEVELS; levels += 1) {
    const once = all.map((figure) => figure / levels);
    const runs = runsAddingUpTo(sizeOf(once), forest.sizes)
      .slice(0, 200)
      .map(({ start, end }) => forest.leaves.slice(start, end).filter(({ figures }) => sizeOf(figures) > 0));
    const [level] = runs
      .filter((run) => run.length * levels < withVotes && run.every(({ mayBeTotal }) => mayBeTotal))
      .filter((run) => areAllEqual(once, sumOf(run, forest.width)))
      .toSorted((one, other) => one.length - other.length);
    if (!level) continue;
    const evidence = evidenceOf(once) - Math.min(level.length, 2) * costOfTrying(forest.leaves.length);
    if (evidence < SUSPICION && !level.every(({ isCalledTotal }) => isCalledTotal)) continue;
    for (const total of level) forest.offer(total, [], evidence);
    return true;
  }
  return false;
}

export function findPlaceSums<Place extends PlaceFigures>(places: readonly Place[]): Nesting<Place> {
  const forest = new Forest(places);
  findRuns(forest);
  findGroups(forest);
  findScattered(forest);
  while (removeLevel(forest)) findRuns(forest);
  // A total with a slip in it, or under it, is still a total. The exact check then names the cell.
  for (const total of forest.smallestFirst()) offerNeighbours(forest, total, true);

  const { leaves } = forest;
  const all = sumOf(leaves, forest.width);
  const totals = new Map<Place, PlaceSum<Place>>();
  for (const [total, { parts, isProved }] of forest.totals) {
    const areLeaves = parts.every((part) => !forest.totals.has(part));
    totals.set(total, { parts: areAllEqual(total.figures, all) ? leaves : areLeaves ? parts : [], isProved });
  }
  return { totals, leaves };
}

export interface Twins<Place> {
  readonly places: readonly Place[];
  /** Whether figures like these are too many and too ragged to be the same by chance. */
  readonly areBeyondChance: boolean;
}

/** Sets of places with the very same votes for every list. */
export function findTwins<Place extends PlaceFigures>(places: readonly Place[]): Twins<Place>[] {
  const alike = new Map<string, Place[]>();
  for (const place of places) {
    if (sizeOf(place.figures) < FEWEST_VOTES_OF_TWINS) continue;
    const key = place.figures.join();
    if (!alike.has(key)) alike.set(key, []);
    alike.get(key)?.push(place);
  }
  const needed = SUSPICION + costOfTrying(places.length ** 2 / 2);
  const sets = [...alike.values()].filter(({ length }) => length > 1 && length <= MOST_LEVELS);
  return sets.map((twins) => ({ places: twins, areBeyondChance: evidenceOf(at(twins, 0).figures) >= needed }));
}
