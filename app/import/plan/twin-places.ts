import { at } from '../../../core/at.ts';
import { mergeMappings } from '../../../forms/mapping.ts';
import { findPlaceSums, findTwins, type Nesting, type PlaceFigures, type Twins } from '../arithmetic/place-sums.ts';
import { answer, type Findings } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import type { Line } from './lines.ts';

// A region with one district has that district's figures. Either of two such twins may be the region, or both may be
// districts, so each reading is tried, and the one that the other sums bear out best is taken.

export interface Candidate extends PlaceFigures {
  readonly line: Line;
  readonly position: number;
}

interface Reading extends Nesting<Candidate> {
  /** How many totals it finds besides the twins. */
  readonly sums: number;
  /** Whether most of those stand above their parts. */
  readonly areTotalsAbove: boolean;
}

/** The regions show where a region stands. The total of everything often stands last even where they do not. */
function standAboveParts({ totals, leaves }: Nesting<Candidate>): boolean {
  const regions = [...totals].filter(([, { parts }]) => parts.length < leaves.length);
  const telling = regions.length > 0 ? regions : [...totals];
  const above = telling.filter(([total, { parts }]) => total.position < (parts[0]?.position ?? 0));
  return above.length > telling.length / 2;
}

/** The sums that are found if one of each set of twins is the district, the first or the last, and the rest regions. */
function readingWith(district: 0 | -1, sets: readonly Twins<Candidate>[], candidates: readonly Candidate[]): Reading {
  const regions = new Map<Candidate, Candidate | undefined>();
  for (const { places } of sets) {
    for (const twin of places) if (twin !== places.at(district)) regions.set(twin, places.at(district));
  }
  const found = findPlaceSums(candidates.filter((each) => !regions.has(each)));
  const totals = new Map(found.totals);
  for (const [region, twin] of regions) {
    const parts = twin && (found.totals.get(twin)?.parts ?? [twin]);
    totals.set(region, { parts: parts ?? [], isProved: true });
  }
  return { totals, leaves: found.leaves, sums: found.totals.size, areTotalsAbove: standAboveParts(found) };
}

/** The leaves that some total counts. */
export const countedIn = ({ totals }: Nesting<Candidate>): Set<Candidate> =>
  new Set([...totals.values()].flatMap(({ parts }) => parts));

function askAboutTwins({ places }: Twins<Candidate>, findings: Findings): void {
  const [first, second] = [at(places, 0).line, at(places, 1).line];
  const both = answer('bothRight', places.map(({ line }) => line.as('votes')).reduce(mergeMappings));
  const totals = [first, second].map((line) => answer('totalOfTwin', line.as('total'), { name: excerpt(line.name) }));
  findings.ask('samePlaces', second.at, { name: excerpt(second.name), other: excerpt(first.name) }, [both, ...totals]);
}

export function nestingOf(candidates: readonly Candidate[], findings: Findings): Nesting<Candidate> {
  const asTheyStand = findPlaceSums(candidates);
  const counted = countedIn(asTheyStand);
  const hasSums = asTheyStand.totals.size > 0;
  // Twins that one total counts side by side are two districts.
  const areCountedTogether = (places: readonly Candidate[]): boolean =>
    [...asTheyStand.totals.values()].some(({ parts }) => places.every((place) => parts.includes(place)));
  const open = findTwins(asTheyStand.leaves).filter(
    ({ places }) => places.every(({ mayBeTotal }) => mayBeTotal) && !areCountedTogether(places),
  );
  if (open.length === 0) return asTheyStand;

  const lastIsDistrict = readingWith(-1, open, candidates);
  const firstIsDistrict = readingWith(0, open, candidates);
  const lead = lastIsDistrict.sums - firstIsDistrict.sums;
  const best = lead > 0 || (lead === 0 && lastIsDistrict.areTotalsAbove) ? lastIsDistrict : firstIsDistrict;

  const areNeighbours = ({ places }: Twins<Candidate>): boolean =>
    at(places, 1).position - at(places, 0).position === 1;
  const hasOneCounted = ({ places }: Twins<Candidate>): boolean => places.some((place) => counted.has(place));
  const areRegions = (set: Twins<Candidate>): boolean =>
    set.areBeyondChance || areNeighbours(set) || hasOneCounted(set);
  const gain = best.sums - asTheyStand.totals.size;
  if (gain > 0 || (gain === 0 && hasSums && open.every(areRegions))) return best;
  for (const set of open) if (set.areBeyondChance || hasSums) askAboutTwins(set, findings);
  return asTheyStand;
}
