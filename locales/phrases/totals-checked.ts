import type { Count } from '../../core/count/schema.ts';
import { problem, type Problem } from '../../core/problem.ts';
import type { TableRecord } from '../../forms/table-record.ts';

export interface TotalsChecked {
  /** Whether totals confirm all the votes. */
  readonly isConfirmed: boolean;
  readonly sentences: readonly Problem[];
}

/** Says whether the votes of a count, whose declared totals are known to agree, were checked against a total. */
export function totalsChecked({ districts }: Count, table: TableRecord | undefined): TotalsChecked {
  const declaring = districts.filter(
    ({ declared }) => declared?.valid !== undefined || declared?.cast !== undefined,
  ).length;
  const atImport = table && !table.isEdited ? table.checkedAgainst : [];
  const sentences = atImport.map((total) => problem(`signing:checkedAgainst.${total}`));
  if (sentences.length > 0) return { isConfirmed: true, sentences };
  if (declaring === districts.length) return { isConfirmed: true, sentences: [problem('signing:sumsAgree')] };
  const sentence =
    declaring === 0
      ? problem('signing:noTotals')
      : problem('signing:someTotals', {}, { n: declaring, total: districts.length });
  return { isConfirmed: false, sentences: [sentence] };
}
