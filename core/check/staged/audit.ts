import type { Count, StageName } from '../../count/schema.ts';
import { ok, type Checked } from '../../problem.ts';
import { identifyDecision, idOf, type IdentifiedDecision } from '../identity.ts';
import type { ClaimedStage, ExtraSeats, StagedResult } from './claimed.ts';
import { electionOf, groupBy, sumOfSeats, type Cell, type District, type Election } from './election.ts';

/** Either nothing was found wrong, or the objection. */
export type Verdict = Checked<null>;

export const CONFIRMED: Verdict = ok(null);

/** Confirms the items in order, and stops at the first objection, because each stage rests on those before it. */
export function confirmEach<Item>(items: Iterable<Item>, confirm: (item: Item) => Verdict): Verdict {
  for (const item of items) {
    const verdict = confirm(item);
    if (!verdict.ok) return verdict;
  }
  return CONFIRMED;
}

const queueName = (stage: StageName, district: string | undefined): string =>
  district === undefined ? stage : `${stage} ${idOf(district)}`;

/** How far the check has come: the stages and decisions that it has used up, and the seats that those stages gave. */
export class Audit {
  readonly election: Election;
  readonly result: StagedResult;
  private stagesTaken = 0;
  /** By stage and district, with the next decision last. */
  private readonly unusedDecisions = new Map<string, IdentifiedDecision[]>();
  private readonly seats = new Map<Cell, number>();
  private readonly extraSeats = new Map<Cell, ExtraSeats>();
  private readonly unfilled = new Map<District, number>();

  constructor(count: Count, result: StagedResult) {
    this.election = electionOf(count);
    this.result = result;
    const queues = groupBy(count.decisions ?? [], ({ stage = 'district', district }) => queueName(stage, district));
    for (const [name, decisions] of queues)
      this.unusedDecisions.set(name, decisions.map(identifyDecision).toReversed());
  }

  takeStage(): ClaimedStage | undefined {
    this.stagesTaken += 1;
    return this.result.stages[this.stagesTaken - 1];
  }

  hasStagesLeft(): boolean {
    return this.stagesTaken < this.result.stages.length;
  }

  takeDecision(stage: StageName, district: string | undefined): IdentifiedDecision | undefined {
    return this.unusedDecisions.get(queueName(stage, district))?.pop();
  }

  hasDecisionsLeft(): boolean {
    return [...this.unusedDecisions.values()].some((decisions) => decisions.length > 0);
  }

  seatsOf(cell: Cell): number {
    return this.seats.get(cell) ?? 0;
  }

  seatsOfAll(cells: readonly Cell[]): number {
    return sumOfSeats(cells.map((cell) => this.seatsOf(cell)));
  }

  setSeats(cell: Cell, seats: number): void {
    this.seats.set(cell, seats);
  }

  /** Sets the seats, and notes the gain or loss as extra seats of this kind. */
  changeSeats(cell: Cell, seats: number, kind: keyof ExtraSeats): void {
    this.markExtraSeats(cell, kind, seats - this.seatsOf(cell));
    this.setSeats(cell, seats);
  }

  extraSeatsOf(cell: Cell): ExtraSeats {
    return this.extraSeats.get(cell) ?? {};
  }

  markExtraSeats(cell: Cell, kind: keyof ExtraSeats, seats: number): void {
    if (seats !== 0) this.extraSeats.set(cell, { ...this.extraSeatsOf(cell), [kind]: seats });
  }

  unfilledIn(district: District): number {
    return this.unfilled.get(district) ?? 0;
  }

  setUnfilled(district: District, seats: number): void {
    this.unfilled.set(district, seats);
  }
}
