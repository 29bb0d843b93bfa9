import { LIMITS } from '../../count/limits.ts';
import { idOf } from '../../count/names.ts';
import type { List } from '../../count/schema.ts';
import { unitsOf, votesValue } from '../../count/votes.ts';
import { plus, ratioOf, ratioText, sum } from '../../numbers/ratio.ts';

// Lists of one district that are supposed to stand as one.

/** Every field must be given, if only as undefined, so that a new field of a list cannot be forgotten here. */
type WholeList = { readonly [Field in keyof Required<List>]: List[Field] };

type Level = 'link' | 'subLink';

const alliancesOf = (lists: readonly List[], level: Level): string[] => lists.flatMap((list) => list[level] ?? []);

/** One list cannot be in two links, or in two sub-links, and nothing says which of them it would leave. */
export function areLinkedApart(parts: readonly List[]): boolean {
  const areApartAt = (level: Level): boolean => new Set(alliancesOf(parts, level).map(idOf)).size > 1;
  return areApartAt('link') || areApartAt('subLink');
}

/**
 * Votes, seats, wins and balances add up. A threshold of their own, or an exclusion, stays only if all of them have it.
 * A link or a sub-link stays if any of them has it.
 */
function mergedList(name: string, parts: readonly List[], decimals: number): WholeList {
  const seatsOf = (field: 'priorSeats' | 'maxSeats' | 'constituencyWins'): number =>
    parts.reduce((seats, part) => seats + (part[field] ?? 0), 0);
  const votes = sum(parts.map((part) => unitsOf(part.votes, decimals)));
  const [threshold, ...otherThresholds] = new Set(parts.map((part) => part.threshold));
  const areAllLimited = parts.every(({ maxSeats }) => maxSeats !== undefined);
  const balances = parts.flatMap(({ balance }) => (balance === undefined ? [] : [ratioOf(balance)]));
  const wins = seatsOf('constituencyWins');
  return {
    name,
    votes: votesValue(votes, decimals),
    shortName: undefined,
    colour: undefined,
    threshold: otherThresholds.length === 0 ? threshold : undefined,
    excluded: parts.every(({ excluded }) => excluded),
    priorSeats: seatsOf('priorSeats'),
    maxSeats: areAllLimited ? Math.min(seatsOf('maxSeats'), LIMITS.seatsPerDistrict) : undefined,
    balance: balances.length > 0 ? ratioText(balances.reduce(plus)) : undefined,
    link: alliancesOf(parts, 'link').at(0),
    subLink: alliancesOf(parts, 'subLink').at(0),
    constituencyWins: wins > 0 ? wins : undefined,
  };
}

/** The list's link or sub-link, unless none of the others is in it. */
function allianceSharedWith(others: readonly List[], list: List, level: Level): string | undefined {
  const name = list[level];
  if (name === undefined) return undefined;
  return alliancesOf(others, level).map(idOf).includes(idOf(name)) ? name : undefined;
}

/** The merged list takes the place of the first of its parts. An alliance of just those parts ends with the merger. */
export function withMerger(lists: readonly List[], parts: readonly List[], name: string, decimals: number): List[] {
  const [first] = parts;
  if (!first) return [...lists];
  const others = lists.filter((list) => !parts.includes(list));
  const merged = mergedList(name, parts, decimals);
  const link = allianceSharedWith(others, merged, 'link');
  const subLink = allianceSharedWith(others, merged, 'subLink');
  return others.toSpliced(lists.indexOf(first), 0, { ...merged, link, subLink });
}
