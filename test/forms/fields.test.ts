import { expect, test } from 'vitest';
import { z } from 'zod';
import { fingerprintOf } from '../../app/identity/fingerprint.ts';
import { parseCount } from '../../core/count/parse.ts';
import { countSchema, METHOD_NAMES } from '../../core/count/schema.ts';
import { addDistrict } from '../../forms/draft/edits.ts';
import * as fields from '../../forms/draft/fields.ts';
import { draftFromCount } from '../../forms/draft/from-count.ts';
import { readDistrict } from '../../forms/draft/read-district.ts';
import { readMethod, readRules } from '../../forms/draft/read-rules.ts';
import { readDraft } from '../../forms/draft/read.ts';
import { draftSchema } from '../../forms/draft/schema.ts';
import { countOf, problemsOf, valueOf } from '../support/counts.ts';

/** Every field that a JSON Schema allows, such as `districts.lists.votes` or `rules.method(custom).step`. */
function fieldsAllowedBy(schema, path = ''): string[] {
  const variants = schema.oneOf ?? schema.anyOf;
  if (variants) return variants.flatMap((variant) => fieldsAllowedBy(variant, path));
  if (schema.items) return fieldsAllowedBy(schema.items, path);
  if (!schema.properties) return [path];
  const owner = ownerAt(path, schema.properties.name?.const);
  return Object.entries(schema.properties).flatMap(([name, inner]) => fieldsAllowedBy(inner, owner + name));
}

/** Every field that is set in some data, spelt in the same way. */
function fieldsSetIn(data, path = ''): string[] {
  if (Array.isArray(data)) return data.flatMap((item) => fieldsSetIn(item, path));
  if (typeof data !== 'object') return data === undefined ? [] : [path];
  return Object.entries(data).flatMap(([name, inner]) => fieldsSetIn(inner, ownerAt(path, data.name) + name));
}

function ownerAt(path: string, name: unknown): string {
  if (path === '') return '';
  return path === 'rules.method' ? `${path}(${String(name)}).` : `${path}.`;
}

const distinct = (names: string[]) => [...new Set(names)].toSorted();

const METHOD_OPTIONS = {
  'modified-sainte-lague': { firstDivisor: '1.2' },
  custom: { divisors: ['1.4', '3'], step: '2' },
  stationary: { d: '1/3' },
  randomised: { seed: 'drawn 7' },
};

const withinLinks = (name: string) =>
  countOf('dhondt', 3, [5, 4], { links: { within: { name, ...METHOD_OPTIONS[name] } } });

const cell = (list: string) => ({ district: 'North', list });

/** No one count can have every field, since some exclude others. */
const COUNTS = {
  'the election, the rules, a district, its lists and decisions': {
    ...countOf(
      'dhondt',
      9,
      [
        { votes: '500.25', shortName: 'a', colour: '#123456', threshold: '8%', priorSeats: 2, maxSeats: 6 },
        { votes: '300.00', excluded: true },
        { votes: '200.50', threshold: '0%', priorSeats: 0, maxSeats: 0 },
      ],
      {
        threshold: { share: '1/150', scope: 'election', base: 'cast', strict: true, orDistrictShare: '12%' },
        ties: ['seatless-first', 'most-votes'],
        minSeats: 1,
        voteDecimals: 2,
        district: {
          blank: '3.00',
          invalid: '4.00',
          declared: { valid: '1000.75', cast: '1007.75', electorate: '2000.00' },
        },
        decisions: [
          { district: 'North', winners: ['C'], how: 'ruling', note: 'By the court', among: ['A', 'C'] },
          { district: 'North', winners: ['A'], how: 'lot' },
        ],
      },
    ),
    election: { title: 'Town council', date: '2027-05-09', authority: 'Electoral office', source: 'Paper records' },
  },
  'links, with decisions about a link and a list': countOf(
    'dhondt',
    3,
    [{ votes: 5, link: 'Left', subLink: 'Greens' }, { votes: 5, link: 'Left', subLink: 'Greens' }, 10],
    {
      links: { within: { name: 'hamilton' } },
      decisions: [
        { district: 'North', winners: ['Left'], how: 'lot' },
        { stage: 'link', district: 'North', winners: ['B'], how: 'lot' },
      ],
    },
  ),
  'levelling, with a decision about cells': countOf('sainte-lague', 3, [5, 4], {
    levelling: { seats: 2, placing: 'by-quotient', threshold: '4%', surplus: 'return' },
    decisions: [{ stage: 'placing', winners: [cell('A')], among: [cell('A'), cell('B')], how: 'lot' }],
  }),
  'top-down': {
    ...countOf('sainte-lague', 1, [], {
      topDown: { seats: 9 },
      majority: { rule: 'add-seats' },
      threshold: { share: '5%', scope: 'election', orWins: 3 },
    }),
    districts: [{ name: 'North', lists: [{ name: 'A', votes: 5, constituencyWins: 2 }] }],
  },
  overhang: countOf('sainte-lague', 3, [5, 4], { overhang: 'grow' }),
  biproportional: countOf('sainte-lague', 3, [5, 4], {
    biproportional: {
      voterNumbers: 'rounded',
      quorum: { anyDistrict: '5%', votes: '3%', voters: '1/30' },
      winnerTakesOne: true,
    },
  }),
  'a bonus': countOf('dhondt', 3, [5, 4], { majority: { rule: 'bonus', share: '1/2' } }),
  ...Object.fromEntries(
    ['modified-sainte-lague', 'custom', 'stationary'].map((name) => [`${name} inside links`, withinLinks(name)]),
  ),
  'a balance': countOf('carry-over', 3, [{ votes: 5, balance: '-1/3' }, 4]),
  ...Object.fromEntries(METHOD_NAMES.map((name) => [name, countOf({ name, ...METHOD_OPTIONS[name] }, 3, [5, 4])])),
};

test('the counts tried here set every field of the count’s schema', () => {
  const allowed = fieldsAllowedBy(z.toJSONSchema(countSchema));
  // Only a count that is refused can have a seed inside its links.
  const refused = withinLinks('randomised');
  expect(problemsOf(parseCount(refused))).toEqual([expect.stringContaining('needs a divisor method')]);
  expect(distinct(fieldsSetIn([...Object.values(COUNTS), refused]))).toEqual(distinct(allowed));
});

test.for(Object.entries(COUNTS))('a count comes back from a saved draft unchanged: %s', ([, data]) => {
  const count = valueOf(parseCount(data));
  const saved = JSON.stringify(draftFromCount(count));
  const back = readDraft(draftSchema.parse(JSON.parse(saved))).count;
  expect(back).toStrictEqual(count);
  expect(fingerprintOf(back!)).toBe(fingerprintOf(count));
});

test.for([
  ['rules', [fields.METHOD_OPTION_FIELDS, fields.THRESHOLD_FIELDS, fields.RULE_FIELDS], ['method']],
  ['district', [fields.DISTRICT_FIELDS, fields.DECLARED_FIELDS], ['lists', 'decisions', 'second']],
  ['list', [fields.LIST_FIELDS], ['secondVotes']],
] as const)('no two fields share one name in a draft’s %s', ([, tables, ownFields]) => {
  const names = [...tables.flatMap((table) => Object.keys(table)), ...ownFields];
  expect(names.toSorted()).toEqual(distinct(names));
});

test('options kept for another method are not read', () => {
  const rules = { method: 'stationary' as const, d: '0,5', firstDivisor: 'x', divisors: ['x'], seed: 'x' };
  expect(valueOf(readRules(rules))).toStrictEqual({ method: { name: 'stationary', d: '0.5' } });
  expect(problemsOf(readMethod('modified-sainte-lague', rules))).toHaveLength(1);
  expect(valueOf(readMethod('dhondt', { ...rules, share: 'x' }))).toStrictEqual({ name: 'dhondt' });
});

test('ticks and choices alone make neither a threshold nor a list', () => {
  const rules = valueOf(readRules({ method: 'dhondt', share: ' ', scope: 'election', base: 'cast', strict: true }));
  expect(rules).toStrictEqual({ method: { name: 'dhondt' } });
  const empty = { name: '', votes: '' };
  const lists = [
    { ...empty, excluded: true, colour: '#123456' },
    { ...empty, maxSeats: '0' },
  ];
  expect(readDistrict({ name: 'North', seats: '1', lists }, rules).rows).toEqual([1]);
});

test('a new district keeps each list’s style and standing, and none of its figures', () => {
  const kept = { shortName: 'a', colour: '#123456', threshold: '8%', excluded: true };
  const draft = draftFromCount(countOf('dhondt', 2, [{ votes: 5, ...kept, priorSeats: 1, maxSeats: 2, balance: '1' }]));
  addDistrict(draft, 0, (position) => `District ${position}`);
  expect(draft.districts[1]).toEqual({ name: 'District 2', seats: '', lists: [{ name: 'A', votes: '', ...kept }] });
});

test('each decision goes to its own district, in order, however the district’s name is encoded', () => {
  const lot = (district: string, winner: string) => ({ district, winners: [winner], how: 'lot' });
  const count = countOf('dhondt', 1, [5, 5], {
    decisions: [lot('Re\u0301gion', 'B'), lot('North', 'A'), lot('R\u00e9gion', 'A')],
  });
  const districts = ['North', 'R\u00e9gion', 'South'].map((name) => ({ ...count.districts[0]!, name }));
  const winners = draftFromCount({ ...count, districts }).districts.map(({ decisions }) =>
    decisions?.flatMap((decision) => decision.winners),
  );
  expect(winners).toEqual([['A'], ['B', 'A'], undefined]);
});
