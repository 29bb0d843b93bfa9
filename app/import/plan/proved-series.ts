import { isVotesRole, mergeMappings } from '../../../forms/mapping.ts';
import { sizeOf } from '../arithmetic/figures.ts';
import type { Sum } from '../arithmetic/series-sums.ts';
import { answer } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import { hintsAtTotal, isCalledValid, isSurelyTotal, roleSaidBy, type LineRole } from '../words/line-names.ts';
import { meaningOf, says } from '../words/words.ts';
import { askRole, isNamedPlainly, standsAsSpoilt, type Series, type SeriesRole } from './lines.ts';
import { contains, extrasOf } from './main-sum.ts';
import { rolesOfStrangers, type Proof } from './outside-sum.ts';

// The roles of the series where a sum shows which are the lists. Words only say what the other figures are.

const isSpoilt = (role: string | undefined): boolean => role === 'blank' || role === 'invalid';

/** `Blanco` is a party in Belgium, a surname in Spain, and a blank ballot in both. */
function roleOfPossibleBlank(part: Series, said: LineRole, { series, main, findings }: Proof): LineRole {
  const position = series.indexOf(part);
  const neighbours = [series[position - 1], series[position + 1]];
  const isFew = sizeOf(part.figures) < sizeOf(main.total.figures) / 20;
  if (isFew && standsAsSpoilt(part, said, series) && !isCalledValid(main.total.name)) return said;
  const isNamedElsewhere = isNamedPlainly(said, series);
  const standsAmongLists = neighbours.every(
    (other) => other && main.parts.includes(other) && !isSpoilt(roleSaidBy(other.name)),
  );
  if (isNamedElsewhere || standsAmongLists || (said === 'invalid' && isCalledValid(main.total.name))) return 'votes';
  return askRole('mayBeBlank', part, [said, 'votes'], findings);
}

/** A figure that the main sum needs is a list's votes, or ballots that went to no list. */
function roleOfPart(part: Series, proof: Proof): LineRole {
  const { main, findings } = proof;
  const said = roleSaidBy(part.name);
  const { has, isAlsoName } = meaningOf(part.name);
  const isValid = isCalledValid(main.total.name);
  if (!part.mayBeList) return isSpoilt(said) ? said : 'ignore';
  if (isSpoilt(said)) return isAlsoName ? roleOfPossibleBlank(part, said, proof) : said;
  if (has('list')) return 'votes';
  if (!isValid && has('invalid')) return askRole('mayBeSpoilt', part, ['invalid', 'votes'], findings);
  if (has('blank') && has('votes', 'ballots')) return askRole('mayBeSpoilt', part, ['blank', 'votes'], findings);
  // In one place, a sum may take in some small figure by chance, in place of a list whose votes were mistyped.
  const isCalledStatistic = said === 'ignore' && !meaningOf(part.name).isOneWord && !has('abstention');
  if (isCalledStatistic && part.figures.length === 1)
    return askRole('namedLikeFigure', part, ['ignore', 'votes'], findings);
  const isMany = sizeOf(part.figures) > sizeOf(main.total.figures) / 8;
  if (!isValid && says(part.name, 'abstention') && (isMany || !isAlsoName)) {
    const didNotVote = mergeMappings(part.as('ignore'), main.total.as('electorate'));
    const answers = [answer('didNotVote', didNotVote), answer('list', part.as('votes'))];
    findings.ask('mayBeAbstentions', part.at, { name: excerpt(part.name) }, answers);
  }
  return 'votes';
}

/** Ballot papers that are called valid may still carry an invalid vote, and are counted before the valid votes. */
const isEarlierStep = (line: Series, { series, main }: Proof): boolean =>
  line.isColumn && isCalledValid(line.name) && series.indexOf(line) < series.indexOf(main.total);

/** A figure that is the total of a sum other than the main one. */
function roleOfOtherTotal(
  sum: Sum<Series>,
  proof: Proof,
  roles: ReadonlyMap<Series, SeriesRole>,
): SeriesRole | undefined {
  const { main } = proof;
  const said = roleSaidBy(sum.total.name);
  if (contains(main, sum)) return sum.isExact ? 'subtotal' : 'total';
  const hasAllLists = main.parts.every((part) => sum.parts.includes(part));
  if (said !== 'total' && said !== 'votes') return undefined;
  // A column may be that of other votes, but a row of valid votes is held against the lists whatever sum it fits.
  if (!sum.total.isColumn && isSurelyTotal(sum.total.name) && isCalledValid(sum.total.name)) return 'total';
  if (!hasAllLists || isEarlierStep(sum.total, proof)) return 'ignore';
  const isCheckable = extrasOf(sum, main).every((extra) => isSpoilt(roles.get(extra)));
  return isCheckable && (sum.isExact || said === 'total') ? 'total' : 'ignore';
}

/** The role of a figure outside the main sum, if its name says what it is. */
function roleOfOutsider(line: Series, proof: Proof): LineRole | undefined {
  const said = roleSaidBy(line.name);
  const { isOneWord, plain } = meaningOf(line.name);
  if (said === 'votes' || (!line.mayBeList && !plain)) return undefined;
  if (said === 'total') {
    const isOfOtherVotes = line.isColumn && !isSurelyTotal(line.name);
    return isEarlierStep(line, proof) || isOfOtherVotes ? 'ignore' : 'total';
  }
  // One word may be the name of a list, whose figures are then not the district's seats.
  const isTooMany = said.startsWith('seats') && isOneWord && sizeOf(line.figures) > 1000 * line.figures.length;
  return isTooMany ? undefined : said;
}

/** A series with no votes at all belongs to the lists if it stands next to one. */
function addEmptyLists({ series, main }: Proof, roles: Map<Series, SeriesRole>): void {
  const isEmptyList = (line: Series): boolean =>
    line.mayBeList && !roles.has(line) && sizeOf(line.figures) === 0 && roleSaidBy(line.name) === 'votes';
  for (const inOrder of [series, series.toReversed()]) {
    let besideList = false;
    for (const line of inOrder) {
      const hasNoFigures = line.figures.every(Number.isNaN);
      const isList: boolean =
        isEmptyList(line) && (!line.isColumn || (besideList && !(hasNoFigures && inOrder !== series)));
      if (isList) roles.set(line, 'votes');
      besideList = isList || main.parts.includes(line) || (besideList && line.given?.startsWith('seats') === true);
    }
  }
}

function roleOfMainTotal({ series, main }: Proof, roles: ReadonlyMap<Series, SeriesRole>): SeriesRole {
  const { name } = main.total;
  const hasMoreLists = series.some(
    (line) => isVotesRole(line.given) && !main.parts.includes(line) && sizeOf(line.figures) > 0,
  );
  if (hasMoreLists && main.isExact && !isSurelyTotal(name) && !isCalledValid(name)) return 'subtotal';
  if (roleSaidBy(name) === 'cast') return 'cast';
  const hasUnknownPart = main.parts.some((part) => !part.mayBeList && roles.get(part) === 'ignore');
  return hasUnknownPart && !hintsAtTotal(name) ? 'ignore' : 'total';
}

export function rolesProvedBy(proof: Proof): Map<Series, SeriesRole> {
  const { series, main, sums, findings } = proof;
  const roles = new Map<Series, SeriesRole>();
  const settle = (line: Series, roleOf: () => SeriesRole | undefined): void => {
    const role = roles.has(line) ? undefined : (line.given ?? roleOf());
    if (role) roles.set(line, role);
  };
  for (const part of main.parts) settle(part, () => roleOfPart(part, proof));
  settle(main.total, () => roleOfMainTotal(proof, roles));

  const [nextSum] = sums
    .filter((sum) => contains(sum, main))
    .toSorted(
      (one, other) => sizeOf(one.total.figures) - sizeOf(other.total.figures) || one.parts.length - other.parts.length,
    );
  const extras = nextSum ? extrasOf(nextSum, main) : [];
  for (const extra of extras) {
    const said = roleSaidBy(extra.name);
    settle(extra, () => (isSpoilt(said) ? said : 'ignore'));
    if (!extra.given && said === 'votes' && extras.length <= 2)
      findings.warn('unlistedBallots', extra.at, { name: excerpt(extra.name) });
  }
  // A total that has several sums is judged by the one with the most parts.
  for (const sum of sums) {
    settle(sum.total, () => roleOfOtherTotal(sum, proof, roles));
  }
  addEmptyLists(proof, roles);

  for (const line of series) settle(line, () => roleOfOutsider(line, proof));
  const strangers = series.filter((line) => !roles.has(line));
  return new Map([...roles, ...rolesOfStrangers(strangers, proof)]);
}
