import { nameKey } from '../../core/count/names.ts';
import type { Count, Decision, District, Rules } from '../../core/count/schema.ts';
import { systemOf } from '../../core/count/system.ts';
import { draftDecisionFrom } from './decisions.ts';
import {
  DECLARED_FIELDS,
  DISTRICT_FIELDS,
  ELECTION_FIELDS,
  LIST_FIELDS,
  METHOD_OPTION_FIELDS,
  RULE_FIELDS,
  spellFields,
  THRESHOLD_FIELDS,
} from './fields.ts';
import type { Draft, DraftDecision, DraftDistrict, DraftRules } from './schema.ts';
import { draftSystemsFrom } from './systems.ts';

export function draftRulesFrom(rules: Rules): DraftRules {
  const { name, ...options } = rules.method;
  return {
    method: name,
    ...spellFields(METHOD_OPTION_FIELDS, options),
    ...spellFields(THRESHOLD_FIELDS, rules.threshold ?? {}),
    ...spellFields(RULE_FIELDS, rules),
    ...draftSystemsFrom(rules),
  };
}

const draftDistrictFrom = (district: District, decisions: DraftDecision[] | undefined): DraftDistrict => ({
  ...spellFields(DISTRICT_FIELDS, district),
  ...spellFields(DECLARED_FIELDS, district.declared ?? {}),
  lists: district.lists.map((list) => spellFields(LIST_FIELDS, list)),
  decisions,
});

/** Each district's decisions in their order, by the key of its name. Those of no district are under `undefined`. */
function draftDecisionsByDistrict(decisions: readonly Decision[]): Map<string | undefined, DraftDecision[]> {
  const byDistrict = new Map<string | undefined, DraftDecision[]>();
  for (const decision of decisions) {
    const { district } = decision;
    const key = district === undefined ? undefined : nameKey(district);
    const ofDistrict = byDistrict.get(key) ?? [];
    ofDistrict.push(draftDecisionFrom(decision));
    byDistrict.set(key, ofDistrict);
  }
  return byDistrict;
}

export function draftFromCount(count: Count): Draft {
  const decisions = draftDecisionsByDistrict(count.decisions ?? []);
  const rules = draftRulesFrom(count.rules);
  if (systemOf(count) === 'links') rules.system = 'links';
  return {
    election: spellFields(ELECTION_FIELDS, count.election),
    rules,
    districts: count.districts.map((district) => draftDistrictFrom(district, decisions.get(nameKey(district.name)))),
    ...(decisions.has(undefined) && { decisions: decisions.get(undefined) }),
  } satisfies Record<Exclude<keyof Count, 'format' | 'decisions'>, unknown>;
}

export const emptyDraft = (districtName: string): Draft => ({
  election: { title: '' },
  rules: { method: 'dhondt' },
  districts: [{ name: districtName, seats: '', lists: [] }],
});
