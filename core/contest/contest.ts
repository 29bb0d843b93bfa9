import { at } from '../at.ts';
import type { Decision, TieRule } from '../count/schema.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { Claim, Entrant, Round, Tie, TieRecord, TieStep } from '../result/result.ts';
import { applyDecision, applyRules, type TiedList } from './ties.ts';

export interface ContestTerms {
  /** The district's name. */
  readonly name: string;
  readonly seats: number;
  readonly entrants: readonly Entrant[];
  readonly tieRules: readonly TieRule[];
  /** This district's decisions, which are used in order. */
  readonly decisions: readonly Decision[];
}

/**
 * The seats of one district while they are being given out. A method only says whose claim is best; the contest
 * keeps the rounds and settles ties, in the same way for every method.
 */
export class Contest {
  readonly name: string;
  readonly entrants: readonly Entrant[];
  readonly held: number[];
  readonly rounds: Round[] = [];
  readonly ties: TieRecord[] = [];
  /** The tie that stopped the contest. */
  openTie: Tie | null = null;
  seatsLeft: number;
  readonly tieRules: readonly TieRule[];
  readonly #decisions: Decision[];

  constructor({ name, seats, entrants, tieRules, decisions }: ContestTerms) {
    this.name = name;
    this.entrants = entrants;
    this.held = entrants.map((entrant) => entrant.startSeats);
    this.seatsLeft = this.held.reduce((left, held) => left - held, seats);
    this.tieRules = tieRules;
    this.#decisions = [...decisions];
  }

  get isOpen(): boolean {
    return this.seatsLeft > 0 && this.openTie === null;
  }

  get hasUnusedDecision(): boolean {
    return this.#decisions.length > 0;
  }

  claimOf(list: number): Claim {
    return { list, held: at(this.held, list) };
  }

  /** Gives seats that need no round, such as whole quotas. */
  grant(list: number, seats: number): void {
    this.held[list] = at(this.held, list) + seats;
    this.seatsLeft -= seats;
  }

  /**
   * Gives a seat to each of the lists that share the best claim, which are in ballot order, or settles the tie when
   * they outnumber the seats. `nextBest` is the list with the best claim below theirs.
   */
  award(leaders: readonly number[], nextBest: number | null, seats: number = this.seatsLeft): Checked<null> {
    if (leaders.length > seats) return this.#settle(leaders, seats);
    leaders.forEach((list, position) =>
      this.#seat(list, leaders[position + 1] ?? nextBest, leaders.length === 1 ? 'outright' : 'equal'),
    );
    return ok(null);
  }

  play(round: Round): void {
    this.rounds.push(round);
    this.grant(round.list, 1);
  }

  tiedLists(lists: readonly number[], held: readonly number[]): TiedList[] {
    return lists.map((list) => {
      const { name, votes } = at(this.entrants, list);
      return { list, name, votes, held: at(held, list) };
    });
  }

  /** Puts a tie to the rules and then to the next decision, and leaves open what they do not settle. Seats nobody. */
  decide(lists: readonly TiedList[], seats: number, rules: readonly TieRule[]): Checked<TieStep[]> {
    const { steps, tied, open } = applyRules(rules, lists, seats);
    if (open === 0) return ok(steps);
    const decision = this.#decisions.shift();
    if (decision) {
      const decided = applyDecision(decision, tied, open);
      return decided.ok ? ok([...steps, decided.value]) : decided;
    }
    this.openTie = { lists: tied.map(({ list }) => list), seats: open };
    return ok(steps);
  }

  #seat(list: number, runnerUp: number | null, won: Round['won']): void {
    this.play({ list, held: at(this.held, list), runnerUp: runnerUp === null ? null : this.claimOf(runnerUp), won });
  }

  #settle(lists: readonly number[], seats: number): Checked<null> {
    const steps = this.decide(this.tiedLists(lists, this.held), seats, this.tieRules);
    if (!steps.ok) return steps;
    this.ties.push({ lists, seats, round: this.rounds.length + 1, steps: steps.value });
    const winners = new Set(steps.value.flatMap((step) => step.winners));
    const rival = lists.find((list) => !winners.has(list)) ?? null;
    for (const list of winners) this.#seat(list, rival, 'tie');
    return ok(null);
  }
}

/** Opens a contest, unless the seats that lists start with are already too many. */
export function openContest(terms: ContestTerms): Checked<Contest> {
  const contest = new Contest(terms);
  if (contest.seatsLeft >= 0) return ok(contest);
  const values = { needed: terms.seats - contest.seatsLeft, seats: terms.seats };
  return refuse('problems:minimumOverSeats', { path: ['rules', 'minSeats'] }, values);
}
