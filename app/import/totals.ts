import { pointed } from '../../core/numbers/decimal.ts';
import { sum } from '../../core/numbers/ratio.ts';
import type { Values } from '../../core/problem.ts';
import { placeOf, type Entry } from './entries.ts';
import type { Figure } from './figures.ts';
import { answer } from './findings.ts';
import { isVotesRole, type Layout, type Mapping } from '../../core/import/mapping.ts';
import type { Table } from './plan/table.ts';
import { excerpt } from './sheet.ts';
import type { Tally } from './tally.ts';

interface Sums {
  readonly valid: bigint;
  readonly blank: bigint;
  readonly invalid: bigint;
}

function sumsOf(tallies: readonly Tally[]): Sums {
  return {
    valid: sum(tallies.map(({ lists }) => sum(Array.from(lists.values(), ({ votes }) => votes)))),
    blank: sum(tallies.map(({ amounts }) => amounts.blank ?? 0n)),
    invalid: sum(tallies.map(({ amounts }) => amounts.invalid ?? 0n)),
  };
}

/** Laws differ on whether blank ballots are valid, and a bare "Total" may count every ballot. */
const meaningsOf = ({ valid, blank, invalid }: Sums): bigint[] => [
  valid,
  valid + blank,
  valid + invalid,
  valid + blank + invalid,
];

function difference({ entry, value }: Figure, summed: bigint, { mapping }: Table): Values {
  const spell = (units: bigint): string => pointed(units, mapping.voteDecimals ?? 0);
  const gap = value > summed ? value - summed : summed - value;
  return { name: excerpt(entry.name), decimalStated: spell(value), decimalSum: spell(summed), decimalGap: spell(gap) };
}

/** The mapping that gives another role to the row or the column on which a total stands. */
function recast(entry: Entry, isColumn: boolean, role: 'votes' | 'ignore'): Mapping {
  return isColumn ? { columns: { [`#${entry.column + 1}`]: role } } : { rows: { [`#${entry.row + 1}`]: role } };
}

function checkDistrict(tally: Tally, overall: Sums, table: Table, layout: Layout): void {
  const { findings, mapping } = table;
  const sums = sumsOf([tally]);
  const cast = sums.valid + sums.blank + sums.invalid;
  const subtotals = tally.totals.length > 1 ? [sums.blank + sums.invalid] : null;
  for (const stated of tally.totals) {
    const { entry, value, run } = stated;
    if (value === sums.valid && entry.role === 'total') tally.declared.valid ??= value;
    else if (value === cast) tally.declared.cast ??= value;
    if (meaningsOf(sums).includes(value) || (subtotals && [run, ...subtotals].includes(value))) continue;
    if (layout === 'lists-down' && meaningsOf(overall).includes(value)) continue;
    const place = { ...placeOf(entry), ...(tally.name !== '' && { district: tally.name }) };
    // Ballots may go missing between the voter and the box, and a table may not give the invalid ones.
    if (entry.role === 'cast' && value > sums.valid)
      findings.warn('castDiffers', place, difference(stated, cast, table));
    else if (mapping.mismatches === 'keep') {
      tally.declared[entry.role === 'cast' ? 'cast' : 'valid'] = value;
      findings.warn('totalKept', place, difference(stated, sums.valid, table));
    } else {
      const isColumn = layout === 'lists-across' || entry.repeated === true;
      findings.ask('totalDiffers', place, difference(stated, sums.valid, table), [
        answer('ignore', recast(entry, isColumn, 'ignore')),
        answer('keepTotal', { mismatches: 'keep' }),
        ...(entry.repeated ? [] : [answer('list', recast(entry, isColumn, 'votes'))]),
      ]);
    }
  }
  tally.declared.electorate = tally.amounts.electorate;
}

/** A total over districts is that of them all, or of those since the total before it. */
function checkOverall(figures: readonly Figure[], overall: Sums, table: Table, layout: Layout): void {
  const keyOf = ({ role, name }: Entry): string => (isVotesRole(role) ? `list ${name}` : `${role} ${name}`);
  const all = new Map<string, bigint>();
  const run = new Map<string, bigint>();
  const add = (sums: Map<string, bigint>, { entry, value }: Figure): void =>
    void sums.set(keyOf(entry), (sums.get(keyOf(entry)) ?? 0n) + value);
  for (const figure of figures) if (figure.entry.district !== null) add(all, figure);
  for (const figure of figures) {
    const { entry, value } = figure;
    if (entry.district !== null) {
      add(run, figure);
      continue;
    }
    const summed = all.get(keyOf(entry)) ?? (entry.role === 'total' ? overall.valid : 0n);
    const agrees =
      value === summed ||
      value === run.get(keyOf(entry)) ||
      (entry.role === 'total' && meaningsOf(overall).includes(value));
    run.delete(keyOf(entry));
    if (agrees) continue;
    const values = difference(figure, summed, table);
    if (table.mapping.mismatches === 'keep' || !(isVotesRole(entry.role) || entry.role === 'total'))
      table.findings.warn('overallDiffers', placeOf(entry), values);
    else
      table.findings.ask('overallDiffers', placeOf(entry), values, [
        answer('ignore', recast(entry, layout === 'districts-across', 'ignore')),
      ]);
  }
}

/** Checks every total that the table states, and keeps those of each district as its declared totals. */
export function checkTotals(tallies: readonly Tally[], figures: readonly Figure[], table: Table, layout: Layout): void {
  const overall = sumsOf(tallies);
  for (const tally of tallies) checkDistrict(tally, overall, table, layout);
  if (figures.some(({ entry }) => entry.district === null)) checkOverall(figures, overall, table, layout);
}
