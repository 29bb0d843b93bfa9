import { describe, expect, test } from 'vitest';
import { recount } from '../../../app/verify/recount.ts';
import { checkResult, resultJson } from '../../../core/index.ts';
import { countOf, resultOf } from '../../support/counts.ts';
import { readElection, stagedEdgeCases, stagedElectionNames } from '../../support/shared.ts';

/** The result as a report carries it. */
const jsonOf = (count) => JSON.parse(JSON.stringify(resultJson(resultOf(count))));

const edgeCase = (title: string) => stagedEdgeCases.find(({ count }) => count.election.title === title).count;

const objections = (count, json) => checkResult(count, json).map(({ code }) => code);

function changed(count, change: (json) => unknown) {
  const json = jsonOf(count);
  change(json);
  return json;
}

const stageOf = (json, kind: string) => json.stages.find((stage) => stage.kind === kind);

/** A count of lists A, B and so on. Each district is its name, its seats and then its lists' votes. */
function countAcross(rules: object, districts: [string, number | undefined, ...number[]][], decisions?: object[]) {
  return {
    ...countOf('sainte-lague', 1, [1], { ...rules, decisions }),
    districts: districts.map(([name, seats, ...votes]) => ({
      name,
      seats,
      lists: countOf('dhondt', 1, votes).districts[0].lists,
    })),
  };
}

const RETURNED = edgeCase('levelling-surplus-returned');
const MATRIX = countAcross({ biproportional: { winnerTakesOne: true } }, [
  ['North', 3, 50, 31],
  ['South', 4, 22, 47],
]);
const TIED_MATRIX = countAcross(
  { biproportional: {} },
  [
    ['North', 1, 30, 20],
    ['South', 1, 60, 40],
  ],
  [
    {
      stage: 'placing',
      how: 'lot',
      winners: [
        { district: 'North', list: 'B' },
        { district: 'South', list: 'A' },
      ],
    },
  ],
);
const TIED_LINK = countOf('dhondt', 2, [60, { votes: 20, link: 'L' }, { votes: 10, link: 'L' }], {
  ties: ['last-listed'],
});
const ADDED = countAcross({ topDown: { seats: 10 }, majority: { rule: 'add-seats' } }, [
  ['North', undefined, 305, 85, 84, 83, 82, 81, 80],
  ['South', undefined, 200],
]);

describe('the check confirms', () => {
  test.for(stagedElectionNames)('%s', (name) => {
    const { count } = readElection(name);
    const json = jsonOf(count);
    expect(checkResult(count, json)).toEqual([]);
    expect(recount(count, json).answer).toBe('agrees');
  });

  const counted = stagedEdgeCases.filter(({ expected }) => expected);
  test.for(counted.map((each) => [each.count.election.title, each]))(
    '%s, unless it is tied',
    ([, { count, expected }]) => {
      expect(objections(count, jsonOf(count))).toEqual(expected.tie ? ['check:incomplete'] : []);
    },
  );

  test('a district and a list that are named __proto__', () => {
    const count = JSON.parse(JSON.stringify(MATRIX).replaceAll(/"(North|A)"/g, '"__proto__"'));
    expect(recount(count, jsonOf(count)).answer).toBe('agrees');
  });

  test('a list whose name is spelt in two ways', () => {
    const count = JSON.parse(JSON.stringify(MATRIX).replace('"A"', '"\u00e9"').replace('"A"', '" e\u0301"'));
    expect(objections(count, jsonOf(count))).toEqual([]);
  });
});

/** Each is a fault, a count, the change that brings the fault about, and the objection. */
const FAULTS = [
  ['no stages', RETURNED, (json) => delete json.stages, 'unreadable'],
  ['a stage left out', RETURNED, (json) => json.stages.pop(), 'stages'],
  ['a stage too many', RETURNED, (json) => json.stages.push(json.stages.at(-1)), 'stages'],
  ['stages out of order', RETURNED, (json) => json.stages.unshift(...json.stages.splice(1, 1)), 'stages'],
  ['other votes in a stage', RETURNED, (json) => (stageOf(json, 'due').contestants[0].votes += 1), 'stageStart'],
  [
    'other seats before a stage',
    RETURNED,
    (json) => (stageOf(json, 'return').contestants[0].before += 1),
    'stageStart',
  ],
  ['a loser left out of a stage', RETURNED, (json) => stageOf(json, 'refill').contestants.pop(), 'stageStart'],
  [
    'a contest out of order',
    RETURNED,
    (json) => stageOf(json, 'due').rounds.unshift(...stageOf(json, 'due').rounds.splice(3, 1)),
    'rounds',
  ],
  ['returns out of order', RETURNED, (json) => stageOf(json, 'return').rounds.reverse(), 'rounds'],
  ['refills out of order', RETURNED, (json) => stageOf(json, 'refill').rounds.reverse(), 'rounds'],
  ['a district without its rounds', RETURNED, (json) => (json.districts[0].rounds = []), 'rounds'],
  ['another size of district', RETURNED, (json) => (json.districts[0].seats -= 1), 'finalSeats'],
  ['an unfilled seat', RETURNED, (json) => (json.districts[0].unfilled = 1), 'finalSeats'],
  ['extra seats left unmarked', RETURNED, (json) => delete json.districts[0].lists[0].extraSeats, 'extraSeats'],
  [
    'extra seats of another kind',
    RETURNED,
    (json) => (json.districts[0].lists[2].extraSeats = { levelling: 1 }),
    'extraSeats',
  ],
  ['other totals', RETURNED, (json) => (json.totals[0].seats += 1), 'totals'],
  [
    'an open tie',
    RETURNED,
    (json) => json.openTies.push({ stage: 'national', among: ['A', 'B'], seats: 1 }),
    'incomplete',
  ],
  ['divisors without a matrix', RETURNED, (json) => (json.divisors = { districts: {}, lists: {} }), 'divisors'],
  ['a tie without its record', TIED_LINK, (json) => (json.stages[0].ties = []), 'tie'],
  ['a record with other winners', TIED_LINK, (json) => (json.stages[0].ties[0].steps[0].winners = ['A']), 'tie'],
  ['a record of another rule', TIED_LINK, (json) => (json.stages[0].ties[0].steps[0].by = 'most-votes'), 'tie'],
  ['a district without its tie', TIED_LINK, (json) => (json.districts[0].ties = []), 'tie'],
  ['a record without a tie', TIED_LINK, (json) => (json.stages[1].ties = json.stages[0].ties), 'tie'],
  ['too few added seats marked', ADDED, (json) => (json.districts[0].lists[0].extraSeats.majority = 1), 'extraSeats'],
  [
    'strong seats marked as added',
    ADDED,
    ({ districts: [north, south] }) => {
      north.lists[0].extraSeats.majority = 1;
      south.lists[0].extraSeats.majority = 2;
    },
    'extraSeats',
  ],
  ['no divisors', MATRIX, (json) => delete json.divisors, 'divisors'],
  ['a divisor left out', MATRIX, (json) => delete json.divisors.lists.B, 'divisors'],
  ['a divisor of zero', MATRIX, (json) => (json.divisors.lists.B = '0'), 'divisors'],
  ['a divisor that is too large', MATRIX, (json) => (json.divisors.districts.South = '1000'), 'rounding'],
  ['a divisor that is too small', MATRIX, (json) => (json.divisors.districts.South = '1/1000'), 'rounding'],
  ['a divisor too long to read', MATRIX, (json) => (json.divisors.lists.A = `1.${'0'.repeat(1e6)}`), 'unreadable'],
  [
    'votes too long to read',
    MATRIX,
    (json) => (json.stages[0].contestants[0].votes = `72.${'0'.repeat(1e6)}`),
    'unreadable',
  ],
] as const;

describe('a faulty result', () => {
  test.for(FAULTS)('with %s is rejected, and fails a recount', ([, count, change, objection]) => {
    expect(recount(count, jsonOf(count)).state).toBe('good');
    const json = changed(count, change);
    expect(objections(count, json)).toEqual([`check:${objection}`]);
    expect(recount(count, json).state).toBe('bad');
  });

  test('whose matrix settles a tie without a decision is rejected', () => {
    const json = changed(TIED_MATRIX, (each) => (stageOf(each, 'matrix').ties = []));
    expect(objections({ ...TIED_MATRIX, decisions: [] }, json)).toEqual(['check:tie']);
  });

  test('of one stage is rejected if the count has a decision for another stage', () => {
    const count = countOf('dhondt', 2, [60, 40]);
    const decisions = [{ stage: 'national', winners: ['A'], how: 'lot' }];
    expect(objections({ ...count, decisions }, jsonOf(count))).toEqual(['check:tie']);
  });

  /** The path to every value in a result. */
  const pathsIn = (value): string[][] =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
      : [];
  const SEAT_FIELDS = ['seats', 'before', 'after', 'seat', 'unfilled'];

  test.for([RETURNED, TIED_MATRIX, TIED_LINK])(
    'never makes the check throw, whatever stands in a field (%#)',
    (count) => {
      const text = JSON.stringify(jsonOf(count));
      for (const path of pathsIn(JSON.parse(text))) {
        const holdsSeats = SEAT_FIELDS.includes(path.at(-1));
        for (const nonsense of holdsSeats ? [null, -1, 0.5, 2 ** 53 - 1] : [null, '1/0']) {
          const json = JSON.parse(text);
          path.slice(0, -1).reduce((value, key) => value[key], json)[path.at(-1)] = nonsense;
          const found = checkResult(count, json);
          if (holdsSeats) expect(found, path.join('.')).not.toEqual([]);
        }
      }
    },
  );
});

describe('a recount', () => {
  test('names a final seat that was moved', () => {
    const json = changed(RETURNED, ({ districts: [{ lists }] }) => {
      lists[0].seats += 1;
      lists[2].seats -= 1;
    });
    expect(recount(RETURNED, json)).toMatchObject({ answer: 'otherSeats', values: { district: 'North', list: 'A' } });
  });

  test('finds a seat that was moved in one stage only', () => {
    const json = changed(RETURNED, (each) => {
      const [first, second] = stageOf(each, 'due').contestants;
      first.after -= 1;
      second.after += 1;
    });
    expect(recount(RETURNED, json).answer).toBe('otherStages');
  });

  test('accepts other divisors that fit, and other spellings of the figures', () => {
    const json = changed(TIED_MATRIX, (each) => {
      each.divisors = { districts: { South: '40.0', North: '40/2' }, lists: { A: '3', B: '2' } };
      for (const { rounds, contestants } of each.stages) {
        for (const round of rounds) round.quotient = 'about ninety';
        for (const contestant of contestants) contestant.votes = `${contestant.votes}.00`;
      }
    });
    expect(recount(TIED_MATRIX, json).answer).toBe('agrees');
  });
});
