import { z } from 'zod';
import { LIMITS } from '../core/count/limits.ts';
import { ok, problem, refuseAll, type Checked, type Problem } from '../core/problem.ts';

export const MAPPING_FORMAT = 'seatwise.mapping/1';

export const LAYOUTS = ['lists-down', 'lists-across', 'districts-across'] as const;
export const SEPARATORS = ['tab', ';', '|', 'spaces', ','] as const;

/** What a row or a column of figures can be. */
const FIGURE_ROLES = [
  'votes',
  'excluded',
  'seats',
  'seatsWon',
  'blank',
  'invalid',
  'total',
  'cast',
  'electorate',
] as const;
/** What a column can say of a list besides its name and its votes. Each is named as the list's field in a count. */
export const DETAIL_ROLES = ['link', 'subLink', 'constituencyWins'] as const;
export const COLUMN_ROLES = ['list', 'shortName', 'district', ...FIGURE_ROLES, ...DETAIL_ROLES, 'ignore'] as const;
export const ROW_ROLES = [...FIGURE_ROLES, 'district', 'ignore'] as const;

const text = z.string().min(1).max(LIMITS.noteLength);

/** Every field overrules one thing that would otherwise be worked out from the table. */
export const mappingSchema = z.strictObject({
  format: z.literal(MAPPING_FORMAT).optional(),
  encoding: text.optional(),
  separator: z.enum(SEPARATORS).optional(),
  sheets: z.array(text).min(1).optional(),
  table: z.union([z.int().min(1), z.literal('all')]).optional(),
  headerRow: z.int().min(0).optional(),
  layout: z.enum(LAYOUTS).optional(),
  votes: text.optional(),
  columns: z.record(text, z.enum(COLUMN_ROLES)).optional(),
  rows: z.record(text, z.enum(ROW_ROLES)).optional(),
  only: z.array(text).min(1).optional(),
  noVotes: z.array(z.string().max(LIMITS.nameLength)).optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  voteDecimals: z.int().min(1).max(6).optional(),
  zeros: z.enum(['keep', 'omit']).optional(),
  repeats: z.literal('add').optional(),
  repeatedWins: z.enum(['add', 'once']).optional(),
  splitNumbers: z.literal('join').optional(),
  mismatches: z.literal('keep').optional(),
  seats: z.record(text, z.int().min(1).max(LIMITS.seatsPerDistrict)).optional(),
});

export type Mapping = Readonly<z.infer<typeof mappingSchema>>;
export type Layout = (typeof LAYOUTS)[number];
export type Separator = (typeof SEPARATORS)[number];
export type FigureRole = (typeof FIGURE_ROLES)[number];
export type DetailRole = (typeof DETAIL_ROLES)[number];
export type Role = (typeof COLUMN_ROLES)[number];
export type RowRole = (typeof ROW_ROLES)[number];

export const isFigureRole = (role: string): role is FigureRole => FIGURE_ROLES.some((each) => each === role);

export const isDetailRole = (role: string | undefined): role is DetailRole =>
  DETAIL_ROLES.some((each) => each === role);

/** A list's own figures, whether or not it may take seats. */
export const isVotesRole = (role: string | undefined): boolean => role === 'votes' || role === 'excluded';

function problemOfIssue(issue: z.core.$ZodIssue): Problem {
  const field = issue.path.join(' → ');
  if (issue.code === 'unrecognized_keys') return problem('problems:unknownField', {}, { field: issue.keys });
  if (issue.code === 'invalid_value') {
    return problem('import:mapping.notOneOf', {}, { field, allowed: issue.values.join(' ') });
  }
  if (field === '') return problem('import:mapping.notOne');
  return problem('import:mapping.badField', {}, { field });
}

export function parseMapping(data: unknown): Checked<Mapping> {
  const parsed = mappingSchema.safeParse(data);
  return parsed.success ? ok(parsed.data) : refuseAll(parsed.error.issues.map(problemOfIssue));
}

/** The later mapping wins, but adds to the earlier one's rows, columns, seats and marks. */
export const mergeMappings = (earlier: Mapping, later: Mapping): Mapping => ({
  ...earlier,
  ...later,
  ...(later.columns && { columns: { ...earlier.columns, ...later.columns } }),
  ...(later.rows && { rows: { ...earlier.rows, ...later.rows } }),
  ...(later.seats && { seats: { ...earlier.seats, ...later.seats } }),
  ...(later.noVotes && { noVotes: [...(earlier.noVotes ?? []), ...later.noVotes] }),
});
