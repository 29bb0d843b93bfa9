import { at } from '../../../core/at.ts';
import {
  agreementOf,
  areEqual,
  costOfTrying,
  evidenceInZeros,
  figureAt,
  PROOF,
  sizeOf,
  sumOf,
  SUSPICION,
  type Figures,
  type HasFigures,
} from './figures.ts';
import { runsAddingUpTo, subsetAddingUpTo } from './search.ts';

// A series is one figure for each place: a list's votes, the ballots cast, a code. This finds the series that are the
// sum of others in every place, or in all but a few. It reads no words, except that it is told which series are called
// totals, and holds those to a lower standard of evidence.

export interface Sum<Series> {
  readonly total: Series;
  /** In the table's order. A part that is itself a total is replaced by its own parts. */
  readonly parts: readonly Series[];
  readonly evidence: number;
  /** False if it fails in some places, as it does where a figure is mistyped. */
  readonly isExact: boolean;
}

export interface SumSearch<Series> {
  readonly series: readonly Series[];
  /** Selections of the series in which parts may stand side by side, such as those that are not called otherwise. */
  readonly selections: readonly (readonly Series[])[];
  readonly isCalledTotal: (series: Series) => boolean;
}

/** A total is larger than its parts, so only the largest series are tried unless their name says more. */
const MOST_TOTALS = 40;
/** Lists may have up to this many columns each, with no heading to tell their votes from the rest. */
const LONGEST_STRIDE = 4;
const MOST_FOR_SUBSETS = 24;
const BUCKETS = 12;
const SAMPLE = 40;

/** The places in which to look for sums: all of them, either half in case of a slip, and a few by themselves. */
function probesFor(total: Figures): number[][] {
  const given = [...total.keys()].filter((place) => !Number.isNaN(total[place]));
  if (given.length === 1) return [given];
  const halves = [0, 1].map((half) => given.filter((_, position) => position % 2 === half));
  const singles = given.length > 2 ? [0, given.length >> 1, given.length - 1] : [];
  return [given, ...halves, ...singles.map((position) => [at(given, position)])];
}

const sizeIn = ({ figures }: HasFigures, places: readonly number[]): number =>
  places.reduce((size, place) => size + figureAt(figures, place), 0);

interface Proposal<Series> {
  readonly parts: readonly Series[];
  /** How many other sums were as natural to try. */
  readonly alternatives: number;
}

/** Runs of neighbours that add up to the total in one of the probes. */
function proposeRuns<Series extends HasFigures>(
  total: Series,
  all: readonly Series[],
  selections: readonly (readonly Series[])[],
): Proposal<Series>[] {
  const position = new Map(all.map((series, index) => [series, index]));
  const standsBefore = (series: Series): boolean => (position.get(series) ?? 0) < (position.get(total) ?? 0);
  const probes = probesFor(total.figures).map((places) => new Map(all.map((each) => [each, sizeIn(each, places)])));
  const proposals = new Map<string, Proposal<Series>>();
  for (const selection of selections) {
    const others = selection.filter((series) => series !== total);
    const edges = [0, others.filter(standsBefore).length, others.length];
    for (const probe of probes) {
      const sizes = others.map((series) => probe.get(series) ?? 0);
      const target = probe.get(total) ?? 0;
      for (const { start, end } of target > 0 ? runsAddingUpTo(target, sizes).slice(0, 20) : []) {
        // A run is the less likely to be chance, the more of its two ends lie at the table's edge or at the total.
        const looseEnds = [start, end].filter((edge) => !edges.includes(edge)).length;
        const alternatives = others.length ** looseEnds;
        const parts = others.slice(start, end);
        const key = parts.map((part) => position.get(part)).join();
        if (alternatives < (proposals.get(key)?.alternatives ?? Infinity)) proposals.set(key, { parts, alternatives });
      }
    }
  }
  return [...proposals.values()];
}

/** Parts that are scattered among other series. The places are added into a few buckets, to keep this quick. */
function proposeSubset<Series extends HasFigures>(total: Series, others: readonly Series[]): Proposal<Series>[] {
  if (others.length > MOST_FOR_SUBSETS) return [];
  const [given = []] = probesFor(total.figures);
  const buckets = Array.from({ length: BUCKETS }, (_, bucket) =>
    given.filter((_, index) => index % BUCKETS === bucket),
  );
  const bucketed = (series: Series): Figures => Float64Array.from(buckets, (places) => sizeIn(series, places));
  const lines = others.map((series) => ({ series, figures: bucketed(series) }));
  const subset = subsetAddingUpTo(bucketed(total), lines, { left: 20_000 });
  return subset ? [{ parts: subset.map(({ series }) => series), alternatives: 2 ** others.length }] : [];
}

/** Some of the places where the total is more than nothing, spread over the table. None if it is small. */
function sampleOf(total: Figures): number[] {
  const places = [...total.keys()].filter((place) => figureAt(total, place) > 0);
  if (places.length < 5 * SAMPLE) return [];
  return Array.from({ length: SAMPLE }, (_, step) => at(places, Math.floor((step * places.length) / SAMPLE)));
}

/** A sum must hold in half of all places, so one that fails nearly everywhere in a sample need not be added up in full. */
function mayHold(total: HasFigures, parts: readonly HasFigures[], sample: readonly number[]): boolean {
  const sumAt = (place: number): number => parts.reduce((sum, { figures }) => sum + figureAt(figures, place), 0);
  const agreeing = sample.filter((place) => areEqual(figureAt(total.figures, place), sumAt(place)));
  return agreeing.length >= sample.length / 8;
}

/** The proposals that hold, or failing that the one that comes nearest, if it holds in half of the places. */
function confirmed<Series extends HasFigures>(
  total: Series,
  proposals: readonly Proposal<Series>[],
  isCalledTotal: boolean,
): Sum<Series>[] {
  const sample = proposals.length > 0 ? sampleOf(total.figures) : [];
  const likely = proposals.filter(({ parts }) => mayHold(total, parts, sample));
  const tested = likely.flatMap(({ parts, alternatives }) => {
    const { agreeing, differing, evidence: gross } = agreementOf(total.figures, sumOf(parts, total.figures.length));
    const isExact = differing === 0;
    const firstFigures = parts.map(({ figures }) => figureAt(figures, 0));
    const ofZeros = total.figures.length === 1 ? evidenceInZeros(figureAt(total.figures, 0), firstFigures) : 0;
    const evidence = gross + ofZeros - costOfTrying(alternatives) - (isExact ? 0 : 1);
    const isEnough = isCalledTotal ? evidence >= 0 : evidence >= SUSPICION && parts.length > 1;
    return isEnough && agreeing >= differing ? [{ total, parts, evidence, isExact, differing }] : [];
  });
  const exact = tested.filter(({ isExact }) => isExact);
  return exact.length > 0 ? exact : tested.toSorted((one, other) => one.differing - other.differing).slice(0, 1);
}

/** Every second, third or fourth series, from each start. */
function stridesOf<Series>(series: readonly Series[]): Series[][] {
  const strides: Series[][] = [];
  for (let stride = 2; stride <= LONGEST_STRIDE && series.length >= 3 * stride; stride += 1) {
    for (let first = 0; first < stride; first += 1) strides.push(series.filter((_, index) => index % stride === first));
  }
  return strides;
}

/** Whether the total stands next to one of its parts, as a subtotal does and a sum by chance seldom does. */
function adjoinsParts<Series>({ total, parts }: Sum<Series>, all: readonly Series[]): boolean {
  return parts.some((part) => Math.abs(all.indexOf(part) - all.indexOf(total)) === 1);
}

/** Puts each subtotal's parts in its place, unless the sum counts both, which shows that it is no subtotal. */
function flattened<Series>(sum: Sum<Series>, found: readonly Sum<Series>[], all: readonly Series[]): Sum<Series> {
  const parts = new Set(sum.parts);
  for (const part of sum.parts) {
    const inner = found.filter(({ total }) => total === part).toSorted((a, b) => b.parts.length - a.parts.length)[0];
    if (!inner || inner.parts.some((each) => parts.has(each) || each === sum.total)) continue;
    parts.delete(part);
    for (const each of inner.parts) parts.add(each);
  }
  return { ...sum, parts: all.filter((series) => parts.has(series)) };
}

/** From the smallest total to the largest. A total may be listed more than once, with different parts. */
export function findSeriesSums<Series extends HasFigures>(search: SumSearch<Series>): Sum<Series>[] {
  const { series, isCalledTotal } = search;
  const sizes = new Map(series.map((each) => [each, sizeOf(each.figures)]));
  const largestFirst = series.toSorted((one, other) => (sizes.get(other) ?? 0) - (sizes.get(one) ?? 0));
  const isMostlyGiven = ({ figures }: Series): boolean => figures.filter(Number.isNaN).length <= figures.length / 2;
  const called = new Set(largestFirst.filter(isCalledTotal).slice(0, MOST_TOTALS));
  const totals = largestFirst.filter((each, rank) => called.has(each) || (rank < MOST_TOTALS && isMostlyGiven(each)));
  const isOnePlace = series[0]?.figures.length === 1;
  const strides = isOnePlace ? [] : stridesOf(series);

  const found: Sum<Series>[] = [];
  for (const total of totals.toReversed()) {
    const known = new Set(found.map((sum) => sum.total));
    const withoutTotals = series.filter((each) => !known.has(each));
    const selections = [series, withoutTotals, ...search.selections, ...strides];
    let sums = confirmed(total, proposeRuns(total, series, selections), called.has(total));
    if (!sums.some(({ isExact }) => isExact) && (!isOnePlace || called.has(total))) {
      const scattered = confirmed(total, proposeSubset(total, series), called.has(total));
      if (scattered.length > 0) sums = scattered;
    }
    const subtotals = found.filter(
      (sum) => sum.evidence >= PROOF || called.has(sum.total) || adjoinsParts(sum, series),
    );
    found.push(...sums.map((sum) => flattened(sum, subtotals, series)));
  }
  return found;
}
