import { parsePartOfCount } from '../../core/count/parse.ts';
import { valueAt } from '../../core/count/place.ts';
import { COUNT_FORMAT, type Count, type MethodName, type Rules } from '../../core/count/schema.ts';
import { ok, refuseAll, type Checked } from '../../core/problem.ts';
import { Cells } from './cells.ts';
import {
  ELECTION_FIELDS,
  filledIn,
  hasText,
  readFields,
  RULE_FIELDS,
  THRESHOLD_FIELDS,
  type Election,
} from './fields.ts';
import type { Draft, DraftRules } from './schema.ts';
import { methodData, systemData } from './systems.ts';

/** The least that is a valid count. Each part of a draft is tried in it, and so meets the count file's own checks. */
export const BARE_COUNT: Count = {
  format: COUNT_FORMAT,
  election: { title: '-' },
  rules: { method: { name: 'dhondt' } },
  districts: [{ name: '-', seats: 1, lists: [{ name: '-', votes: 0 }] }],
};

/** Tries parts in the bare count, whose district has seats only where the rules allow that. */
export function parseInBareCount(parts: Partial<Record<keyof Count, unknown>>): Checked<Count> {
  const isTopDown = valueAt(parts, ['rules', 'topDown']) !== undefined;
  const districts = BARE_COUNT.districts.map((district) => (isTopDown ? { ...district, seats: undefined } : district));
  return parsePartOfCount({ ...BARE_COUNT, districts, ...parts });
}

/** Parts are refused for any cell that was unreadable, as well as for what is checked. */
function parseParts(parts: Partial<Record<keyof Count, unknown>>, cells: Cells): Checked<Count> {
  const count = parseInBareCount(parts);
  const problems = [...cells.problems, ...(count.ok ? [] : count.problems)];
  return problems.length > 0 ? refuseAll(problems) : count;
}

const METHOD_PATH = ['rules', 'method'];

export const hasThreshold = (rules: DraftRules): boolean => hasText(THRESHOLD_FIELDS, rules);

export function readRules(rules: DraftRules): Checked<Rules> {
  const cells = new Cells();
  const data = filledIn({
    method: rules.method && methodData(rules.method, rules, cells, METHOD_PATH),
    threshold: hasThreshold(rules) ? readFields(THRESHOLD_FIELDS, rules, cells, ['rules', 'threshold']) : undefined,
    ...readFields(RULE_FIELDS, rules, cells, ['rules']),
    ...systemData(rules, cells),
  });
  const count = parseParts({ rules: data }, cells);
  return count.ok ? ok(count.value.rules) : count;
}

/** A method as it would be if it were chosen, whatever is wrong with the other rules. */
export function readMethod(name: MethodName, rules: DraftRules): Checked<Rules['method']> {
  const cells = new Cells();
  const method = methodData(name, rules, cells, METHOD_PATH);
  const count = parseParts({ rules: { method } }, cells);
  return count.ok ? ok(count.value.rules.method) : count;
}

export function readElection(election: Draft['election']): Checked<Election> {
  const cells = new Cells();
  const data = readFields(ELECTION_FIELDS, election, cells, ['election']);
  const count = parseParts({ election: data }, cells);
  return count.ok ? ok(count.value.election) : count;
}
