import type { Count, List, Majority, Rules, StageName } from './schema.ts';

/** How a count's seats are shared. Each majority rule is a system of its own. */
export type SystemName =
  'one-stage' | 'links' | 'levelling' | 'top-down' | 'overhang' | 'biproportional' | Majority['rule'];

/** The rules that each ask for a system. */
export const SYSTEM_FIELDS = ['links', 'levelling', 'topDown', 'overhang', 'biproportional', 'majority'] as const;

export type SystemField = (typeof SYSTEM_FIELDS)[number];

export const isLinked = ({ link, subLink }: List): boolean => link !== undefined || subLink !== undefined;

/** The system that the rules ask for. Top-down may add seats for a majority, and is top-down still. */
export function systemOfRules(rules: Rules): SystemName {
  if (rules.levelling) return 'levelling';
  if (rules.topDown) return 'top-down';
  if (rules.overhang) return 'overhang';
  if (rules.biproportional) return 'biproportional';
  if (rules.majority) return rules.majority.rule;
  return rules.links ? 'links' : 'one-stage';
}

/** Linked lists need no rule to be counted as linked. */
export function systemOf({ rules, districts }: Pick<Count, 'rules' | 'districts'>): SystemName {
  const asked = systemOfRules(rules);
  if (asked !== 'one-stage') return asked;
  return districts.some(({ lists }) => lists.some(isLinked)) ? 'links' : 'one-stage';
}

/** Under these, the votes of one district can move a seat in another. */
export const joinsDistricts = (system: SystemName): boolean =>
  system === 'levelling' || system === 'top-down' || system === 'biproportional';

/** A decision at one of these stages names its district. */
export const isDistrictStage = (stage: StageName): boolean =>
  stage === 'district' || stage === 'link' || stage === 'leader' || stage === 'majority';

/** The contestants at these stages are cells, a cell being one list in one district. */
export const isCellStage = (stage: StageName): boolean =>
  stage === 'return' || stage === 'refill' || stage === 'placing';
