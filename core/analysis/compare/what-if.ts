import { LIMITS } from '../../count/limits.ts';
import { nameKey } from '../../count/names.ts';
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

export const isInView = (name: string, { district }: WhatIf): boolean =>
  district === undefined || nameKey(district) === nameKey(name);

/** The name under which a list stands once the merger is made. */
export function nameAfter(name: string, { merge = [] }: WhatIf): string {
  if (!merge.some((each) => nameKey(each) === nameKey(name))) return name;
  return Array.from(merge.join(' + ')).slice(0, LIMITS.nameLength).join('');
}

/** Votes, seats and balances add up. A threshold of their own, or an exclusion, stays only if all of them have it. */
function merged(name: string, parts: readonly List[], decimals: number): List {
  const total = (key: 'priorSeats' | 'maxSeats'): number => parts.reduce((seats, part) => seats + (part[key] ?? 0), 0);
  const [threshold, ...others] = new Set(parts.map((part) => part.threshold));
  const balances = parts.flatMap(({ balance }) => (balance === undefined ? [] : [ratioOf(balance)]));
  return {
    name,
    votes: votesValue(sum(parts.map(({ votes }) => unitsOf(votes, decimals))), decimals),
    threshold: others.length === 0 ? threshold : undefined,
    excluded: parts.every(({ excluded }) => excluded),
    priorSeats: total('priorSeats'),
    maxSeats: parts.every(({ maxSeats }) => maxSeats !== undefined)
      ? Math.min(total('maxSeats'), LIMITS.seatsPerDistrict)
      : undefined,
    balance: balances.length > 0 ? ratioText(balances.reduce(plus)) : undefined,
  };
}

function changedDistrict(district: District, whatIf: WhatIf, decimals: number): District {
  const parts = district.lists.filter(({ name }) => nameAfter(name, whatIf) !== name);
  const lists = district.lists.flatMap((list) => {
    if (list === parts[0]) return [merged(nameAfter(list.name, whatIf), parts, decimals)];
    return parts.includes(list) ? [] : [list];
  });
  return { ...district, lists, seats: (isInView(district.name, whatIf) ? whatIf.seats : undefined) ?? district.seats };
}

/** A changed copy of the count, without the decisions, which were made on the real figures. */
export function applyWhatIf(count: Count, whatIf: WhatIf): Checked<Count> {
  const { district = '', threshold, merge } = whatIf;
  const { rules, districts } = count;
  if (!districts.some(({ name }) => isInView(name, whatIf)))
    return refuse('problems:unknownDistrict', {}, { name: district });
  if (!supposesAnything(whatIf)) return ok(count);

  const known = new Set(districts.flatMap(({ lists }) => lists.map(({ name }) => nameKey(name))));
  const stranger = merge?.find((name) => !known.has(nameKey(name)));
  if (stranger !== undefined) return refuse('compare:problem.unknownList', {}, { name: stranger });
  if (merge && (merge.length !== 2 || new Set(merge.map(nameKey)).size !== 2))
    return refuse('compare:problem.mergeTwo');
  return parseCount({
    ...count,
    rules: threshold === undefined ? rules : { ...rules, threshold: { ...rules.threshold, share: threshold } },
    districts: districts.map((each) => changedDistrict(each, whatIf, decimalsOf(rules))),
    decisions: [],
  });
}
