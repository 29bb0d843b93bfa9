import { at } from '../core/at.ts';
import { idOf, type Id } from '../core/count/names.ts';
import type { ListResult, PlayedContest, Result } from '../core/result/result.ts';
import {
  EXTRA_SEAT_KINDS,
  playedContestOf,
  type ContestStage,
  type ExtraSeats,
  type StageResult,
} from '../core/result/stages.ts';

/** The stages of one kind, such as every district's contest. */
export interface StageGroup {
  readonly kind: StageResult['kind'];
  readonly stages: readonly StageResult[];
}

/** The order in which the kinds of a district's own stages are counted, whichever district is the first to have one. */
const IN_DISTRICT_ORDER: readonly StageResult['kind'][] = [
  'bonus',
  'district',
  'link',
  'overhang',
  'last-seat',
  'freed',
];

/** In the order in which they are counted. */
export function stageGroups(stages: readonly StageResult[]): StageGroup[] {
  const byKind = new Map<StageResult['kind'], StageResult[]>(IN_DISTRICT_ORDER.map((kind) => [kind, []]));
  for (const stage of stages) {
    const group = byKind.get(stage.kind) ?? [];
    group.push(stage);
    byKind.set(stage.kind, group);
  }
  const groups = [...byKind].map(([kind, ofKind]) => ({ kind, stages: ofKind }));
  return groups.filter((group) => group.stages.length > 0);
}

/** The stages that followed the districts' own. */
export function stagesAcross({ stages = [], districts }: Result): readonly StageResult[] {
  const inDistricts = districts.reduce((total, district) => total + (district.stages?.length ?? 0), 0);
  return stages.slice(inDistricts);
}

/** A stage's contest for its tables. Where one list's seats are shared, each cell goes by its district. */
export function contestToShow(stage: ContestStage): PlayedContest {
  const contest = playedContestOf(stage);
  if (stage.list === undefined) return contest;
  const lists = contest.lists.map((list, position) => ({
    ...list,
    name: at(stage.contestants, position).cell?.district ?? list.name,
  }));
  return { ...contest, lists };
}

/** The extra seats of these lists together. Gains and losses of one kind offset each other. */
export function extraSeatsOf(lists: readonly ListResult[]): ExtraSeats {
  const sums = EXTRA_SEAT_KINDS.map((kind) => {
    const seats = lists.reduce((total, { extraSeats }) => total + (extraSeats?.[kind] ?? 0), 0);
    return [kind, seats] as const;
  });
  return Object.fromEntries(sums.filter(([, seats]) => seats !== 0));
}

/** By list, its extra seats over all districts. */
export function extraSeatsByList({ districts }: Result): Map<Id, ExtraSeats> {
  const cellsByList = new Map<Id, ListResult[]>();
  for (const cell of districts.flatMap(({ lists }) => lists.filter(({ extraSeats }) => extraSeats))) {
    const cells = cellsByList.get(cell.id) ?? [];
    cells.push(cell);
    cellsByList.set(cell.id, cells);
  }
  return new Map([...cellsByList].map(([id, cells]) => [id, extraSeatsOf(cells)]));
}

export interface CellGrid {
  readonly districts: readonly string[];
  readonly lists: readonly string[];
  /** The cell's position among the stage's contestants. Undefined where the list takes no part in that district. */
  readonly cellAt: (district: number, list: number) => number | undefined;
}

/** A stage's cells as districts against lists, each in the order of its first appearance. */
export function cellGridOf({ contestants }: StageResult): CellGrid {
  const districts = new Map<string, Map<Id, number>>();
  const lists = new Map<Id, string>();
  for (const [position, { cell }] of contestants.entries()) {
    if (!cell) continue;
    const list = idOf(cell.list);
    if (!lists.has(list)) lists.set(list, cell.list);
    const row = districts.get(cell.district) ?? new Map<Id, number>();
    districts.set(cell.district, row.set(list, position));
  }
  const rows = [...districts.values()];
  const listIds = [...lists.keys()];
  return {
    districts: [...districts.keys()],
    lists: [...lists.values()],
    cellAt: (district, list) => at(rows, district).get(at(listIds, list)),
  };
}
