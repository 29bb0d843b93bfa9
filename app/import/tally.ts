import { isVotesRole, type FigureRole } from '../../forms/mapping.ts';
import type { Figure } from './figures.ts';
import { answer, type Answer } from './findings.ts';
import { placeOf, type Entry, type Plan } from './plan/plan.ts';
import { excerpt, textOf } from './sheet.ts';
import { leaveOut } from './structure/rows.ts';
import type { Table } from './structure/table.ts';

export interface ListTally {
  votes: bigint;
  readonly first: Figure;
}

/** A total as the table states it, with the sum of the lists since the total before. */
export interface Stated extends Figure {
  readonly run: bigint;
}

export interface Ballots {
  valid: bigint;
  blank: bigint;
  invalid: bigint;
}

/** The ballots of a district, or of one of the rows that are added up to make it. */
export interface PlaceTally extends Ballots {
  readonly totals: Stated[];
  run: bigint;
}

type Amount = 'blank' | 'invalid' | 'seats' | 'seatsWon' | 'electorate';

/** The figures of one district, gathered. */
export interface Tally {
  readonly name: string;
  readonly lists: Map<string, ListTally>;
  readonly amounts: Partial<Record<Amount, bigint>>;
  readonly places: Map<number, PlaceTally>;
}

/** Leaving a line out is offered only where it is a copy of the first, so that no vote is lost with it. */
function answersToRepeat({ entry }: Figure, first: Entry, table: Table, plan: Plan): Answer[] {
  const { rows } = table.sheet;
  const isInOneRow = first.row === entry.row;
  const isCopy = isInOneRow
    ? table.figured.every((row) => textOf(rows[row]?.[entry.column]) === textOf(rows[row]?.[first.column]))
    : rows[entry.row]?.map(textOf).join('\n') === rows[first.row]?.map(textOf).join('\n');
  const withoutCopy = isInOneRow ? { columns: { [`#${entry.column + 1}`]: 'ignore' as const } } : leaveOut(entry.row);
  const isRepeatedPlace = plan.layout === 'lists-down' || (plan.layout === 'lists-across' && !isInOneRow);
  const answers = isRepeatedPlace ? plan.answersToRepeats() : [answer('add', { repeats: 'add' })];
  return isCopy ? [answer('copy', withoutCopy), ...answers] : [...answers];
}

/** Gathers figures by district, and asks about those that cannot be placed. */
class Tallies {
  readonly byName = new Map<string, Tally>();
  readonly #table: Table;
  readonly #plan: Plan;
  /** The first figure of each column that repeats a place's own figure on every row. */
  readonly #echoed = new Map<string, bigint>();
  #hasAskedOfRepeats = false;

  constructor(table: Table, plan: Plan) {
    this.#table = table;
    this.#plan = plan;
  }

  add(figure: Figure, district: string): void {
    const { entry, value } = figure;
    const { role } = entry;
    if (entry.repeatedIn && this.#isEcho(figure)) return;
    const tally: Tally = this.byName.get(district) ?? {
      name: district,
      lists: new Map(),
      amounts: {},
      places: new Map(),
    };
    this.byName.set(district, tally);
    const place: PlaceTally = tally.places.get(entry.place) ?? {
      valid: 0n,
      blank: 0n,
      invalid: 0n,
      run: 0n,
      totals: [],
    };
    tally.places.set(entry.place, place);

    if (role === 'votes' || role === 'excluded') {
      place.valid += value;
      place.run += value;
      this.#addList(tally, figure);
    } else if (role === 'total' || role === 'cast') {
      place.totals.push({ ...figure, run: place.run });
      place.run = 0n;
    } else {
      if (role === 'blank' || role === 'invalid') place[role] += value;
      tally.amounts[role] = role === 'seats' ? value : (tally.amounts[role] ?? 0n) + value;
    }
  }

  #isEcho({ entry, value }: Figure): boolean {
    const line: FigureRole | number = entry.role === 'seats' ? entry.role : entry.column;
    const key = `${line} ${entry.repeatedIn === 'place' ? entry.place : entry.district}`;
    const first = this.#echoed.get(key);
    if (first === undefined) this.#echoed.set(key, value);
    else if (first !== value) {
      this.#table.findings.ask('differs', placeOf(entry), { decimalFirst: String(first), decimalValue: String(value) });
    }
    return first !== undefined;
  }

  #addList(tally: Tally, figure: Figure): void {
    const { mapping, findings } = this.#table;
    const { entry, value } = figure;
    const earlier = tally.lists.get(entry.name);
    if (entry.name === '') {
      const isColumn = this.#plan.layout === 'lists-across';
      const asTotal = isColumn
        ? { columns: { [`#${entry.column + 1}`]: 'total' as const } }
        : { rows: { [`#${entry.row + 1}`]: 'total' as const } };
      findings.ask('noListName', placeOf(entry), {}, [answer('total', asTotal)]);
    } else if (!earlier) tally.lists.set(entry.name, { votes: value, first: figure });
    else if (mapping.repeats === 'add') earlier.votes += value;
    else if (!this.#hasAskedOfRepeats) {
      this.#hasAskedOfRepeats = true;
      const { row, column = '' } = placeOf(earlier.first.entry);
      const place = { ...placeOf(entry), ...(tally.name !== '' && { district: tally.name }) };
      const answers = answersToRepeat(figure, earlier.first.entry, this.#table, this.#plan);
      findings.ask('repeated', place, { name: excerpt(entry.name), cell: `${column}${row}` }, answers);
    }
  }
}

/** One district in two spellings would be counted as two, each with part of the votes. */
function checkSpellings(names: readonly string[], { findings }: Table): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\.$/, '')
      .replace(/^0+(?=\d)/, '');
    const other = seen.get(key);
    if (other !== undefined) findings.ask('twoSpellings', {}, { name: excerpt(name), other: excerpt(other) });
    seen.set(key, name);
  }
}

export function talliesOf(figures: readonly Figure[], table: Table, plan: Plan): Tally[] {
  const tallies = new Tallies(table, plan);
  for (const figure of figures) if (figure.entry.district !== null) tallies.add(figure, figure.entry.district);
  const unnamed = figures.find(({ entry }) => entry.district === '' && isVotesRole(entry.role));
  if (unnamed && tallies.byName.size > 1) table.findings.ask('noDistrictName', placeOf(unnamed.entry));
  checkSpellings([...tallies.byName.keys()], table);
  return [...tallies.byName.values()];
}
