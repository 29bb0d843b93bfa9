import { identify, type IdentifiedDistrict } from '../../count/identify.ts';
import { LIMITS } from '../../count/limits.ts';
import { idOf, type Id } from '../../count/names.ts';
import { parseCount } from '../../count/parse.ts';
import type { Count, District, List } from '../../count/schema.ts';
import { decimalsOf, unitsOf, votesValue } from '../../count/votes.ts';
import { plus, ratioOf, ratioText, sum } from '../../numbers/ratio.ts';
import { ok, refuse, type Checked } from '../../problem.ts';

/** What a comparison looks at, and what it supposes. */
export interface WhatIf {
  /** One district by name. Without it, the whole count. */
  readonly district?: string;
  /** The seats of each district in view. */
  readonly seats?: number;
  readonly threshold?: string;
  /** Two lists that stand as one. */
  readonly merge?: readonly string[];
}

export const supposesAnything = ({ seats, threshold, merge }: WhatIf): boolean =>
  [seats, threshold, merge].some((change) => change !== undefined);

export const isInView = (id: Id, { district }: WhatIf): boolean => district === undefined || idOf(district) === id;

const isMerged = (id: Id, { merge = [] }: WhatIf): boolean => merge.some((name) => idOf(name) === id);

function mergedName({ merge = [] }: WhatIf): string {
  const characters = Array.from(merge.join(' + '));
  return characters.slice(0, LIMITS.nameLength).join('');
}

/** The id under which a list stands once the merger is made. */
export const idAfter = (id: Id, whatIf: WhatIf): Id => (isMerged(id, whatIf) ? idOf(mergedName(whatIf)) : id);

/** Every field must be given, if only as undefined, so that a new field of a list cannot be forgotten here. */
type WholeList = { readonly [Field in keyof Required<List>]: List[Field] };

/** Votes, seats and balances add up. A threshold of their own, or an exclusion, stays only if all of them have it. */
function mergedList(name: string, parts: readonly List[], decimals: number): WholeList {
  const seatsOf = (field: 'priorSeats' | 'maxSeats'): number =>
    parts.reduce((seats, part) => seats + (part[field] ?? 0), 0);
  const votes = sum(parts.map((part) => unitsOf(part.votes, decimals)));
  const [threshold, ...otherThresholds] = new Set(parts.map((part) => part.threshold));
  const areAllLimited = parts.every(({ maxSeats }) => maxSeats !== undefined);
  const balances = parts.flatMap(({ balance }) => (balance === undefined ? [] : [ratioOf(balance)]));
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
    link: undefined,
    subLink: undefined,
    constituencyWins: undefined,
  };
}

/** The merged list takes the place of the first of its parts. */
function changedDistrict({ id, lists, written }: IdentifiedDistrict, whatIf: WhatIf, decimals: number): District {
  const parts = lists.filter((list) => isMerged(list.id, whatIf)).map((list) => list.written);
  const changedLists: List[] = [];
  for (const list of written.lists) {
    if (list === parts[0]) changedLists.push(mergedList(mergedName(whatIf), parts, decimals));
    else if (!parts.includes(list)) changedLists.push(list);
  }
  const supposedSeats = isInView(id, whatIf) ? whatIf.seats : undefined;
  return { ...written, lists: changedLists, seats: supposedSeats ?? written.seats };
}

/** A changed copy of the count, without the decisions, which were made on the real figures. */
export function applyWhatIf(count: Count, whatIf: WhatIf): Checked<Count> {
  const { district = '', threshold, merge } = whatIf;
  const { rules, districts, totals } = identify(count);
  if (!districts.some(({ id }) => isInView(id, whatIf)))
    return refuse('problems:unknownDistrict', {}, { name: district });
  if (!supposesAnything(whatIf)) return ok(count);

  const stranger = merge?.find((name) => !totals.votesByList.has(idOf(name)));
  if (stranger !== undefined) return refuse('compare:problem.unknownList', {}, { name: stranger });
  const areTwoLists = merge?.length === 2 && new Set(merge.map(idOf)).size === 2;
  if (merge && !areTwoLists) return refuse('compare:problem.mergeTwo');
  return parseCount({
    ...count,
    rules: threshold === undefined ? rules : { ...rules, threshold: { ...rules.threshold, share: threshold } },
    districts: districts.map((each) => changedDistrict(each, whatIf, decimalsOf(rules))),
    decisions: [],
  });
}
