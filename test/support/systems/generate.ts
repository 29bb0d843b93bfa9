// Small counts for every system. Their votes come from a few round numbers, so that most of them have a tie.

/** Returned seats are rare among other levelling counts, so they are generated as if they were a system. */
export const SYSTEMS = [
  'links',
  'levelling',
  'return',
  'top-down',
  'overhang',
  'biproportional',
  'bonus',
  'last-seat',
  'add-seats',
] as const;

/** Mulberry32: the same draws for the same seed. */
export function diceFor(seed: number) {
  let state = seed;
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
  const between = (least: number, most: number) => least + Math.floor(next() * (most - least + 1));
  const chance = (odds: number) => next() < odds;
  const pick = <T>(items: readonly T[]) => items[between(0, items.length - 1)]!;
  const shuffled = <T>(items: readonly T[]) =>
    items
      .map((item) => ({ item, key: next() }))
      .toSorted((a, b) => a.key - b.key)
      .map(({ item }) => item);
  /** The fields at these odds, and otherwise none. */
  const maybe = (odds: number, fields: object) => (chance(odds) ? fields : {});
  return { between, chance, pick, shuffled, maybe };
}

export type Dice = ReturnType<typeof diceFor>;

const TIE_RULES = ['most-votes', 'fewest-votes', 'seatless-first', 'first-listed', 'last-listed'];
const SHARES = ['0%', '5%', '10%', '1/6', '20%', '25%', '1/3'];

const LEVELLING_METHODS = [
  { name: 'sainte-lague' },
  { name: 'modified-sainte-lague' },
  { name: 'modified-sainte-lague', firstDivisor: '1.2' },
  { name: 'modified-sainte-lague', firstDivisor: '2' },
  { name: 'modified-sainte-lague', firstDivisor: '1/2' },
];
const METHODS = [
  ...LEVELLING_METHODS.slice(0, 3),
  ...['dhondt', 'dhondt', 'hamilton', 'hamilton', 'hamilton', 'danish', 'imperiali'].map((name) => ({ name })),
  ...['estonia', 'macau', 'adams', 'dean', 'huntington-hill'].map((name) => ({ name })),
  { name: 'stationary', d: '0' },
  { name: 'stationary', d: '1/3' },
  { name: 'custom', divisors: ['1', '2.5'], step: '1.5' },
];

const VOTE_POOLS = [
  [10, 10, 20, 30],
  [0, 6, 12, 18, 30, 60],
  [1, 2, 3, 4, 5, 6, 9],
  [10, 10, 10, 11, 50, 70],
  [0, 15, 45, 75, 105],
  [7, 19, 23, 58, 101, 144, 311],
];

function districtsFor(system: string, dice: Dice, hasDecimals: boolean) {
  const { between, chance, pick, shuffled, maybe } = dice;
  const isJoined = ['levelling', 'return', 'top-down', 'biproportional'].includes(system);
  // Exhaustive search sets the size of a matrix.
  const isMatrix = system === 'biproportional';
  const names = ['A', 'B', 'C', 'D', 'E', 'F'].slice(0, between(2, isMatrix ? 4 : 6));
  const pool = pick(VOTE_POOLS);
  const votes = () => (hasDecimals ? (pick(pool) / 4).toFixed(2) : pick(pool));
  const districtNames = ['North', 'South', 'East', 'West'].slice(0, between(1, isJoined ? 4 : 2));
  const mostSeats = isMatrix ? 7 - districtNames.length : pick([3, 5, 9]);
  return districtNames.map((name) => {
    const standing = names.filter((_, index) => index === 0 || chance(0.88));
    const lists = (chance(0.3) ? shuffled(standing) : standing).map((list) => ({
      name: list,
      votes: chance(0.04) ? 0 : votes(),
      ...maybe(0.04, { excluded: true }),
    }));
    return { name, seats: between(1, mostSeats), ...maybe(0.2, { blank: 10, invalid: 20 }), lists };
  });
}

/** Gives a district's first list about half of the votes. */
function nearHalf({ lists: [first, ...others] }, { pick }: Dice) {
  const rest = others.reduce((total, { votes }) => total + Number(votes), 0);
  first.votes = Math.floor(rest) + pick([0, 1, 1, 1, 2, 10]);
}

function addLinks({ lists }, { between, chance, shuffled }: Dice) {
  const free = shuffled(lists);
  for (const link of ['Left', 'Right']) {
    if (free.length < 2 || chance(0.15)) continue;
    const members = free.splice(0, between(2, free.length));
    for (const list of members) list.link = link;
    for (const subLink of [`${link} 1`, `${link} 2`]) {
      if (members.length < 2 || chance(0.5)) continue;
      for (const list of members.splice(0, between(2, members.length))) list.subLink = subLink;
    }
  }
}

/** Gives random lists up to this many in all of a field. */
function scatter(lists, field: string, most: number, { between, pick }: Dice) {
  for (let left = between(0, most); left > 0; left -= 1) {
    const list = pick(lists);
    list[field] = (list[field] ?? 0) + 1;
  }
}

/** Each adds its system to a plain count. */
const ADD_SYSTEM = {
  links({ rules, districts }, dice: Dice) {
    for (const district of districts) addLinks(district, dice);
    const isLinked = districts.some(({ lists }) => lists.some(({ link }) => link));
    if (!isLinked || dice.chance(0.5)) rules.links = dice.maybe(0.8, { within: dice.pick(METHODS) });
  },
  levelling({ rules, districts }, dice: Dice) {
    const { between, chance, pick, maybe } = dice;
    const placing = pick(['one-per-district', 'by-quotient']);
    const seats = placing === 'by-quotient' ? between(0, 5) : districts.length;
    const surplus = maybe(0.75, { surplus: pick(['keep', 'return', 'return', 'return']) });
    rules.method = pick(LEVELLING_METHODS);
    rules.levelling = { seats, placing, ...surplus, ...maybe(0.4, { threshold: pick(SHARES) }) };
    // A list that leads everywhere wins more than its due.
    if (chance(0.5)) for (const district of districts) nearHalf(district, dice);
  },
  return(count, dice: Dice) {
    ADD_SYSTEM.levelling(count, dice);
    const { levelling } = count.rules;
    levelling.surplus = 'return';
    if (levelling.placing === 'by-quotient') levelling.seats = dice.between(0, 2);
    // A list with five times the votes of any other takes nearly every seat, which is more than its due.
    for (const district of count.districts) {
      const [first, ...others] = district.lists;
      district.seats = dice.pick([2, 3, 3, 3, 4]);
      first.votes = dice.pick([5, 5, 6, 7]) * Math.ceil(Math.max(1, ...others.map(({ votes }) => Number(votes))));
    }
  },
  'top-down'({ rules, districts }, dice: Dice) {
    const lists = districts.flatMap((district) => district.lists);
    rules.topDown = { seats: dice.between(1, 14) };
    for (const district of districts) delete district.seats;
    if (rules.threshold) {
      rules.threshold.scope = 'election';
      delete rules.threshold.orDistrictShare;
    }
    if (rules.threshold && dice.chance(0.5)) {
      rules.threshold.orWins = dice.between(1, 3);
      scatter(lists, 'constituencyWins', 6, dice);
    }
    if (rules.method.name !== 'hamilton' && dice.chance(0.4)) scatter(lists, 'priorSeats', rules.topDown.seats, dice);
    if (dice.chance(0.6)) return;
    rules.majority = { rule: 'add-seats' };
    for (const district of districts) nearHalf(district, dice);
  },
  overhang({ rules, districts }, dice: Dice) {
    rules.overhang = 'grow';
    if (rules.threshold && dice.chance(0.5)) rules.threshold.orWins = dice.between(1, 2);
    for (const { lists, seats } of districts) scatter(lists, 'constituencyWins', seats, dice);
  },
  biproportional({ rules, districts }, { pick, maybe }: Dice) {
    const quorum = {
      ...maybe(0.5, { anyDistrict: pick(SHARES) }),
      ...maybe(0.5, { votes: pick(SHARES) }),
      ...maybe(0.5, { voters: pick(SHARES) }),
    };
    rules.method = { name: 'sainte-lague' };
    rules.biproportional = {
      ...maybe(0.6, { voterNumbers: pick(['exact', 'rounded']) }),
      ...maybe(0.4, { quorum }),
      ...maybe(0.5, { winnerTakesOne: pick([true, true, false]) }),
    };
    delete rules.threshold;
    for (const list of districts.flatMap(({ lists }) => lists)) delete list.threshold;
  },
  bonus({ rules }, { pick }: Dice) {
    rules.majority = { rule: 'bonus', share: pick(['1/2', '1/2', '25%', '1/3', '0', '1']) };
  },
  'last-seat'({ rules, districts }, dice: Dice) {
    rules.majority = { rule: 'last-seat' };
    for (const district of districts) nearHalf(district, dice);
    if (rules.method.name === 'hamilton' || dice.chance(0.3)) return;
    for (const list of districts.flatMap(({ lists }) => lists)) {
      Object.assign(list, dice.maybe(0.4, { maxSeats: dice.pick([0, 1, 1, 2, 4]) }));
    }
  },
  'add-seats'({ rules, districts }, dice: Dice) {
    rules.majority = { rule: 'add-seats' };
    for (const district of districts) nearHalf(district, dice);
  },
};

export function generateCount(system: (typeof SYSTEMS)[number], dice: Dice) {
  const { between, chance, pick, shuffled, maybe } = dice;
  const hasDecimals = chance(0.15);
  const threshold = {
    share: pick(SHARES),
    ...maybe(0.5, { scope: pick(['district', 'election', 'election']) }),
    ...maybe(0.3, { base: pick(['valid', 'valid+blank', 'cast']) }),
    ...maybe(0.3, { strict: true }),
  };
  if (threshold.scope === 'election' && chance(0.4)) threshold.orDistrictShare = pick(SHARES);
  const rules = {
    method: pick(METHODS),
    ...maybe(0.35, { threshold }),
    ...maybe(0.5, { ties: shuffled(TIE_RULES).slice(0, between(1, 3)) }),
    ...(hasDecimals && { voteDecimals: 2 }),
  };
  const districts = districtsFor(system, dice, hasDecimals);
  if (rules.threshold && chance(0.3)) {
    const own = pick(['0%', '30%']);
    for (const list of districts.flatMap(({ lists }) => lists)) if (list.name === 'B') list.threshold = own;
  }
  const count = { format: 'seatwise.count/1', election: { title: system }, rules, districts };
  ADD_SYSTEM[system](count, dice);
  return count;
}
