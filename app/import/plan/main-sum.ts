import { at } from '../../../core/at.ts';
import { reusing } from '../../../core/reuse.ts';
import { isVotesRole } from '../../../forms/mapping.ts';
import { PROOF, sizeOf, SUSPICION } from '../arithmetic/figures.ts';
import { findSeriesSums, type Sum } from '../arithmetic/series-sums.ts';
import { answer, type Findings } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import { hintsAtTotal, isCalledValid, isSurelyTotal, roleSaidBy } from '../words/line-names.ts';
import { folded, meaningOf } from '../words/words.ts';
import { allAs, askRole, type Series } from './lines.ts';

// A table obeys many sums: men and women make the electorate, valid and invalid ballots make those cast, a bloc's lists
// make its subtotal. The main sum is the one whose parts are the lists.

export interface Sums {
  /** The series that took part, in the table's order. */
  readonly series: readonly Series[];
  /** Those with the most parts first. */
  readonly proved: readonly Sum<Series>[];
  /** Sums that may be chance. */
  readonly possible: readonly Sum<Series>[];
}

/** Blank and invalid ballots together are seldom more than this share of those cast. */
const MOST_SPOILT = 0.15;

export const contains = (outer: Sum<Series>, inner: Sum<Series>): boolean =>
  inner.parts.length < outer.parts.length && inner.parts.every((part) => outer.parts.includes(part));

export const extrasOf = (outer: Sum<Series>, inner: Sum<Series>): Series[] =>
  outer.parts.filter((part) => !inner.parts.includes(part));

const sizeOfAll = (series: readonly Series[]): number =>
  series.reduce((size, { figures }) => size + sizeOf(figures), 0);

const looksLikeList = ({ given, name, mayBeList }: Series): boolean =>
  given ? isVotesRole(given) : mayBeList && (roleSaidBy(name) === 'votes' || meaningOf(name).isAlsoName);

const mayBeBallots = (line: Series): boolean =>
  looksLikeList(line) || ['blank', 'invalid'].includes(line.given ?? roleSaidBy(line.name));

const isGivenTotal = ({ given }: Series): boolean => given === 'total' || given === 'cast';

function isProvedAlone({ total, evidence }: Sum<Series>): boolean {
  const isKnownAsTotal = isGivenTotal(total) || isSurelyTotal(total.name) || total.name === '';
  if (evidence >= PROOF || isKnownAsTotal || total.isBaseOfShares) return true;
  // Nothing is lost if a figure that cannot be a list is checked as a total.
  return !total.mayBeList && evidence >= 2 * SUSPICION;
}

/** A word that may also be a name is believed where a total is expected: after all that it adds up. */
function standsWhereTotalWould(
  { total, parts }: Sum<Series>,
  series: readonly Series[],
  lists: readonly Series[],
): boolean {
  if (!hintsAtTotal(total.name)) return false;
  const followsParts = parts.every((part) => series.indexOf(part) < series.indexOf(total));
  const leavesListsOut = lists.some((list) => list !== total && !parts.includes(list) && !hintsAtTotal(list.name));
  return !total.mayBeList || (followsParts && (!leavesListsOut || isCalledValid(total.name)));
}

function buildsOn(outer: Sum<Series>, inner: Sum<Series>): boolean {
  if (!outer.isExact || !inner.isExact || !contains(outer, inner)) return false;
  return sizeOfAll(extrasOf(outer, inner)) <= MOST_SPOILT * sizeOf(outer.total.figures);
}

/** Two sums that build on each other, as valid votes and ballots cast do, are two coincidences. */
function isProvedWithAnother(sum: Sum<Series>, found: readonly Sum<Series>[]): boolean {
  const partners = found.filter((other) => buildsOn(sum, other) || buildsOn(other, sum));
  return partners.some((other) => sum.evidence + other.evidence >= PROOF);
}

function straddlesTotal({ total, parts }: Sum<Series>, series: readonly Series[]): boolean {
  const before = parts.filter((part) => series.indexOf(part) < series.indexOf(total));
  return before.length > 0 && before.length < parts.length;
}

/** Where one list's votes equal other figures by chance, its total has two sums. The true one keeps to one side of it. */
function hasPlainerRival(sum: Sum<Series>, all: readonly Sum<Series>[], series: readonly Series[]): boolean {
  const differsByOnePart = ({ parts }: Sum<Series>): boolean =>
    parts.length > 2 && parts.filter((part) => !sum.parts.includes(part)).length === 1;
  const rivals = all.filter((other) => other.total === sum.total && other.isExact && differsByOnePart(other));
  return rivals.some((rival) => !straddlesTotal(rival, series)) && straddlesTotal(sum, series);
}

export function sumsAmong(all: readonly Series[]): Sums {
  const series = all.filter(({ figures, given }) => sizeOf(figures) > 0 && !given?.startsWith('seats'));
  const isCalledTotal = (each: Series): boolean =>
    isGivenTotal(each) || each.isBaseOfShares === true || hintsAtTotal(each.name);
  const lists = series.filter(looksLikeList);
  const ballots = series.filter(mayBeBallots);
  const selections = [lists, ballots, lists.filter(({ name }) => roleSaidBy(name) === 'votes' && !hintsAtTotal(name))];
  const proposed = findSeriesSums({ series, selections, isCalledTotal }).filter(
    ({ total }) => total.given === undefined || isGivenTotal(total) || total.given === 'ignore',
  );
  // A sum that counts a figure beside that figure's own parts shows them to add up to it by chance.
  const isDisproved = ({ total, parts, evidence }: Sum<Series>): boolean =>
    proposed.some(
      (other) => other.evidence > evidence && [total, ...parts].every((each) => other.parts.includes(each)),
    );
  const found = proposed.filter((sum) => !isDisproved(sum) && !hasPlainerRival(sum, proposed, series));

  const proved = found.filter(
    (sum) => isProvedAlone(sum) || standsWhereTotalWould(sum, series, lists) || isProvedWithAnother(sum, found),
  );
  return { series, proved: byBreadth(proved), possible: found.filter((sum) => !proved.includes(sum)) };
}

const describesBallots = ({ name }: Series): boolean =>
  !meaningOf(name).has('list') &&
  !meaningOf(name).isAlsoName &&
  meaningOf(name).has('valid', 'cast', 'electorate', 'blank', 'invalid', 'population', 'abstention');

/** Whether the sum could be that of lists, as against one of kinds of voters or of ballots. */
function maySumLists({ total, parts }: Sum<Series>): boolean {
  const { has } = meaningOf(total.name);
  const isOtherFigure = !total.given && has('electorate', 'population', 'invalid') && !has('valid');
  const named = parts.filter(looksLikeList);
  // `Valid votes for A` and `Valid votes for B` are lists, but `Voters at home` and `Voters abroad` are not.
  const areBallots = named.length < 3 && parts.every((part) => !part.mayBeList || describesBallots(part));
  const hasValidPart = parts.some(({ name, given }) => !given && isSurelyTotal(name) && isCalledValid(name));
  const areLeftOut = parts.every(({ given }) => given === 'ignore');
  return !isOtherFigure && !areBallots && !hasValidPart && !areLeftOut;
}

/** Whether what the outer sum has beyond the inner one is ballots or voters, and not more lists. Undefined if in doubt. */
function addsNoLists(outer: Sum<Series>, inner: Sum<Series>, sums: Sums): boolean | undefined {
  const extras = extrasOf(outer, inner);
  const unknown = extras.filter(looksLikeList);
  if (unknown.length === 0 || inner.total.given === 'total') return true;
  if (unknown.some(({ given }) => given)) return false;

  const areFew = sizeOfAll(extras) <= MOST_SPOILT * sizeOf(outer.total.figures);
  const isOuterValid = isCalledValid(outer.total.name);
  if (isCalledValid(inner.total.name)) return areFew || !isOuterValid ? true : undefined;
  if (meaningOf(outer.total.name).has('cast') && !isOuterValid && areFew) return true;

  const subtotals = sums.proved.filter(
    (sum) => contains(outer, sum) && sum.parts.every((part) => extras.includes(part)),
  );
  const areInBlocs = unknown.every((extra) => subtotals.some(({ parts }) => parts.includes(extra)));
  if (areFew) {
    // Official tables count the ballots first and the lists last, with the valid votes between them.
    const positionOf = (series: Series): number => sums.series.indexOf(series);
    const standBefore =
      extras.every((extra) => positionOf(extra) < positionOf(inner.total)) &&
      positionOf(inner.total) < positionOf(at(inner.parts, 0));
    const areBlankAndInvalid = unknown.length <= 2 && !areInBlocs && !hintsAtTotal(inner.total.name);
    return !isOuterValid && (standBefore || areBlankAndInvalid) ? true : undefined;
  }
  // Those who did not vote are many, but they are added to the ballots cast, and those have their own inner sum.
  if (!areInBlocs && mayBeBallotsCast(inner, sums)) return true;
  return isOuterValid || areInBlocs || outer.total.given === 'total' || isSurelyTotal(outer.total.name)
    ? false
    : undefined;
}

/** Each sum is judged once. Where many sums nest, there are far more ways down through them than could be followed. */
const mayBeBallotsCast = reusing((sum: Sum<Series>, sums: Sums): boolean =>
  sums.proved.some((deeper) => contains(sum, deeper) && addsNoLists(sum, deeper, sums) === true),
);

/** The most parts first, and of sums with as many the one that holds exactly, is called valid, or adds up ballots. */
const byBreadth = (sums: readonly Sum<Series>[]): Sum<Series>[] =>
  sums.toSorted(
    (one, other) =>
      other.parts.length - one.parts.length ||
      Number(other.isExact) - Number(one.isExact) ||
      Number(isCalledValid(other.total.name)) - Number(isCalledValid(one.total.name)) ||
      other.parts.filter(mayBeBallots).length - one.parts.filter(mayBeBallots).length,
  );

/** Goes down from the ballots cast, or from the electorate, to the sum that holds the lists and nothing else. */
function innermost(outer: Sum<Series>, sums: Sums, findings: Findings): Sum<Series> {
  const inner = sums.proved.find((sum) => contains(outer, sum) && maySumLists(sum));
  if (!inner) return outer;
  const verdict = addsNoLists(outer, inner, sums);
  if (verdict === undefined) {
    const unknown = extrasOf(outer, inner).filter(looksLikeList);
    for (const extra of unknown) askRole('betweenTotals', extra, ['invalid', 'blank', 'ignore', 'votes'], findings);
  }
  return verdict === false ? outer : innermost(inner, sums, findings);
}

/** Whether two sums with no part in common count the same voters twice, as first and second votes do. */
function areRivals(one: Sum<Series>, other: Sum<Series>): boolean {
  const stemOf = ({ name }: Series): string => folded(name).replace(/[^\p{L}]+$/u, '');
  const stems = new Set(one.parts.map(stemOf));
  const areBlocs = [one, other].every(
    ({ total }) => !isCalledValid(total.name) && (hintsAtTotal(total.name) || !total.isColumn),
  );
  return !areBlocs || other.parts.some((part) => stems.has(stemOf(part)));
}

function askWhichSum(candidates: readonly Sum<Series>[], findings: Findings): void {
  const answers = candidates.map(({ total, parts }) =>
    answer('sumOf', total.as('total'), {
      name: excerpt(total.name),
      first: excerpt(at(parts, 0).name),
      last: excerpt(parts.at(-1)?.name ?? ''),
    }),
  );
  const everyList = candidates.flatMap(({ parts }) => parts);
  const mayBeBlocs = !candidates.some(({ total }) => isCalledValid(total.name));
  const blocs = mayBeBlocs ? [answer('blocs', allAs(everyList, 'votes'))] : [];
  findings.ask('whichSum', at(candidates, 0).total.at, {}, [...answers, ...blocs]);
}

/** Sums of lists that have no part in common, without those that are too slight to be an election of their own. */
function separateSums(sums: Sums, findings: Findings): Sum<Series>[] {
  const separate: Sum<Series>[] = [];
  for (const sum of sums.proved.filter(maySumLists)) {
    const [first] = separate;
    const isApart = !separate.some(
      ({ total, parts }) => sum.total === total || sum.parts.some((part) => parts.includes(part)),
    );
    const isSlight = first && sizeOf(sum.total.figures) < sizeOf(first.total.figures) / 10;
    const isMereSplit = first && sum.parts.length < 3 && first.parts.length > 3 && !sum.total.given;
    if (isApart && (hintsAtTotal(sum.total.name) || !(isSlight || isMereSplit)))
      separate.push(innermost(sum, sums, findings));
  }
  return separate;
}

/** `hasColumnRoles` says whether the mapping gives any column a role. */
export function mainSumOf(sums: Sums, hasColumnRoles: boolean, findings: Findings): Sum<Series> | undefined {
  const { series } = sums;
  const separate = separateSums(sums, findings);
  const [first, second] = separate;
  if (!first || !second) return first;

  const chosen = separate.filter(({ total }) => total.given === 'total');
  const called = separate.filter(({ total }) => isCalledValid(total.name));
  const sole = [chosen, called].find((tier) => tier.length === 1);
  if (sole) return sole[0];
  const areAllLists = separate.every(({ parts }) => parts.some(({ given }) => isVotesRole(given)));
  if (areAllLists || !areRivals(first, second)) return undefined;

  const inOrder = separate.toSorted((one, other) => series.indexOf(one.total) - series.indexOf(other.total));
  const last = inOrder.at(-1);
  // A mapping that gives columns their roles, and leaves this choice open, has always meant the last valid votes.
  if (
    hasColumnRoles &&
    last &&
    called.includes(last) &&
    series.indexOf(last.total) < series.indexOf(at(last.parts, 0))
  ) {
    findings.warn('lastSumTaken', last.total.at, {
      name: excerpt(last.total.name),
      other: excerpt(at(inOrder, 0).total.name),
    });
    return last;
  }
  askWhichSum(inOrder, findings);
  return first;
}
