import { at } from '../at.ts';
import type { IdentifiedDecision } from '../count/identify.ts';
import type { Method, TieRule } from '../count/schema.ts';
import { ok, type Checked } from '../problem.ts';
import type { Claim, Contestant, Round, Tie, TieRecord, TieStep } from '../result/result.ts';
import { applyDecision, applyRules, positionsOf, type Tied } from './ties.ts';

// A contest is the unit of every count: some seats shared among some contestants by one method. It does not know
// whether its contestants are lists, links of lists, or one list's districts. As in a result, `list` is a position
// among the contestants.

export interface ContestTerms {
  /** What the seats belong to, such as a district. The randomised method draws its points from this name. */
  readonly name: string;
  /** All its seats, including those that the contestants start with. */
  readonly seats: number;
  readonly contestants: readonly Contestant[];
  readonly method: Method;
  /** The decimal places of the votes. */
  readonly decimals: number;
  readonly tieRules: readonly TieRule[];
  /** They are used in order. Whether any are left over is for the caller to see. */
  readonly decisions: readonly IdentifiedDecision[];
}

/**
 * The seats of a contest while they are being given out. A method only says whose claim is best. The contest keeps the
 * rounds and settles ties, in the same way for every method.
 */
export class Contest {
  readonly name: string;
  readonly contestants: readonly Contestant[];
  readonly tieRules: readonly TieRule[];
  /** By contestant, the seats that it holds so far. */
  readonly held: number[];
  readonly rounds: Round[] = [];
  readonly ties: TieRecord[] = [];
  /** The tie that stopped the contest. */
  openTie: Tie | null = null;
  seatsLeft: number;
  readonly #unusedDecisions: IdentifiedDecision[];

  constructor({ name, seats, contestants, tieRules, decisions }: Omit<ContestTerms, 'method' | 'decimals'>) {
    this.name = name;
    this.contestants = contestants;
    this.tieRules = tieRules;
    this.held = contestants.map(({ startSeats }) => startSeats);
    this.seatsLeft = this.held.reduce((left, held) => left - held, seats);
    this.#unusedDecisions = [...decisions];
  }

  get isOpen(): boolean {
    return this.seatsLeft > 0 && this.openTie === null;
  }

  claimOf(list: number): Claim {
    return { list, held: at(this.held, list) };
  }

  /** Gives seats that need no round, such as whole quotas. */
  grant(list: number, seats: number): void {
    this.held[list] = at(this.held, list) + seats;
    this.seatsLeft -= seats;
  }

  playRound(round: Round): void {
    this.rounds.push(round);
    this.grant(round.list, 1);
  }

  /**
   * Gives a seat to each of the leaders, who share the best claim and are in ballot order, or settles their tie when
   * they outnumber the seats left. `nextBest` has the best claim below theirs.
   */
  award(leaders: readonly number[], nextBest: number | null): Checked<null> {
    if (leaders.length > this.seatsLeft) return this.#settleTie(leaders);
    const won = leaders.length === 1 ? 'outright' : 'equal';
    for (const [place, list] of leaders.entries()) {
      const runnerUp = leaders[place + 1] ?? nextBest;
      this.#seat(list, runnerUp, won);
    }
    return ok(null);
  }

  /** These contestants as a tie rule sees them, while they hold the seats in `held`. */
  tiedAmong(lists: readonly number[], held: readonly number[]): Tied[] {
    return lists.map((position) => {
      const { id, name, votes } = at(this.contestants, position);
      return { position, id, name, votes, held: at(held, position) };
    });
  }

  /** Puts a tie to the rules and then to the next decision, and leaves open what they do not settle. Seats nobody. */
  decide(tied: readonly Tied[], seats: number, rules: readonly TieRule[]): Checked<readonly TieStep[]> {
    const { steps, stillTied, openSeats } = applyRules(rules, tied, seats);
    if (openSeats === 0) return ok(steps);
    const decision = this.#unusedDecisions.shift();
    if (!decision) {
      this.openTie = { lists: positionsOf(stillTied), seats: openSeats };
      return ok(steps);
    }
    const decided = applyDecision(decision, stillTied, openSeats);
    return decided.ok ? ok([...steps, decided.value]) : decided;
  }

  /** Settles a tie for some of the seats, and keeps its record. Seats nobody. */
  settle(tied: readonly Tied[], seats: number, rules: readonly TieRule[]): Checked<readonly TieStep[]> {
    const steps = this.decide(tied, seats, rules);
    if (steps.ok)
      this.ties.push({ lists: positionsOf(tied), seats, round: this.rounds.length + 1, steps: steps.value });
    return steps;
  }

  #seat(list: number, runnerUp: number | null, won: Round['won']): void {
    const runnerUpClaim = runnerUp === null ? null : this.claimOf(runnerUp);
    this.playRound({ list, held: at(this.held, list), runnerUp: runnerUpClaim, won });
  }

  #settleTie(lists: readonly number[]): Checked<null> {
    const steps = this.settle(this.tiedAmong(lists, this.held), this.seatsLeft, this.tieRules);
    if (!steps.ok) return steps;
    const winners = new Set(steps.value.flatMap((step) => step.winners));
    const firstLoser = lists.find((list) => !winners.has(list)) ?? null;
    for (const winner of winners) this.#seat(winner, firstLoser, 'tie');
    return ok(null);
  }
}
