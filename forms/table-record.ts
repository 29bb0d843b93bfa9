import { z } from 'zod';

/**
 * The table that a count's votes were read from. It is kept beside the count and never in it, so that two offices with
 * the same figures get the same fingerprint, whatever their files were called.
 */
export const tableRecordSchema = z.object({
  /** The file's name, without its folder. */
  name: z.string().max(1000),
  sha256: z.string().regex(/^[\da-f]{64}$/),
  /** The totals that the votes agreed with when they were read: the table's own, the paper record's, both or neither. */
  checkedAgainst: z.array(z.enum(['table', 'paper'])).max(2),
  /** Set if a list or its votes were changed afterwards, so that those totals no longer vouch for the count. */
  isEdited: z.boolean().optional(),
});

export type TableRecord = z.infer<typeof tableRecordSchema>;
