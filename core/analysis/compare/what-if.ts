import { identify, type IdentifiedDistrict } from '../../count/identify.ts';
import { LIMITS } from '../../count/limits.ts';
import { idOf, type Id } from '../../count/names.ts';
import { parseCount } from '../../count/parse.ts';
import type { Count, District, List, Rules } from '../../count/schema.ts';
import { decimalsOf } from '../../count/votes.ts';
import { ok, refuse, type Checked } from '../../problem.ts';
import { areLinkedApart, withMerger } from './merge.ts';

/** What a comparison looks at, and what it supposes. */
export interface WhatIf {
  /** One district by name. Without it, the whole count. */
  readonly district?: string;
  /** The seats of each district in view. Under top-down, where districts have none, those of the whole house. */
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

const partsIn = ({ lists }: IdentifiedDistrict, whatIf: WhatIf): List[] =>
  lists.filter(({ id }) => isMerged(id, whatIf)).map(({ written }) => written);

function changedDistrict(district: IdentifiedDistrict, whatIf: WhatIf, rules: Rules): District {
  const { id, written } = district;
  const lists = withMerger(written.lists, partsIn(district, whatIf), mergedName(whatIf), decimalsOf(rules));
  if (rules.topDown) return { ...written, lists };
  const supposedSeats = isInView(id, whatIf) ? whatIf.seats : undefined;
  return { ...written, lists, seats: supposedSeats ?? written.seats };
}

/** It replaces each threshold that the count has: the general one, the one for levelling seats, or both. */
function withThreshold(rules: Rules, share: string): Rules {
  const { threshold, levelling, topDown } = rules;
  // A top-down threshold is always measured over the whole election.
  const general = { ...threshold, share, ...(topDown && { scope: 'election' as const }) };
  if (levelling?.threshold === undefined) return { ...rules, threshold: general };
  return { ...rules, levelling: { ...levelling, threshold: share }, ...(threshold && { threshold: general }) };
}

function changedRules(rules: Rules, { seats, threshold }: WhatIf): Rules {
  const resized = rules.topDown && seats !== undefined ? { ...rules, topDown: { seats } } : rules;
  return threshold === undefined ? resized : withThreshold(resized, threshold);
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
  const linkedApart = districts.find((each) => areLinkedApart(partsIn(each, whatIf)));
  if (linkedApart) return refuse('compare:problem.mergeLinkedApart', { district: linkedApart.written.name });
  if (threshold !== undefined && rules.biproportional) return refuse('compare:problem.noThreshold');
  return parseCount({
    ...count,
    rules: changedRules(rules, whatIf),
    districts: districts.map((each) => changedDistrict(each, whatIf, rules)),
    decisions: [],
  });
}
