import { at } from '../../core/at.ts';
import { parseCount } from '../../core/count/parse.ts';
import type { Path } from '../../core/count/place.ts';
import type { Count, District, Rules } from '../../core/count/schema.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import type { Problem } from '../../core/problem.ts';
import { Cells, filledIn, isEmpty, MISSING, ratioCell, shareCell, trimmed } from './cells.ts';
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

export const isEmptyRow = ({ name, votes, shortName, threshold, priorSeats, maxSeats, balance }: DraftList): boolean =>
  [name, votes, shortName, threshold, priorSeats, maxSeats, balance].every(isEmpty);

function listData(list: DraftList, row: number, decimals: number, cells: Cells): object {
  const path = (field: keyof DraftList): Path => ['lists', row, field];
  cells.require(list.votes, path('votes'));
  return filledIn({
    name: trimmed(list.name),
    votes: cells.number(list.votes, path('votes'), decimals) ?? 0,
    shortName: trimmed(list.shortName),
    colour: list.colour,
    threshold: shareCell(list.threshold),
    excluded: list.excluded || undefined,
    priorSeats: cells.number(list.priorSeats, path('priorSeats')),
    maxSeats: cells.number(list.maxSeats, path('maxSeats')),
    balance: ratioCell(list.balance),
  });
}

export const declaredIn = (
  district: DraftDistrict,
  decimals: number,
  cells = new Cells(),
): NonNullable<District['declared']> => ({
  valid: cells.number(district.valid, ['declared', 'valid'], decimals),
  cast: cells.number(district.cast, ['declared', 'cast'], decimals),
  electorate: cells.number(district.electorate, ['declared', 'electorate'], decimals),
});

function districtData(district: DraftDistrict, rows: readonly number[], decimals: number, cells: Cells): object {
  const declared = filledIn(declaredIn(district, decimals, cells));
  return filledIn({
    name: trimmed(district.name),
    seats: cells.number(district.seats, ['seats']) ?? (isEmpty(district.seats) ? undefined : 1),
    blank: cells.number(district.blank, ['blank'], decimals),
    invalid: cells.number(district.invalid, ['invalid'], decimals),
    declared: Object.keys(declared).length > 0 ? declared : undefined,
    lists: rows.map((row) => listData(at(district.lists, row), row, decimals, cells)),
  });
}

/** From a path in the count of one district to the same field in the draft. */
function draftPath(path: Path, rows: readonly number[]): Path {
  if (path[0] !== 'districts') return path;
  const [field, list, ...rest] = path.slice(2);
  return field === 'lists' && typeof list === 'number' ? [field, at(rows, list), ...rest] : path.slice(2);
}

export function readDistrict(district: DraftDistrict, rules: Rules): DistrictReading {
  const cells = new Cells();
  const name = trimmed(district.name);
  const rows = district.lists.flatMap((list, row) => (isEmptyRow(list) ? [] : [row]));
  const count = parseCount({
    ...BARE_COUNT,
    rules,
    districts: [districtData(district, rows, decimalsOf(rules), cells)],
    decisions:
      name === undefined ? [] : (district.decisions ?? []).map((decision) => ({ district: name, ...decision })),
  });

  const placed = (found: Problem, path: Path): Problem => {
    const row = path[0] === 'lists' ? path[1] : undefined;
    const list = typeof row === 'number' ? (trimmed(at(district.lists, row).name) ?? row + 1) : undefined;
    return { ...found, place: { district: name, list, path } };
  };
  const problems = [
    ...cells.problems.map((found) => placed(found, found.place.path ?? [])),
    ...(count.ok ? [] : count.problems.map((found) => placed(found, draftPath(found.place.path ?? [], rows)))),
  ];
  const isReadable = count.ok && cells.problems.every(({ code }) => code === MISSING);
  return { alone: isReadable ? count.value : null, rows, problems };
}
