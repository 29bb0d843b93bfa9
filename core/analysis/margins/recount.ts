import { allocateStages } from '../../allocate.ts';
import { at } from '../../at.ts';
import type { IdentifiedCount, IdentifiedDecision } from '../../count/identify.ts';
import { ok, type Checked } from '../../problem.ts';
import type { DistrictResult } from '../../result/result.ts';
import type { StageContestant, StageResult } from '../../result/stages.ts';

// An open tie halts the later stages, so a recount may show fewer seats than a list is sure of. No margin may come from
// that. The seats that a list is sure of are found by deciding the open ties in every way.

/** The lists that may still be recounted. A search spends from it, so that no count can take long. */
export interface Effort {
  left: number;
}

/** A tie that needs more tries than this uses up all the effort at once. */
const MOST_WAYS_TRIED = 500;

/** Every stage of a count that has one district. */
export function recount(count: IdentifiedCount, effort: Effort): Checked<DistrictResult> {
  effort.left -= at(count.districts, 0).lists.length;
  return at(allocateStages(count, 'seats-only').districts, 0);
}

/** Whether a contestant is this list of the district, or a link that the list is in. */
export const standsFor = ({ id, members }: StageContestant, list: number, district: DistrictResult): boolean =>
  members ? members.includes(list) : id === at(district.lists, list).id;

/** Every way to choose so many of the items, beginning with the first of them. */
function* choicesOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) {
    yield [];
    return;
  }
  for (let first = 0; first + size <= items.length; first += 1) {
    for (const rest of choicesOf(items.slice(first + 1), size - 1)) yield [at(items, first), ...rest];
  }
}

function withDecision(
  count: IdentifiedCount,
  { stage }: StageResult,
  winners: readonly StageContestant[],
): IdentifiedCount {
  const district = at(count.districts, 0);
  const decision: IdentifiedDecision = {
    stage,
    winners: winners.map(({ id }) => id),
    among: undefined,
    written: { stage, district: district.written.name, winners: winners.map(({ name }) => name), how: 'lot' },
  };
  return { ...count, districts: [{ ...district, decisions: [...district.decisions, decision] }] };
}

/**
 * The district once its open ties have gone as badly as they can for one list. `shown` is the recount of `count`. In a
 * count of one stage that is the answer already. The answer means nothing if the effort has run out.
 */
export function worstOutcomeFor(
  list: number,
  count: IdentifiedCount,
  shown: DistrictResult,
  effort: Effort,
): Checked<DistrictResult> {
  const working = shown.stages?.find(({ tie }) => tie !== null);
  if (!working?.tie) return ok(shown);

  const seatsIn = ({ lists }: DistrictResult): number => at(lists, list).seats;
  const standsForList = (contestant: StageContestant): boolean => standsFor(contestant, list, shown);
  const tied = working.tie.lists.map((position) => at(working.contestants, position));
  const rivalsFirst = [...tied.filter((each) => !standsForList(each)), ...tied.filter(standsForList)];

  let worst: DistrictResult | null = null;
  let waysTried = 0;
  for (const winners of choicesOf(rivalsFirst, working.tie.seats)) {
    waysTried += 1;
    if (waysTried > MOST_WAYS_TRIED) effort.left = -1;
    if (effort.left < 0) break;
    const decided = withDecision(count, working, winners);
    const recounted = recount(decided, effort);
    const outcome = recounted.ok ? worstOutcomeFor(list, decided, recounted.value, effort) : recounted;
    if (!outcome.ok) return outcome;
    if (!worst || seatsIn(outcome.value) < seatsIn(worst)) worst = outcome.value;
    // No decision takes away a seat that was shown, so nothing worse can follow.
    if (seatsIn(worst) === seatsIn(shown)) break;
  }
  return ok(worst ?? shown);
}
