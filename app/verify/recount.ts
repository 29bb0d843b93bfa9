import { z } from 'zod';
import { allocate } from '../../core/allocate.ts';
import { checkResult } from '../../core/check/check.ts';
import type { ClaimedResult } from '../../core/check/claimed.ts';
import { stagedResultSchema } from '../../core/check/staged/claimed.ts';
import { LIMITS } from '../../core/count/limits.ts';
import type { Count } from '../../core/count/schema.ts';
import { RESULT_FORMAT, resultJson, type ListJson, type ResultJson } from '../../core/result/json.ts';
import { finding, type Finding } from './finding.ts';
import { stagesAgree } from './stages.ts';

/**
 * A decimal balance takes twice the room as a fraction, and one count adds a few digits to it. Anything longer is no
 * balance, and reading it as a number could take minutes.
 */
const LONGEST_NEW_BALANCE = 3 * LIMITS.balanceLength;

const totalSchema = z.object({ name: z.string(), votes: z.union([z.number(), z.string()]), seats: z.int() });

const listSchema = totalSchema.extend({ newBalance: z.string().max(LONGEST_NEW_BALANCE).optional() });

/**
 * The votes, the seats, their order and the new balances. Display figures are left out, so that a later version may
 * spell them otherwise.
 */
const statedResultSchema = z.object({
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
  totals: z.array(totalSchema),
});

type StatedList = z.infer<typeof listSchema>;
type StatedResult = z.infer<typeof statedResultSchema>;

function differenceInList(district: string, fresh: ListJson, stated: StatedList | undefined): Finding | null {
  if (stated?.name !== fresh.name) return finding('bad', 'verify:recount.otherLists');
  const where = { district, list: fresh.name };
  if (stated.seats !== fresh.seats) {
    return finding('bad', 'verify:recount.otherSeats', { ...where, stated: stated.seats, found: fresh.seats });
  }
  if (String(stated.votes) !== String(fresh.votes)) return finding('bad', 'verify:recount.otherVotes', where);

  // The independent check accepts a result with no balances, so their presence is demanded here. Their values are left
  // to the check, which compares them as numbers, because one fraction can be spelt in many ways.
  const needsBalance = fresh.newBalance !== undefined;
  const hasBalance = stated.newBalance !== undefined;
  return hasBalance === needsBalance ? null : finding('bad', 'verify:recount.otherBalance', where);
}

function differenceFromEngine(fresh: ResultJson, stated: StatedResult): Finding | null {
  for (const [index, district] of fresh.districts.entries()) {
    const statedLists = stated.districts[index]?.lists ?? [];
    for (const [position, list] of district.lists.entries()) {
      const difference = differenceInList(district.name, list, statedLists[position]);
      if (difference) return difference;
    }
  }
  const totalVotesAgree = fresh.totals.every(
    ({ votes }, index) => String(votes) === String(stated.totals[index]?.votes),
  );
  return totalVotesAgree ? null : finding('bad', 'verify:recount.checkFailed');
}

function objectionOfCheck(count: Count, stated: ClaimedResult): Finding | null {
  const [objection] = checkResult(count, stated);
  if (!objection) return null;
  if (objection.code !== 'check:balance') return finding('bad', 'verify:recount.checkFailed');
  const { district, list } = objection.place;
  return finding('bad', 'verify:recount.otherBalance', { district: String(district), list: String(list) });
}

function objectionToStages(count: Count, fresh: ResultJson, statedJson: unknown): Finding | null {
  const stated = stagedResultSchema.safeParse(statedJson);
  if (!stated.success) return finding('bad', 'verify:recount.unreadable');
  if (!stagesAgree(fresh, stated.data)) return finding('bad', 'verify:recount.otherStages');
  return objectionOfCheck(count, stated.data);
}

/** Holds a stated result against both the engine and the independent check. */
export function recount(count: Count, statedJson: unknown): Finding {
  const stated = statedResultSchema.safeParse(statedJson);
  if (!stated.success) return finding('bad', 'verify:recount.unreadable');
  const fresh = allocate(count);
  if (!fresh.ok || fresh.value.status !== 'complete') return finding('bad', 'verify:recount.noResult');

  const freshJson = resultJson(fresh.value);
  const difference = differenceFromEngine(freshJson, stated.data);
  if (difference) return difference;
  const objection = freshJson.stages
    ? objectionToStages(count, freshJson, statedJson)
    : objectionOfCheck(count, stated.data);
  return objection ?? finding('good', 'verify:recount.agrees');
}
