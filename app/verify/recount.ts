import { z } from 'zod';
import { allocate } from '../../core/allocate.ts';
import { checkResult } from '../../core/check/check.ts';
import type { Count } from '../../core/count/schema.ts';
import { RESULT_FORMAT, resultJson, type ResultJson } from '../../core/result/json.ts';
import { finding, type Finding } from './finding.ts';

const listSchema = z.object({ name: z.string(), votes: z.union([z.number(), z.string()]), seats: z.int() });

/** Votes, seats and their order. Display figures are left out, so that a later version may spell them otherwise. */
const claimedSchema = z.object({
  format: z.literal(RESULT_FORMAT),
  status: z.string(),
  districts: z.array(
    z.object({
      name: z.string(),
      unfilled: z.int(),
      lists: z.array(listSchema),
      tie: z.object({}).nullable(),
      rounds: z.array(z.object({ list: z.string(), seat: z.int() })),
    }),
  ),
  totals: z.array(listSchema),
});

type Claimed = z.infer<typeof claimedSchema>;

function firstDifference(fresh: ResultJson, claimed: Claimed): Finding | null {
  for (const [index, district] of fresh.districts.entries()) {
    for (const [position, list] of district.lists.entries()) {
      const stated = claimed.districts[index]?.lists[position];
      if (stated?.name !== list.name) return finding('recount', 'bad', 'otherLists');
      const where = { district: district.name, list: list.name };
      if (stated.seats !== list.seats) {
        return finding('recount', 'bad', 'otherSeats', { ...where, stated: stated.seats, found: list.seats });
      }
      if (String(stated.votes) !== String(list.votes)) return finding('recount', 'bad', 'otherVotes', where);
    }
  }
  const total = fresh.totals.find(({ votes }, index) => String(votes) !== String(claimed.totals[index]?.votes));
  return total ? finding('recount', 'bad', 'checkFailed') : null;
}

/** Holds a stated result against both the engine and the independent check. */
export function recount(count: Count, stated: unknown): Finding {
  const claimed = claimedSchema.safeParse(stated);
  if (!claimed.success) return finding('recount', 'bad', 'unreadable');
  const result = allocate(count);
  if (!result.ok || result.value.status !== 'complete') return finding('recount', 'bad', 'noResult');
  const difference = firstDifference(resultJson(result.value), claimed.data);
  if (difference) return difference;
  if (checkResult(count, claimed.data).length > 0) return finding('recount', 'bad', 'checkFailed');
  return finding('recount', 'good', 'agrees');
}
