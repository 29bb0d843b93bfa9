import type { StagedResult } from '../../core/check/staged/claimed.ts';
import type { ResultJson } from '../../core/result/json.ts';

type Stage = Pick<StagedResult['stages'][number], 'stage' | 'kind'> & {
  readonly contestants: readonly { readonly before: number; readonly after: number }[];
};

const seatsText = ({ stage, kind, contestants }: Stage): string =>
  JSON.stringify([stage, kind, contestants.map(({ before, after }) => [before, after])]);

/**
 * Whether every stage has the same seats before and after it as in a fresh recount. The rest is left to the independent
 * check, which reads it as numbers: a later version may pick other divisors, or put equal claims in another order.
 */
export function stagesAgree({ stages = [] }: ResultJson, stated: StagedResult): boolean {
  const freshSeats = stages.map(seatsText);
  const statedSeats = stated.stages.map(seatsText);
  return freshSeats.length === statedSeats.length && freshSeats.every((seats, index) => seats === statedSeats[index]);
}
