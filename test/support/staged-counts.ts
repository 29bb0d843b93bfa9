import { allocateStages } from '../../core/allocate.ts';
import { identify } from '../../core/count/identify.ts';
import { openTieOf } from '../../core/result/open-ties.ts';
import { listName } from './counts.ts';
import { Random } from './table-generator/random.ts';

// Small counts of the systems that are counted district by district. Their votes are few, so that ties are common.

export const DISTRICT_SYSTEMS = ['links', 'overhang', 'bonus', 'last-seat', 'add-seats'] as const;

const METHODS = [
  ...['dhondt', 'dhondt', 'sainte-lague', 'hamilton', 'hamilton', 'adams', 'huntington-hill', 'imperiali', 'macau'].map(
    (name) => ({ name }),
  ),
  { name: 'custom', divisors: ['1', '2', '4'] },
];
const TIE_RULES = ['most-votes', 'fewest-votes', 'seatless-first', 'first-listed', 'last-listed'];

/** Each is, by list, a link and a sub-link. */
const LINKINGS = [
  [['X'], ['X']],
  [['X'], ['Y'], ['X'], ['Y']],
  [['X'], ['X'], ['X']],
  [['X', 'x'], ['X'], ['X', 'x']],
];

export function smallStagedCount(system: (typeof DISTRICT_SYSTEMS)[number], seed: number) {
  const random = new Random(seed);
  const sometimes = <T>(likelihood: number, value: T) => (random.chance(likelihood) ? value : undefined);
  const method = random.pick<{ name: string }>(METHODS);
  const mostVotes = random.pick([4, 9, 20]);
  const linking = system === 'links' ? random.pick(LINKINGS) : [];
  const mayCap = system === 'last-seat' && method.name !== 'hamilton' && random.chance(0.5);

  function district(name: string) {
    const lists = Array.from({ length: random.whole(Math.max(2, linking.length), 5) }, (_, index) => ({
      name: listName(index),
      votes: random.whole(0, mostVotes),
      excluded: sometimes(0.04, true),
      link: linking[index]?.[0],
      subLink: linking[index]?.[1],
      constituencyWins: sometimes(system === 'overhang' ? 0.5 : 0, random.whole(1, 2)),
      maxSeats: sometimes(mayCap ? 0.4 : 0, random.whole(0, 4)),
    }));
    if (system !== 'links' && random.chance(0.5)) {
      const [nearHalf, ...others] = random.shuffled(lists);
      nearHalf!.votes = Math.max(0, others.reduce((total, { votes }) => total + votes, 0) + random.whole(-2, 4));
    }
    const wins = lists.reduce((total, { constituencyWins = 0 }) => total + constituencyWins, 0);
    return { name, seats: Math.max(wins, random.whole(1, 9)), lists };
  }

  const ofSystem = {
    links: { links: sometimes(0.4, { within: random.pick(METHODS) }) },
    overhang: { overhang: 'grow' },
    bonus: { majority: { rule: 'bonus', share: random.pick(['50%', '1/4']) } },
    'last-seat': { majority: { rule: 'last-seat' } },
    'add-seats': { majority: { rule: 'add-seats' } },
  }[system];
  const threshold = {
    share: random.pick(['5%', '10%', '1/6', '25%']),
    scope: random.pick(['district', 'election']),
    strict: random.chance(0.3),
    orWins: sometimes(system === 'overhang' ? 0.6 : 0, random.whole(1, 3)),
  };
  const ties = sometimes(0.35, random.shuffled(TIE_RULES).slice(0, random.whole(1, 2)));
  const rules = { method, threshold: sometimes(0.5, threshold), ties, ...ofSystem };
  const districts = ['North', 'South'].slice(0, random.whole(1, 2)).map(district);
  return JSON.parse(JSON.stringify({ format: 'seatwise.count/1', election: { title: 'Trial' }, rules, districts }));
}

const choices = <Item>(items: readonly Item[], size: number): Item[][] =>
  size === 0
    ? [[]]
    : items.flatMap((item, index) => choices(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));

/** The first district's final seats under every way to decide its ties. Null for a way that the rules refuse. */
export function everyEnding(count): (number[] | null)[] {
  const outcome = allocateStages(identify(count), 'every-round').districts[0]!;
  if (!outcome.ok) return [null];
  const [tie] = outcome.value.stages!.flatMap((stage) => openTieOf(stage) ?? []);
  if (!tie) return [outcome.value.lists.map(({ seats }) => seats)];
  return choices(tie.among, tie.seats).flatMap((winners) => {
    const decision = { stage: tie.stage, district: tie.district, winners, how: 'lot' };
    return everyEnding({ ...count, decisions: [...(count.decisions ?? []), decision] });
  });
}
