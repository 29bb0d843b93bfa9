import { idOf, type Id } from '../../count/names.ts';
import type { District, Method, Rules } from '../../count/schema.ts';
import { joinsDistricts, systemOf } from '../../count/system.ts';

// The search skips numbers, so it is exact only where more votes never mean fewer seats while the same lists qualify.
// That holds for one contest under a divisor method or Hamilton's. It carries over to these systems:
//
// - Overhang: the seats to share and the list's wins stay as they are, and it has the greater of its share and its wins.
// - Bonus: the seats left to share are the same whoever leads, and more votes can only gain the lead.
// - Last seat: more votes can only gain a majority or end another list's, and never add to what that list must have.
// - Links: the list's link never has fewer seats, and a divisor method gives no member fewer when the link has more.
//
// It fails where seats are added for a majority, which `add-seats.ts` allows for, and in the cases below.

/**
 * `size`: it would take too long. `method`: the method has no exact margins short of trying every number. `stages`:
 * nor have these stages. `joined`: a district's seats depend on the others. `tie`: seats wait for an open tie.
 */
export type MarginsLeftOut = 'size' | 'method' | 'stages' | 'joined' | 'tie';

/** Nothing assures under these that a vote more never costs a seat, so no search may skip a number. */
const ERRATIC_METHODS: ReadonlySet<string> = new Set(['balinski-young', 'still', 'hilbert']);

function hasLinkOfThreeOrMore({ lists }: District): boolean {
  const sizes = new Map<Id, number>();
  for (const { link } of lists) {
    if (link !== undefined) sizes.set(idOf(link), (sizes.get(idOf(link)) ?? 0) + 1);
  }
  return [...sizes.values()].some((size) => size >= 3);
}

/** Such a sequence can run out for some numbers of votes and last again for larger ones. */
const mayRunOut = (method: Method, { seats = 0 }: District): boolean =>
  method.name === 'custom' && method.step === undefined && method.divisors.length < seats;

function hasErraticStages(rules: Rules, district: District): boolean {
  const system = systemOf({ rules, districts: [district] });
  if (system === 'one-stage') return false;
  if (mayRunOut(rules.method, district)) return true;
  if (system !== 'links') return false;
  const within = rules.links?.within ?? rules.method;
  // The Alabama paradox: a seat more for the link can be a seat fewer for a member. It needs three members.
  if (within.name === 'hamilton' && hasLinkOfThreeOrMore(district)) return true;
  return mayRunOut(within, district);
}

/** Why these rules have no exact margins in these districts, whatever the votes. Null if they have. */
export function reasonInRules(rules: Rules, districts: readonly District[]): MarginsLeftOut | null {
  if (joinsDistricts(systemOf({ rules, districts }))) return 'joined';
  if (ERRATIC_METHODS.has(rules.method.name)) return 'method';
  return districts.some((district) => hasErraticStages(rules, district)) ? 'stages' : null;
}
