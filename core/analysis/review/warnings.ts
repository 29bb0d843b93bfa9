import { idOf, type Id } from '../../count/names.ts';
import { percentOf } from '../../numbers/percent.ts';
import { compare, type Ratio } from '../../numbers/ratio.ts';
import { problem, type Problem } from '../../problem.ts';
import type { DistrictResult, Result } from '../../result/result.ts';

/** More than one ballot in this many being invalid, or blank, is unusual. */
const USUAL_SPOILT = 10n;

function districtWarnings({ name, ballots, unfilled }: DistrictResult): Problem[] {
  const place = { district: name };
  const warnings: Problem[] = [];
  for (const kind of ['invalid', 'blank'] as const) {
    const isUnusual = ballots[kind] * USUAL_SPOILT > ballots.cast;
    if (!isUnusual) continue;
    const decimalShare = percentOf(ballots[kind], ballots.cast);
    warnings.push(problem(`review:many.${kind}`, place, { decimalShare }));
  }
  if (ballots.valid === 0n) warnings.push(problem('review:noVotes', place));
  if (unfilled > 0) warnings.push(problem('review:unfilled', place, { count: unfilled }));
  return warnings;
}

/**
 * A list with no votes is ordinary in one district of many, but not across the whole count. An independent who won a
 * constituency is entered without votes on purpose.
 */
function listsWithoutVotes({ count, totals, ballots }: Result): Problem[] {
  const winners = count.districts.flatMap((district) => district.lists.filter((list) => list.constituencyWins));
  const winnerIds = new Set(winners.map(({ name }) => idOf(name)));
  const lists = totals.filter(({ name, votes }) => votes === 0n && !winnerIds.has(idOf(name))).map(({ name }) => name);
  if (lists.length === 0 || ballots.valid === 0n) return [];
  return [problem('review:listsWithoutVotes', {}, { lists, count: lists.length })];
}

/** What is left of a name without its case, accents, spaces and punctuation. */
const skeletonOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll(/[\u0300-\u036f\s\p{P}\p{Cf}]/gu, '');

/** Short names such as SPD and SDP differ by one letter on purpose; long ones seldom do. */
const SHORTEST_MISTYPED = 10;

/** The number that a name may start with, such as 3 or 3a. Its letter tells lists apart on purpose. */
const BALLOT_NUMBER = /^\d+\p{L}?(?=[\s.])/u;

/** Names one slip apart (a letter added, dropped, changed or swapped) share a key. Numbered lists do not. */
function likenessKeys(name: string): string[] {
  const skeleton = skeletonOf(name);
  const isNumbered = /(^|\s)([IVX]+|\S)$/u.test(name);
  if (skeleton.length < SHORTEST_MISTYPED || isNumbered) return [skeleton || name];
  const ballotNumber = BALLOT_NUMBER.exec(name)?.[0] ?? '';
  const letters = Array.from(skeleton.matchAll(/\p{L}/gu)).filter(({ index }) => index >= ballotNumber.length);
  const withOneLetterLess = letters.map(({ index }) => skeleton.slice(0, index) + skeleton.slice(index + 1));
  return [skeleton, ...withOneLetterLess];
}

/** Past this many lists, only names with the same skeleton are compared. */
const MOST_LISTS_SEARCHED = 5_000;

function similarNames({ totals }: Result): Problem[] {
  const owners = new Map<string, string>();
  const warnings: Problem[] = [];
  for (const { name } of totals) {
    const keys = totals.length > MOST_LISTS_SEARCHED ? [skeletonOf(name) || name] : likenessKeys(name);
    const twin = keys.map((key) => owners.get(key)).find((owner) => owner !== undefined);
    if (twin !== undefined) warnings.push(problem('review:similarNames', {}, { first: twin, second: name }));
    for (const key of keys) owners.set(key, name);
  }
  return warnings;
}

/** Under a threshold for the whole election, a list's own share that is missing in one district is likely a slip. */
function unevenThresholds({ districts }: Result): Problem[] {
  const firstShares = new Map<Id, Ratio>();
  const uneven = new Set<Id>();
  for (const { id, thresholdTests } of districts.flatMap(({ lists }) => lists)) {
    const share = thresholdTests.find(({ scope }) => scope === 'election')?.share;
    if (!share) continue;
    const firstShare = firstShares.get(id);
    if (!firstShare) firstShares.set(id, share);
    else if (compare(firstShare, share) !== 0) uneven.add(id);
  }
  return [...uneven].map((list) => problem('review:unevenThreshold', { list }));
}

export function warningsOf(result: Result): Problem[] {
  return [
    ...result.districts.flatMap(districtWarnings),
    ...listsWithoutVotes(result),
    ...similarNames(result),
    ...unevenThresholds(result),
  ];
}
