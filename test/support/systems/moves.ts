// Wrong results that differ from a right one by a single seat. Each is a changed copy of the result's JSON.

const labelOf = ({ name, district, list }) => name ?? `${list} in ${district}`;

const pairsOf = (length: number) =>
  Array.from({ length }, (_, from) =>
    Array.from({ length }, (_, to) => [from, to]).filter(([, to]) => to !== from),
  ).flat();

function addUpTotals(json) {
  const lists = json.districts.flatMap((district) => district.lists);
  for (const total of json.totals) {
    total.seats = lists.reduce((seats, list) => seats + (list.name === total.name ? list.seats : 0), 0);
  }
}

const isRoundOf = (contestant, seat: number) => (round) =>
  round.list === (contestant.name ?? contestant.list) && round.district === contestant.district && round.seat === seat;

/** Hands over the round of the seat too, so that the stage agrees with itself. */
function moveRound({ kind, rounds }, giver, taker) {
  const isSurrender = kind === 'return' || kind === 'last-seat';
  const round = rounds.find(isSurrender ? isRoundOf(taker, taker.after + 1) : isRoundOf(giver, giver.after));
  if (!round) return;
  const named = isSurrender ? giver : taker;
  round.list = named.name ?? named.list;
  round.district = named.district;
  round.seat = isSurrender ? giver.after : taker.after + 1;
}

/** Carries a contestant's gain or loss into the later stages and the final seats. A list's is put in its first cell. */
function carryOn(json, index: number, contestant, change: number) {
  const list = contestant.name ?? contestant.list;
  const districtName = contestant.district ?? json.stages[index].district;
  const holds = ({ lists }) => lists.some(({ name, seats }) => name === list && seats + change >= 0);
  const district = json.districts.find((each) => (districtName ?? each.name) === each.name && holds(each));
  if (!district) return;
  district.lists.find(({ name }) => name === list).seats += change;
  district.seats += change;

  for (const stage of json.stages.slice(index + 1)) {
    for (const later of stage.contestants) {
      const isThere = (later.district ?? stage.district ?? district.name) === district.name;
      if (!isThere || (later.name ?? later.list) !== list) continue;
      later.after += change;
      if (!['district', 'due', 'placing', 'matrix'].includes(stage.kind)) later.before += change;
    }
  }
}

/** One seat moved within one stage: there alone, and then with everything else made to agree. */
function* movesInStages(right, kindsToSkip: Set<string>) {
  for (const [index, { kind, contestants }] of right.stages.entries()) {
    if (kindsToSkip.has(kind)) continue;
    for (const [from, to] of pairsOf(contestants.length)) {
      if (contestants[from].after === 0) continue;
      const label = `${kind}: from ${labelOf(contestants[from])} to ${labelOf(contestants[to])}`;
      for (const isConsistent of [false, true]) {
        const json = JSON.parse(JSON.stringify(right));
        const stage = json.stages[index];
        const giver = stage.contestants[from];
        const taker = stage.contestants[to];
        if (isConsistent) {
          moveRound(stage, giver, taker);
          carryOn(json, index, giver, -1);
          carryOn(json, index, taker, 1);
          addUpTotals(json);
          if (kind === 'district') json.districts.find(({ name }) => name === stage.district).rounds = stage.rounds;
        }
        giver.after -= 1;
        taker.after += 1;
        yield { kind, label, json };
      }
    }
  }
}

/** One final seat moved between any two cells, with the totals and the districts' sizes made to agree. */
function* movesInFinalSeats(right) {
  const cellsOf = (json) => json.districts.flatMap((district) => district.lists.map((list) => ({ district, list })));
  const cells = cellsOf(right);
  for (const [from, to] of pairsOf(cells.length)) {
    if (cells[from].list.seats === 0) continue;
    const json = { ...right, ...JSON.parse(JSON.stringify({ districts: right.districts, totals: right.totals })) };
    const { [from]: giver, [to]: taker } = cellsOf(json);
    giver.list.seats -= 1;
    giver.district.seats -= 1;
    taker.list.seats += 1;
    taker.district.seats += 1;
    addUpTotals(json);
    yield { kind: 'final', label: `final: from cell ${from} to cell ${to}`, json };
  }
}

export function* oneSeatMoves(right, kindsToSkip = new Set<string>()) {
  yield* movesInStages(right, kindsToSkip);
  if (!kindsToSkip.has('final')) yield* movesInFinalSeats(right);
}

export const seatsAtEveryStage = ({ stages }) =>
  JSON.stringify(stages.map(({ kind, contestants }) => [kind, contestants.map(({ after }) => after)]));

/**
 * The result of a count with slightly other votes, relabelled with the right votes. Its seats agree with one another
 * through every stage, so only a certificate can tell that they are wrong.
 */
export function withVotesOf(right, other) {
  const keyOf = ({ kind, district, link, list }, contestant) =>
    [kind, district, link, list, labelOf(contestant)].join();
  const votes = new Map(
    right.stages.flatMap((stage) => stage.contestants.map((each) => [keyOf(stage, each), each.votes])),
  );
  const stages = other.stages.map((stage) => ({
    ...stage,
    contestants: stage.contestants.map((each) => ({ ...each, votes: votes.get(keyOf(stage, each)) ?? each.votes })),
  }));
  return { ...other, stages };
}
