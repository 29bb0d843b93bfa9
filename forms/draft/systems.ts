import { z } from 'zod';
import type { Path } from '../../core/count/place.ts';
import {
  LEVELLING_PLACINGS,
  LEVELLING_SURPLUSES,
  MAJORITY_RULES,
  METHOD_NAMES,
  VOTER_NUMBERS,
} from '../../core/count/schema.ts';
import type {
  Biproportional,
  Levelling,
  Majority,
  Method,
  MethodName,
  Quorum,
  Rules,
} from '../../core/count/schema.ts';
import { SYSTEM_FIELDS, type SystemField } from '../../core/count/system.ts';
import type { Cells } from './cells.ts';
import * as kind from './field-kinds.ts';
import {
  filledIn,
  hasText,
  METHOD_OPTION_FIELDS,
  optionsOf,
  readFields,
  spellFields,
  storedFields,
  type FieldsOf,
} from './fields.ts';

// How the seats are shared, as a draft holds it. What was typed for one system is kept while another is tried, and
// only the chosen one is read.

export const LEVELLING_FIELDS = {
  seats: kind.houseSeats,
  placing: kind.choice(z.enum(LEVELLING_PLACINGS)),
  threshold: kind.share,
  surplus: kind.choice(z.enum(LEVELLING_SURPLUSES)),
} satisfies FieldsOf<Levelling>;

export const TOP_DOWN_FIELDS = { seats: kind.houseSeats } satisfies FieldsOf<NonNullable<Rules['topDown']>>;

export const BIPROPORTIONAL_FIELDS = {
  voterNumbers: kind.choice(z.enum(VOTER_NUMBERS)),
  winnerTakesOne: kind.tick,
} satisfies FieldsOf<Omit<Biproportional, 'quorum'>>;

export const QUORUM_FIELDS = {
  anyDistrict: kind.share,
  votes: kind.share,
  voters: kind.share,
} satisfies FieldsOf<Quorum>;

export const MAJORITY_FIELDS = {
  rule: kind.choice(z.enum(MAJORITY_RULES)),
  share: kind.share,
} satisfies FieldsOf<Majority>;

const methodOptionsSchema = z.object(storedFields(METHOD_OPTION_FIELDS));

export const systemsSchema = z.object({
  /** Without it, the count has one stage. */
  system: z.enum(SYSTEM_FIELDS).optional(),
  /** Absent where a count file had linked lists and no rule about them. */
  links: methodOptionsSchema.extend({ within: z.enum(METHOD_NAMES).optional() }).optional(),
  levelling: z.object(storedFields(LEVELLING_FIELDS)).optional(),
  topDown: z.object({ ...storedFields(TOP_DOWN_FIELDS), addsSeats: z.boolean().optional() }).optional(),
  biproportional: z.object({ ...storedFields(BIPROPORTIONAL_FIELDS), ...storedFields(QUORUM_FIELDS) }).optional(),
  majority: z.object(storedFields(MAJORITY_FIELDS)).optional(),
});

export type DraftSystems = z.infer<typeof systemsSchema>;

/** Only this method's options are read, so that those kept for another method can do no harm. */
export function methodData(
  name: MethodName,
  typed: z.infer<typeof methodOptionsSchema>,
  cells: Cells,
  path: Path,
): object {
  return { name, ...readFields(METHOD_OPTION_FIELDS, typed, cells, path, optionsOf(name)) };
}

/** The chosen system's part of a count's rules. */
export function systemData(typed: DraftSystems, cells: Cells): Partial<Record<SystemField, unknown>> {
  const { system, links, levelling = {}, topDown = {}, biproportional = {}, majority = {} } = typed;
  if (system === undefined) return {};
  const path = ['rules', system];
  switch (system) {
    case 'links': {
      const within = links?.within && methodData(links.within, links, cells, [...path, 'within']);
      return links ? { links: filledIn({ within }) } : {};
    }
    case 'levelling':
      return { levelling: readFields(LEVELLING_FIELDS, levelling, cells, path) };
    case 'topDown': {
      const house = readFields(TOP_DOWN_FIELDS, topDown, cells, path);
      return topDown.addsSeats ? { topDown: house, majority: { rule: 'add-seats' } } : { topDown: house };
    }
    case 'overhang':
      return { overhang: 'grow' };
    case 'biproportional': {
      const hasQuorum = hasText(QUORUM_FIELDS, biproportional);
      const quorum = hasQuorum ? readFields(QUORUM_FIELDS, biproportional, cells, [...path, 'quorum']) : undefined;
      return {
        biproportional: filledIn({ ...readFields(BIPROPORTIONAL_FIELDS, biproportional, cells, path), quorum }),
      };
    }
    case 'majority':
      return {
        majority: readFields(MAJORITY_FIELDS, majority, cells, path, majority.rule === 'bonus' ? undefined : ['rule']),
      };
  }
}

function draftLinksFrom(within: Method | undefined): DraftSystems['links'] {
  if (!within) return {};
  const { name, ...options } = within;
  return { within: name, ...spellFields(METHOD_OPTION_FIELDS, options) };
}

export function draftSystemsFrom({
  links,
  levelling,
  topDown,
  overhang,
  biproportional,
  majority,
}: Rules): DraftSystems {
  if (links) return { system: 'links', links: draftLinksFrom(links.within) };
  if (levelling) return { system: 'levelling', levelling: spellFields(LEVELLING_FIELDS, levelling) };
  if (topDown) {
    const addsSeats = majority?.rule === 'add-seats';
    return {
      system: 'topDown',
      topDown: { ...spellFields(TOP_DOWN_FIELDS, topDown), ...(addsSeats && { addsSeats }) },
    };
  }
  if (overhang) return { system: 'overhang' };
  if (biproportional) {
    const quorum = spellFields(QUORUM_FIELDS, biproportional.quorum ?? {});
    return {
      system: 'biproportional',
      biproportional: { ...spellFields(BIPROPORTIONAL_FIELDS, biproportional), ...quorum },
    };
  }
  return majority ? { system: 'majority', majority: spellFields(MAJORITY_FIELDS, majority) } : {};
}
