import { z } from 'zod';

// What the check reads of a result in several stages. The result may come from anywhere, so its form is established
// here before any of it is used. Display figures are left out, so that a later version may spell them otherwise.

/** An exact sum of voter numbers has the districts' seats in its denominator, and still needs under half of this. */
const LONGEST_VOTES = 400;

/** Ties can chain a divisor to the votes of every list. Reading a much longer one as a number could take minutes. */
const LONGEST_DIVISOR = 10_000;

const WHOLE_DECIMAL_OR_FRACTION = /^\d+(\.\d+|\/[1-9]\d*)?$/;

const isRatio = (text: unknown, longest: number): boolean =>
  typeof text === 'string' && text.length <= longest && WHOLE_DECIMAL_OR_FRACTION.test(text);

const votesSchema = z.union([z.number(), z.string()]).refine((votes) => isRatio(String(votes), LONGEST_VOTES));

const seatsSchema = z.int().min(0);

const contestantNameSchema = z.union([z.string(), z.object({ district: z.string(), list: z.string() })]);

const contestantSchema = z.object({
  name: z.string().optional(),
  district: z.string().optional(),
  list: z.string().optional(),
  votes: votesSchema,
  before: seatsSchema,
  after: seatsSchema,
});

const roundSchema = z.object({ district: z.string().optional(), list: z.string(), seat: seatsSchema });

const tieRecordSchema = z.object({
  among: z.array(contestantNameSchema),
  seats: seatsSchema,
  round: seatsSchema,
  steps: z.array(z.object({ by: z.string(), winners: z.array(contestantNameSchema) })),
});

const stageSchema = z.object({
  stage: z.string(),
  kind: z.string(),
  district: z.string().optional(),
  link: z.string().optional(),
  list: z.string().optional(),
  contestants: z.array(contestantSchema),
  rounds: z.array(roundSchema),
  ties: z.array(tieRecordSchema),
});

function areDivisors(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return Object.values(value).every((divisor) => isRatio(divisor, LONGEST_DIVISOR));
}

/** The object is kept as it is, because `z.record` would drop a district or a list named `__proto__`. */
const divisorsSchema = z.custom<Readonly<Record<string, string>>>(areDivisors);

const extraSeatsSchema = z.strictObject({
  levelling: z.int().optional(),
  returned: z.int().optional(),
  refilled: z.int().optional(),
  overhang: z.int().optional(),
  bonus: z.int().optional(),
  majority: z.int().optional(),
});

const totalSchema = z.object({ name: z.string(), seats: seatsSchema });

const districtSchema = z.object({
  name: z.string(),
  seats: seatsSchema,
  unfilled: seatsSchema,
  lists: z.array(totalSchema.extend({ extraSeats: extraSeatsSchema.optional() })),
  tie: z.object({}).nullable(),
  ties: z.array(tieRecordSchema.omit({ among: true }).extend({ lists: z.array(z.string()) })),
  rounds: z.array(roundSchema),
});

export const stagedResultSchema = z.object({
  status: z.string(),
  districts: z.array(districtSchema),
  totals: z.array(totalSchema),
  openTies: z.array(z.unknown()),
  stages: z.array(stageSchema),
  divisors: z.object({ districts: divisorsSchema, lists: divisorsSchema }).optional(),
});

export type StagedResult = z.infer<typeof stagedResultSchema>;
export type StagedDistrict = z.infer<typeof districtSchema>;
export type ClaimedStage = z.infer<typeof stageSchema>;
export type ClaimedContestant = z.infer<typeof contestantSchema>;
export type ClaimedStageRound = z.infer<typeof roundSchema>;
export type ClaimedTie = z.infer<typeof tieRecordSchema>;
export type ExtraSeats = z.infer<typeof extraSeatsSchema>;

export const EXTRA_SEAT_KINDS = extraSeatsSchema.keyof().options;
