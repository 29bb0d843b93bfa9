import { at } from '../../core/at.ts';
import { cellId, contestantId } from '../../core/count/names.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { pointed } from '../../core/numbers/decimal.ts';
import type { Checked } from '../../core/problem.ts';
import { resultJson } from '../../core/result/json.ts';
import { openTiesOf } from '../../core/result/open-ties.ts';
import type { DistrictResult, Result } from '../../core/result/result.ts';
import { EXTRA_SEAT_KINDS } from '../../core/result/stages.ts';
import type { Wording } from '../../locales/wording.ts';
import { csvText } from '../files/csv.ts';
import { jsonText } from '../files/json.ts';
import { writeWhole } from '../files/write.ts';

export const EXPORT_KINDS = ['csv', 'json'] as const;
export type ExportKind = (typeof EXPORT_KINDS)[number];

/** Tells whether a list in a district is in an open tie: itself, through its link, or over the whole election. */
function tiedIn(result: Result): (district: DistrictResult, list: number) => boolean {
  const tiedNames = openTiesOf(result).flatMap(({ district, among }) =>
    among.map((name) => (district !== undefined && typeof name === 'string' ? { district, list: name } : name)),
  );
  const tied = new Set(tiedNames.map(contestantId));
  return (district, list) => {
    const { id } = at(district.lists, list);
    return tied.has(id) || tied.has(cellId(district.id, id)) || (district.tie?.lists.includes(list) ?? false);
  };
}

/**
 * One row for each district and list, and no totals, so that a spreadsheet's own sums come out right. A count in
 * several stages has a further column for each kind of extra seat that it gave.
 */
export function resultCsv(result: Result, w: Wording): string {
  const { count, districts } = result;
  const isTied = tiedIn(result);
  const everyList = districts.flatMap(({ lists }) => lists);
  const kinds = EXTRA_SEAT_KINDS.filter((kind) => everyList.some(({ extraSeats }) => extraSeats?.[kind]));
  const headings = ['district', 'list', 'votes', 'seats', 'status'].map((column) => w.t(`import:export.${column}`));
  const rows = districts.flatMap((district) =>
    district.lists.map(({ name, votes, seats, standing, extraSeats }, list) => [
      district.name,
      name,
      { decimal: pointed(votes, decimalsOf(count.rules)) },
      seats,
      w.t(isTied(district, list) ? 'import:export.tied' : `import:export.standing.${standing}`),
      ...kinds.map((kind) => extraSeats?.[kind] ?? 0),
    ]),
  );
  return csvText([[...headings, ...kinds.map((kind) => w.t(`stages:export.${kind}`))], ...rows]);
}

export const writeResult = (file: string, kind: ExportKind, result: Result, w: Wording): Promise<Checked<null>> =>
  writeWhole(file, kind === 'csv' ? resultCsv(result, w) : jsonText(resultJson(result)));
