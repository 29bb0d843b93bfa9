import { at } from '../../core/at.ts';
import { parsePartOfCount } from '../../core/count/parse.ts';
import type { Path } from '../../core/count/place.ts';
import { districtSchema, type Count, type Rules } from '../../core/count/schema.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import type { Problem } from '../../core/problem.ts';
import { Cells, trimmed } from './cells.ts';
import {
  DECLARED_FIELDS,
  DISTRICT_FIELDS,
  filledIn,
  hasText,
  LIST_FIELDS,
  readFields,
  type Declared,
} from './fields.ts';
import { BARE_COUNT } from './read-rules.ts';
import type { DraftDistrict, DraftList } from './schema.ts';

export interface DistrictReading {
  /** The district as a count of its own, if it can be read. Votes not typed yet are 0 here, and among the problems. */
  readonly alone: Count | null;
  /** The draft's row for each list. Rows with nothing in them are skipped. */
  readonly rows: readonly number[];
  /** Their paths start inside the district, and count rows as the draft does. */
  readonly problems: readonly Problem[];
}

export const isEmptyRow = (list: DraftList): boolean => !hasText(LIST_FIELDS, list);

/** Those of the paper record's totals that can be read. */
export function declaredIn(district: DraftDistrict, decimals: number): Declared | undefined {
  const data = readFields(DECLARED_FIELDS, district, new Cells(decimals), ['declared']);
  return districtSchema.shape.declared.safeParse(data).data;
}

function districtData(district: DraftDistrict, rows: readonly number[], rules: Rules, cells: Cells): object {
  // Seats that were typed before the count became top-down are kept in the draft, and not read.
  const ownFields = rules.topDown ? { ...district, seats: '' } : district;
  const declared = readFields(DECLARED_FIELDS, district, cells, ['declared']);
  const declaresAnything = Object.keys(declared).length > 0;
  return filledIn({
    ...readFields(DISTRICT_FIELDS, ownFields, cells, []),
    declared: declaresAnything ? declared : undefined,
    lists: rows.map((row) => readFields(LIST_FIELDS, at(district.lists, row), cells, ['lists', row])),
  });
}

/** A decision names its district, so there are none until the district has a name. */
function decisionsData({ name, decisions = [] }: DraftDistrict): object[] {
  const district = trimmed(name);
  if (district === undefined) return [];
  return decisions.map((decision) => ({ district, ...decision }));
}

/** From a path in the count of one district to the same field in the draft. */
function draftPath(path: Path, rows: readonly number[]): Path {
  if (path[0] !== 'districts') return path;
  const insideDistrict = path.slice(2);
  const [field, position, ...insideList] = insideDistrict;
  const isInList = field === 'lists' && typeof position === 'number';
  return isInList ? ['lists', at(rows, position), ...insideList] : insideDistrict;
}

/** The list that a path in the draft leads into: its name, or the number of its row while it has none. */
function listAt([field, row]: Path, district: DraftDistrict): string | number | undefined {
  if (field !== 'lists' || typeof row !== 'number') return undefined;
  return trimmed(at(district.lists, row).name) ?? row + 1;
}

export function readDistrict(district: DraftDistrict, rules: Rules): DistrictReading {
  const cells = new Cells(decimalsOf(rules));
  const rows = district.lists.flatMap((list, row) => (isEmptyRow(list) ? [] : [row]));
  const count = parsePartOfCount({
    ...BARE_COUNT,
    rules,
    districts: [districtData(district, rows, rules, cells)],
    decisions: decisionsData(district),
  });

  const placed = (found: Problem, path: Path): Problem => ({
    ...found,
    place: { district: trimmed(district.name), list: listAt(path, district), path },
  });
  const refused = count.ok ? [] : count.problems;
  const cellProblems = cells.problems.map((found) => placed(found, found.place.path ?? []));
  const countProblems = refused.map((found) => placed(found, draftPath(found.place.path ?? [], rows)));
  const isReadable = count.ok && cellProblems.every(({ code }) => code === 'problems:missing');
  return { alone: isReadable ? count.value : null, rows, problems: [...cellProblems, ...countProblems] };
}
