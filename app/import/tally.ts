import { placeOf } from './entries.ts';
import type { Figure } from './figures.ts';
import { answer } from './findings.ts';
import { isVotesRole } from '../../core/import/mapping.ts';
import { leaveOut } from './plan/rows.ts';
import type { Table } from './plan/table.ts';
import { excerpt } from './sheet.ts';

export interface ListTally {
  votes: bigint;
  readonly first: Figure;
}

/** A total as the table states it, with the sum of the lists since the total before. */
export interface Stated extends Figure {
  readonly run: bigint;
}

type Amount = 'blank' | 'invalid' | 'seats' | 'seatsWon' | 'electorate';

/** The figures of one district, gathered. */
export interface Tally {
  readonly name: string;
  readonly lists: Map<string, ListTally>;
  readonly amounts: Partial<Record<Amount, bigint>>;
  readonly totals: Stated[];
  declared: { valid?: bigint; cast?: bigint; electorate?: bigint };
  run: bigint;
}

function addList(tally: Tally, figure: Figure, { mapping, findings }: Table): void {
  const { entry, value } = figure;
  const earlier = tally.lists.get(entry.name);
  tally.run += value;
  if (entry.name === '') {
    findings.ask('noListName', placeOf(entry), {}, [answer('ignore', leaveOut(entry.row))]);
  } else if (!earlier) tally.lists.set(entry.name, { votes: value, first: figure });
  else if (mapping.repeats === 'add') earlier.votes += value;
  else {
    const { row, column = '' } = placeOf(earlier.first.entry);
    const leave =
      row === entry.row + 1 ? { columns: { [`#${entry.column + 1}`]: 'ignore' as const } } : leaveOut(entry.row);
    const place = { ...placeOf(entry), ...(tally.name !== '' && { district: tally.name }) };
    findings.ask('repeated', place, { name: excerpt(entry.name), cell: `${column}${row}` }, [
      answer('add', { repeats: 'add' }),
      answer('ignore', leave),
    ]);
  }
}

/** `seen` has the first figure of each column that repeats a district's own figure on every row. */
function isEcho(figure: Figure, seen: Map<string, bigint>, { findings }: Table): boolean {
  const { entry, value } = figure;
  if (!entry.repeated) return false;
  const key = `${entry.role} ${entry.role === 'seats' ? '' : entry.column} ${entry.district}`;
  const first = seen.get(key);
  if (first === undefined) seen.set(key, value);
  else if (first !== value)
    findings.ask('differs', placeOf(entry), { decimalFirst: String(first), decimalValue: String(value) });
  return first !== undefined;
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

export function talliesOf(figures: readonly Figure[], table: Table): Tally[] {
  const tallies = new Map<string, Tally>();
  const seen = new Map<string, bigint>();
  for (const figure of figures) {
    const { district: name, role } = figure.entry;
    if (name === null || isEcho(figure, seen, table)) continue;
    const tally: Tally = tallies.get(name) ?? {
      name,
      lists: new Map(),
      amounts: {},
      totals: [],
      declared: {},
      run: 0n,
    };
    tallies.set(name, tally);
    if (role === 'votes' || role === 'excluded') addList(tally, figure, table);
    else if (role === 'total' || role === 'cast') {
      tally.totals.push({ ...figure, run: tally.run });
      tally.run = 0n;
    } else tally.amounts[role] = (role === 'seats' ? 0n : (tally.amounts[role] ?? 0n)) + figure.value;
  }
  const unnamed =
    tallies.size > 1 ? figures.find(({ entry }) => entry.district === '' && isVotesRole(entry.role)) : undefined;
  if (unnamed) table.findings.ask('noDistrictName', placeOf(unnamed.entry));
  checkSpellings([...tallies.keys()], table);
  return [...tallies.values()];
}
