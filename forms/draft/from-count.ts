import { nameKey } from '../../core/count/names.ts';
import type { Count, Decision, District, Rules } from '../../core/count/schema.ts';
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

export function draftRulesFrom(rules: Rules): DraftRules {
  const { name, ...options } = rules.method;
  return {
    method: name,
    ...spellFields(METHOD_OPTION_FIELDS, options),
    ...spellFields(THRESHOLD_FIELDS, rules.threshold ?? {}),
    ...spellFields(RULE_FIELDS, rules),
  };
}

const draftDistrictFrom = (district: District, decisions: DraftDecision[] | undefined): DraftDistrict => ({
  ...spellFields(DISTRICT_FIELDS, district),
  ...spellFields(DECLARED_FIELDS, district.declared ?? {}),
  lists: district.lists.map((list) => spellFields(LIST_FIELDS, list)),
  decisions,
});

/** Each district's decisions in their order, by the key of its name. A decision keeps every field but `district`. */
function draftDecisionsByDistrict(decisions: readonly Decision[]): Map<string, DraftDecision[]> {
  const byDistrict = new Map<string, DraftDecision[]>();
  for (const { district, winners, among, ...rest } of decisions) {
    const decision: DraftDecision = { winners: [...winners], ...rest };
    if (among) decision.among = [...among];
    const key = nameKey(district);
    const ofDistrict = byDistrict.get(key) ?? [];
    ofDistrict.push(decision);
    byDistrict.set(key, ofDistrict);
  }
  return byDistrict;
}

export function draftFromCount(count: Count): Draft {
  const decisions = draftDecisionsByDistrict(count.decisions ?? []);
  return {
    election: spellFields(ELECTION_FIELDS, count.election),
    rules: draftRulesFrom(count.rules),
    districts: count.districts.map((district) => draftDistrictFrom(district, decisions.get(nameKey(district.name)))),
  } satisfies Record<Exclude<keyof Count, 'format' | 'decisions'>, unknown>;
}

export const emptyDraft = (districtName: string): Draft => ({
  election: { title: '' },
  rules: { method: 'dhondt' },
  districts: [{ name: districtName, seats: '', lists: [] }],
});
