import { at } from '../../../core/at.ts';
import { isVotesRole } from '../../../forms/mapping.ts';
import { addInto, areAllEqual, figureAt, sizeOf, sumOf } from '../arithmetic/figures.ts';
import type { Nesting } from '../arithmetic/place-sums.ts';
import { shapeOf } from '../arithmetic/shapes.ts';
import type { Findings } from '../findings.ts';
import { hintsAtTotal, isSurelyTotal, roleSaidBy, type LineRole } from '../words/line-names.ts';
import { meaningOf, says } from '../words/words.ts';
import { askRole, type Line, type RoleQuestion } from './lines.ts';
import { countedIn, nestingOf, type Candidate } from './twin-places.ts';

// Tells districts from the totals of regions and of the whole election.

export interface PlaceLine extends Line {
  readonly groups: readonly string[];
}

export interface JudgedPlace {
  readonly role: LineRole;
  /** For a total: the positions of the districts that it must add up. Empty if it is not held against any. */
  readonly parts: readonly number[];
}

/** A column among the districts that its name and its figures both show to be something else. */
function roleOfOtherColumn(line: Line, votes: Float64Array): LineRole | undefined {
  const { has, plain, isAlsoName, isOneWord } = meaningOf(line.name);
  const said = roleSaidBy(line.name);
  const shape = line.isColumn ? shapeOf(line.figures, votes) : undefined;
  if (line.standsApart && (shape !== undefined || plain)) return 'ignore';
  if (plain && has('id') && shape !== undefined && shape !== 'large') return 'ignore';
  if (!plain || isAlsoName) return undefined;
  if (said.startsWith('seats')) return sizeOf(line.figures) < 1000 * line.figures.length ? 'seatsWon' : undefined;
  const isSlight = sizeOf(line.figures) <= 100 * line.figures.length;
  if (has('percent', 'change') && (isSlight || !isOneWord)) return 'ignore';
  return said === 'ignore' && !isOneWord ? 'ignore' : undefined;
}

const callsItselfTotal = (name: string): boolean => meaningOf(name).has('total') && !meaningOf(name).isAlsoName;

/** For a total that no sum bears out: all the districts, or those next above or below it, whichever come nearest. */
function likeliestParts(
  total: Candidate,
  all: readonly Candidate[],
  isLeaf: (each: Candidate) => boolean,
): Candidate[] {
  const runFrom = (side: readonly Candidate[]): Candidate[] => {
    const end = side.findIndex((each) => !isLeaf(each));
    return end < 0 ? [...side] : side.slice(0, end);
  };
  const position = all.indexOf(total);
  const choices = [all.filter(isLeaf), runFrom(all.slice(0, position).toReversed()), runFrom(all.slice(position + 1))];
  const gapOf = (parts: readonly Candidate[]): number =>
    Math.abs(sizeOf(sumOf(parts, total.figures.length)) - sizeOf(total.figures));
  // A total that is held against no districts would be left out unchecked, and it may be a district itself.
  const withDistricts = choices.filter((parts) => parts.length > 0);
  return withDistricts.toSorted((one, other) => gapOf(one) - gapOf(other))[0] ?? [];
}

/** A place that no total counts, and that is not the sum of any others. */
function roleOfUnclaimed(
  place: Candidate,
  all: readonly Candidate[],
  nesting: Nesting<Candidate>,
  votes: Float64Array,
  findings: Findings,
): LineRole {
  const { line, figures } = place;
  const { leaves, totals } = nesting;
  const others = votes.slice();
  addInto(others, figures, -1);
  const ask = (code: RoleQuestion, ...roles: [LineRole, ...LineRole[]]): LineRole =>
    askRole(code, line, roles, findings, 'district');
  const ratio = sizeOf(figures) / sizeOf(others);

  if (hintsAtTotal(line.name) && line.name !== '') {
    const parts = likeliestParts(place, all, (each) => each !== place && !totals.has(each));
    const isAsLarge = parts.length > 1 && Math.abs(sizeOf(figures) / sizeOf(sumOf(parts, figures.length)) - 1) < 0.1;
    if (isAsLarge || (ratio >= 0.9 && leaves.length > 2)) return ask('mayBeTotal', 'total', 'votes');
    if (callsItselfTotal(line.name)) return ask('mayBeTotal', 'votes', 'total');
  }
  const isAtEdge = place === leaves[0] || place === leaves.at(-1);
  const gap = sizeOf(others.map((votesOfOthers, list) => Math.abs(votesOfOthers - figureAt(figures, list))));
  const isNearSum = figures.length > 1 && isAtEdge && gap <= sizeOf(others) / 10;
  const isAboveAll =
    leaves.length > 5 && isAtEdge && others.every((votesOfOthers, list) => figureAt(figures, list) >= votesOfOthers);
  const isManyLevels = [2, 3, 4].some((levels) =>
    areAllEqual(
      others,
      figures.map((figure) => figure * levels),
    ),
  );
  if (leaves.length > 4 && isManyLevels && figures.length > 1 && sizeOf(figures) > 1000)
    return ask('holdsEveryVote', 'total', 'votes');
  if ((isNearSum && leaves.length > 3) || isAboveAll) return ask('mayBeTotal', 'total', 'votes');

  const shape = line.isColumn && leaves.length > 1 ? shapeOf(figures, others) : undefined;
  if (shape && shape !== 'large' && (isAtEdge || shape !== 'small'))
    return totals.size > 0 ? 'ignore' : ask(`shape.${shape}`, 'ignore', 'votes');
  const mayBeSeats = line.isColumn && isAtEdge && sizeOf(figures) > 0 && sizeOf(figures) <= 200 && ratio < 1 / 10;
  if (mayBeSeats && leaves.length === 2) return ask('shape.small', 'ignore', 'votes');
  if (line.standsApart) return ask('standsApart', 'ignore', 'votes');
  const said = roleSaidBy(line.name);
  const isNamedOtherwise =
    said !== 'votes' && said !== 'total' && meaningOf(line.name).plain && !meaningOf(line.name).isAlsoName;
  if (isNamedOtherwise) return ask('namedLikeFigure', 'votes', 'ignore');
  const widest = Math.max(0, ...Array.from(totals.values(), ({ parts }) => parts.length));
  const isBeyondTotal = widest > 1 && widest > leaves.length / 2 && sizeOf(figures) > 0;
  return isBeyondTotal ? ask('outsideTotal', 'votes', 'ignore') : 'votes';
}

/** The leaves that need no question. Having a twin does not explain why a total of nearly all the others leaves one out. */
function accountedFor(nesting: Nesting<Candidate>): Set<Candidate> {
  const { totals, leaves } = nesting;
  const hasTotalOfNearlyAll = [...totals.values()].some(
    ({ parts }) => parts.length > 4 && parts.length >= 0.8 * leaves.length,
  );
  if (!hasTotalOfNearlyAll) return countedIn(nesting);
  const ofSeveral = [...totals].filter(([, { parts }]) => parts.length > 1);
  return countedIn({ totals: new Map(ofSeveral), leaves });
}

export function judgePlaces(lines: readonly PlaceLine[], findings: Findings): JudgedPlace[] {
  const width = lines[0]?.figures.length ?? 0;
  const everything = sumOf(lines, width);
  const judged = lines.map((line): JudgedPlace => {
    const other = line.given || lines.length === 1 ? undefined : roleOfOtherColumn(line, everything);
    return { role: line.given ?? other ?? 'votes', parts: [] };
  });
  const isCalledTotal = ({ name, given }: Line): boolean =>
    given === 'total' ||
    (!given && (name === '' || isSurelyTotal(name) || (says(name, 'votes') && roleSaidBy(name) === 'total')));
  const candidates = lines.flatMap((line, position): Candidate[] => {
    const { role } = at(judged, position);
    if (!isVotesRole(role) && role !== 'total') return [];
    const { figures, groups, given, name } = line;
    // A word that may be a name is believed only once a sum has been found for it, and a real name only in last place.
    const isHinted = !given && hintsAtTotal(name) && (callsItselfTotal(name) || position === lines.length - 1);
    return [
      {
        line,
        position,
        figures,
        groups,
        isCalledTotal: isCalledTotal(line) || isHinted,
        mayBeTotal: !isVotesRole(given),
      },
    ];
  });
  if (candidates.length < 2) return judged;

  const nesting = nestingOf(candidates, findings);
  const { totals, leaves } = nesting;
  const claimed = accountedFor(nesting);
  const confirmed = new Set([...totals.values()].filter(({ isProved }) => isProved).flatMap(({ parts }) => parts));
  for (const [total, { parts, isProved }] of totals) {
    // A larger total that counts these parts, and not their sum beside them, has shown it to be a total too.
    const isBorneOut = isProved || (parts.length > 0 && parts.every((part) => confirmed.has(part)));
    const isExact = parts.length === 0 || areAllEqual(total.figures, sumOf(parts, width));
    if (!isBorneOut) askRole(isExact ? 'mayBeSum' : 'mayBeTotal', total.line, ['total', 'votes'], findings, 'district');
    judged[total.position] = { role: 'total', parts: parts.map(({ position }) => position) };
  }

  const isUnmatchedTotal = (place: Candidate): boolean =>
    place.line.given === 'total' || (isCalledTotal(place.line) && place.line.name !== '' && !claimed.has(place));
  const districts = leaves.filter((leaf) => !isUnmatchedTotal(leaf));
  const isDistrict = new Set(districts);
  const votes = sumOf(districts, width);
  for (const leaf of leaves) {
    const isOpen = !leaf.line.given && !claimed.has(leaf) && districts.length > 1;
    const role = isUnmatchedTotal(leaf)
      ? 'total'
      : isOpen
        ? roleOfUnclaimed(leaf, candidates, { totals, leaves: districts }, votes, findings)
        : undefined;
    const parts =
      role === 'total' ? likeliestParts(leaf, candidates, (each) => each !== leaf && isDistrict.has(each)) : [];
    if (role) judged[leaf.position] = { role, parts: parts.map(({ position }) => position) };
  }
  return judged;
}
