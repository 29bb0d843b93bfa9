import { decimalsOf } from '../../core/count/votes.ts';
import { pointed } from '../../core/numbers/decimal.ts';
import type { Checked } from '../../core/problem.ts';
import { resultJson } from '../../core/result/json.ts';
import type { Result } from '../../core/result/result.ts';
import type { Wording } from '../../locales/wording.ts';
import { csvText } from '../files/csv.ts';
import { jsonText } from '../files/json.ts';
import { writeWhole } from '../files/write.ts';

export const EXPORT_KINDS = ['csv', 'json'] as const;
export type ExportKind = (typeof EXPORT_KINDS)[number];

/** One row for each district and list, and no totals, so that a spreadsheet's own sums come out right. */
export function resultCsv({ count, districts }: Result, w: Wording): string {
  const headings = ['district', 'list', 'votes', 'seats', 'status'].map((column) => w.t(`import:export.${column}`));
  const rows = districts.flatMap((district) =>
    district.lists.map(({ name, votes, seats, standing }, list) => [
      district.name,
      name,
      { decimal: pointed(votes, decimalsOf(count.rules)) },
      seats,
      w.t(district.tie?.lists.includes(list) ? 'import:export.tied' : `import:export.standing.${standing}`),
    ]),
  );
  return csvText([headings, ...rows]);
}

export const writeResult = (file: string, kind: ExportKind, result: Result, w: Wording): Promise<Checked<null>> =>
  writeWhole(file, kind === 'csv' ? resultCsv(result, w) : jsonText(resultJson(result)));
