import { nameKey } from '../../count/names.ts';
import type { Count } from '../../count/schema.ts';
import { percentOf } from '../../numbers/percent.ts';
import { ratioOf, ratioText } from '../../numbers/ratio.ts';
import { problem, type Problem } from '../../problem.ts';
import type { DistrictResult, Result } from '../../result/result.ts';

/** More than one ballot in this many being invalid, or blank, is unusual. */
const USUAL_SPOILT = 10n;

function districtWarnings({ name, ballots, unfilled }: DistrictResult): Problem[] {
  const place = { district: name };
  const warnings = (['invalid', 'blank'] as const)
    .filter((kind) => ballots[kind] * USUAL_SPOILT > ballots.cast)
    .map((kind) => problem(`review:many.${kind}`, place, { decimalShare: percentOf(ballots[kind], ballots.cast) }));
  if (ballots.valid === 0n) warnings.push(problem('review:noVotes', place));
  if (unfilled > 0) warnings.push(problem('review:unfilled', place, { count: unfilled }));
  return warnings;
}

/** A list with no votes is ordinary in one district of many, but not across the whole count. */
function listsWithoutVotes({ totals, ballots }: Result): Problem[] {
  const lists = totals.filter(({ votes }) => votes === 0n).map(({ name }) => name);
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

/** Names one slip apart (a letter added, dropped, changed or swapped) share a key. Numbered lists do not. */
function likenessKeys(name: string): string[] {
  const skeleton = skeletonOf(name);
  if (skeleton.length < SHORTEST_MISTYPED || /(^|\s)([IVX]+|\S)$/u.test(name)) return [skeleton || name];
  const letters = Array.from(skeleton.matchAll(/\p{L}/gu));
  return [skeleton, ...letters.map(({ index }) => skeleton.slice(0, index) + skeleton.slice(index + 1))];
}

/** Past this many lists, only names with the same skeleton are compared. */
const MOST_LISTS_SEARCHED = 5_000;

function similarNames({ totals }: Result): Problem[] {
  const owners = new Map<string, string>();
  return totals.flatMap(({ name }) => {
    const keys = totals.length > MOST_LISTS_SEARCHED ? [skeletonOf(name) || name] : likenessKeys(name);
    const twin = keys.map((key) => owners.get(key)).find((owner) => owner !== undefined);
    for (const key of keys) owners.set(key, name);
    return twin === undefined ? [] : [problem('review:similarNames', {}, { first: twin, second: name })];
  });
}

/** Under a threshold for the whole election, a list's own share that is missing in one district is likely a slip. */
function unevenThresholds({ rules: { threshold }, districts }: Count): Problem[] {
  if (threshold?.scope !== 'election') return [];
  const shares = new Map<string, string>();
  const uneven = new Set<string>();
  for (const list of districts.flatMap((district) => district.lists)) {
    const key = nameKey(list.name);
    const share = ratioText(ratioOf(list.threshold ?? threshold.share));
    if ((shares.get(key) ?? share) !== share) uneven.add(key);
    shares.set(key, share);
  }
  return [...uneven].map((list) => problem('review:unevenThreshold', { list }));
}

export function warningsOf(result: Result): Problem[] {
  return [
    ...result.districts.flatMap(districtWarnings),
    ...listsWithoutVotes(result),
    ...similarNames(result),
    ...unevenThresholds(result.count),
  ];
}
