import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import type * as Library from '../../core/index.ts';
import { Random } from './table-generator/random.ts';

// Everything that the library says of a count, in a form that can be held against what another version of it said.

type Engine = typeof Library;

/** Ids were added since the release. Measures are rough by design, and their last digits depend on the runtime. */
function plain(field: string, value: unknown) {
  if (field === 'id') return undefined;
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(8)) : value;
}

export const plainText = (value: unknown) => canonicalize(JSON.parse(JSON.stringify(value, plain)))!;

export const digestOf = (value: unknown) => createHash('sha256').update(plainText(value)).digest('hex').slice(0, 16);

export function answersOf(engine: Engine, data: unknown): Record<string, unknown> {
  const count = engine.parseCount(data);
  if (!count.ok) return { count };
  const result = engine.allocate(count.value);
  const comparison = engine.compareMethods(count.value);
  if (!result.ok) return { count, result, comparison };
  const margins = engine.countMargins(result.value);
  const [first, second] = result.value.totals.map(({ name }) => name);
  const supposed = { seats: count.value.districts[0]!.seats + 1, merge: second ? [first!, second] : undefined };
  const district = count.value.districts.at(-1)!.name;
  return {
    count,
    result,
    margins,
    json: engine.resultJson(result.value, margins),
    review: engine.review(result.value),
    next: engine.nextCount(result.value),
    comparison,
    whatIf: engine.compareMethods(count.value, { ...supposed, district }, count.value),
  };
}

export const digestsOf = (engine: Engine, data: unknown) =>
  Object.fromEntries(Object.entries(answersOf(engine, data)).map(([part, answer]) => [part, digestOf(answer)]));

const DIVISOR_METHODS = [
  ...['dhondt', 'sainte-lague', 'modified-sainte-lague', 'danish', 'imperiali', 'estonia', 'macau'].map((name) => ({
    name,
  })),
  ...['adams', 'dean', 'huntington-hill'].map((name) => ({ name })),
  { name: 'custom', divisors: ['1', '2.5', '3'] },
  { name: 'stationary', d: '1/3' },
];
const OTHER_METHODS = [
  ...['hamilton', 'droop', 'balinski-young', 'still', 'hilbert', 'carry-over'].map((name) => ({ name })),
  { name: 'randomised', seed: 'drawn in public' },
];
const TIE_RULES = ['most-votes', 'fewest-votes', 'seatless-first', 'first-listed', 'last-listed'];

/** Decides each open tie once, at random. Some of these decisions are ones that the method must refuse. */
function withDecisions(engine: Engine, data: object, random: Random) {
  const count = engine.parseCount(data);
  const result = count.ok ? engine.allocate(count.value) : count;
  if (!result.ok) return data;
  const decisions = result.value.districts.flatMap(({ name, lists, tie }) => {
    if (!tie) return [];
    const among = tie.lists.map((list) => lists[list]!.name);
    return [{ district: name, winners: random.shuffled(among).slice(0, tie.seats), how: 'lot', among }];
  });
  return { ...data, decisions };
}

/** A small count, rich in ties, with every option of the release. Recorded answers depend on it, so it never changes. */
export function tieRichCount(engine: Engine, seed: number) {
  const random = new Random(seed);
  const isDivisor = random.chance(0.45);
  const method = random.pick<{ name: string }>(isDivisor ? DIVISOR_METHODS : OTHER_METHODS);
  const sometimes = <T>(likelihood: number, value: T) => (random.chance(likelihood) ? value : undefined);
  const share = () => random.pick(['0%', '5%', '10%', '1/6', '20%']);
  const mostVotes = random.pick([4, 12, 12, 60, 5000]);
  const voteDecimals = sometimes(0.1, 1);
  const list = (name: string) => ({
    name: random.chance(0.1) ? ` ${name.normalize('NFD')}` : name,
    votes: voteDecimals ? (random.whole(0, mostVotes) / 2).toFixed(1) : random.whole(0, mostVotes),
    threshold: sometimes(0.08, share()),
    excluded: sometimes(0.05, true),
    priorSeats: sometimes(isDivisor ? 0.1 : 0, 1),
    maxSeats: sometimes(isDivisor ? 0.1 : 0, random.whole(1, 4)),
    balance: sometimes(method.name === 'carry-over' ? 0.6 : 0, random.pick(['1/2', '-0.25', '-3/2', '1'])),
  });
  const district = (name: string) => ({
    name,
    seats: random.whole(1, 14),
    blank: random.whole(0, 9),
    invalid: random.whole(0, 9),
    lists: random.shuffled(['A', 'B', 'C', 'D', 'É', 'F']).slice(0, random.whole(1, 6)).map(list),
  });
  const threshold = {
    share: share(),
    scope: random.pick(['district', 'election']),
    base: random.pick(['valid', 'valid+blank', 'cast']),
    strict: random.chance(0.3),
    orDistrictShare: sometimes(0.2, share()),
  };
  const rules = {
    method,
    voteDecimals,
    threshold: sometimes(0.5, threshold),
    ties: sometimes(0.4, random.shuffled(TIE_RULES).slice(0, 2)),
    minSeats: sometimes(isDivisor ? 0.1 : 0, 1),
  };
  const districts = ['North', 'South', 'East'].slice(0, random.whole(1, 3)).map(district);
  const data = JSON.parse(
    JSON.stringify({ format: 'seatwise.count/1', election: { title: 'Trial' }, rules, districts }),
  );
  return random.chance(0.6) ? withDecisions(engine, data, random) : data;
}
