import { readNumber } from '../../forms/typed-numbers.ts';
import { ok, refuse, within, type Checked } from '../../core/problem.ts';
import { Findings } from './findings.ts';
import { districtColumn, textColumns } from './structure/names.ts';
import { cellAt, tableOf, type Column, type Table } from './structure/table.ts';
import { folded, meaningOf, says } from './words/words.ts';
import type { ImportedDistrict } from './read-sheet.ts';
import { columnLetter, excerpt, isFilled, textOf, type Source } from './sheet.ts';

/** `01` and `1` are the same district, and so are `Évora` and `EVORA`. */
export const districtKey = (name: string): string => folded(name).replace(/^0+(?=\d)/, '');

function seatsColumn({ columns }: Table): Column | undefined {
  const figures = columns.filter(({ holds }) => holds === 'figures');
  const worded = figures.filter(
    ({ label }) => meaningOf(label).has('seats') && !meaningOf(label).has('change', 'percent'),
  );
  const plain = worded.filter(({ label }) => meaningOf(label).plain);
  const filled = columns.filter(({ holds }) => holds !== 'nothing');
  const second =
    filled.length === 2 && !meaningOf(filled[1]?.label ?? '').has('votes', 'population', 'electorate')
      ? filled.slice(1)
      : [];
  return [worded, plain, second].find((tier) => tier.length === 1)?.[0];
}

/** The column that names the most of the districts, since a file of seats may give both their numbers and their names. */
function namesColumn(table: Table, seats: Column, wanted: ReadonlySet<string>): Column | undefined {
  const headed = districtColumn(table);
  const candidates = [
    ...(headed ? [headed] : []),
    ...textColumns(table),
    ...table.columns.filter(({ index, label }) => index === 0 || says(label, 'id', 'district')),
  ].filter((column) => column !== seats);
  const matches = candidates.map(
    ({ cells }) => new Set(cells.map((cell) => districtKey(textOf(cell))).filter((key) => wanted.has(key))).size,
  );
  return candidates[matches.indexOf(Math.max(...matches))];
}

function seatsIn(table: Table, seats: Column, names: Column): Checked<Map<string, { name: string; seats: number }>> {
  const found = new Map<string, { name: string; seats: number }>();
  let stated: { row: number; seats: number } | undefined;
  for (const row of table.figured) {
    const name = textOf(cellAt(table, row, names.index));
    const cell = cellAt(table, row, seats.index);
    if (!isFilled(cell)) continue;
    const place = { sheet: table.sheet.name, row: row + 1, column: columnLetter(seats.index) };
    const read = within(place, readNumber(textOf(cell).replace(/[.,]0{1,2}$/, ''), 0));
    if (!read.ok) return read;
    if (name === '' || says(name, 'total')) stated = { row: row + 1, seats: Number(read.value) };
    else if (found.has(districtKey(name))) return refuse('problems:repeated', place, { name: excerpt(name) });
    else found.set(districtKey(name), { name, seats: Number(read.value) });
  }
  const summed = [...found.values()].reduce((total, district) => total + district.seats, 0);
  return stated && stated.seats !== summed
    ? refuse('import:seats.totalDiffers', { row: stated.row }, { stated: stated.seats, summed })
    : ok(found);
}

/** Gives each district the seats that a second table has for it. */
export function withSeatsFrom(
  source: Source,
  districts: readonly ImportedDistrict[],
  findings: Findings,
): Checked<ImportedDistrict[]> {
  const tables = source.sheets.filter(({ hidden }) => !hidden).map((sheet) => tableOf(sheet, {}, new Findings()));
  const usable = tables.filter(seatsColumn);
  const table =
    usable.find(
      (each) =>
        meaningOf(seatsColumn(each)?.label ?? '').has('seats') &&
        !each.columns.some(({ label }) => says(label, 'votes')),
    ) ?? usable[0];
  const seats = table && seatsColumn(table);
  const wanted = new Set(districts.map(({ name }) => districtKey(name)));
  const names = table && seats && namesColumn(table, seats, wanted);
  if (!table || !seats || !names) return refuse('import:seats.notFound');
  const found = seatsIn(table, seats, names);
  if (!found.ok) return found;
  const unused = [...found.value].filter(([key]) => !wanted.has(key)).map(([, { name }]) => excerpt(name));
  if (unused.length > 0) findings.warn('seats.unused', {}, { count: unused.length, names: unused.slice(0, 10) });
  // A district that the file does not name is left without seats, so that a misspelt name is noticed.
  return ok(districts.map((district) => ({ ...district, seats: found.value.get(districtKey(district.name))?.seats })));
}
