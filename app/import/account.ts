import { problem, type Problem } from '../../core/problem.ts';
import { COLUMN_ROLES, isDetailRole, isVotesRole } from '../../forms/mapping.ts';
import { columnText } from './structure/table.ts';
import { areaText } from './structure/tables.ts';
import type { SheetReading } from './read-sheet.ts';
import { excerpt, isFilled, textOf } from './sheet.ts';

/** How many rows, columns or sheets one sentence names. */
const MOST_NAMED = 40;

type NamingKey = `leftOut.${'sheets' | 'tables' | 'rows' | 'columns'}`;

/** A sentence that names things, followed by one that counts the rest if there are too many. */
export function naming(code: NamingKey, names: readonly string[], sheet?: string): Problem[] {
  if (names.length === 0) return [];
  const place = sheet === undefined ? {} : { sheet };
  const named = problem(`import:${code}`, place, { count: names.length, names: names.slice(0, MOST_NAMED) });
  return names.length > MOST_NAMED
    ? [named, problem('import:leftOut.more', place, { count: names.length - MOST_NAMED })]
    : [named];
}

function rowText({ table }: SheetReading, index: number): string {
  const cells = table.written.rows[index]?.filter(isFilled).slice(0, 3) ?? [];
  return `${index + 1} “${excerpt(cells.map(textOf).join(' | '))}”`;
}

/** Every row and column that holds something and was not used. */
export function leftOutOf(reading: SheetReading, sheet?: string): Problem[] {
  const { table, plan, whole, otherTables } = reading;
  const above = [...table.sheet.rows.slice(0, table.header.start).entries()]
    .filter(([, row]) => row.some(isFilled))
    .map(([index]) => index);
  const wanted = plan.rows.filter(({ isUnwanted }) => !isUnwanted);
  const rows = [...above, ...wanted.filter(({ role }) => role === 'ignore').map(({ index }) => index)];
  const unwanted = { count: plan.rows.length - wanted.length, names: table.mapping.only ?? [] };
  const columns = table.columns.filter(
    ({ index, holds, label }) => plan.columns[index] === 'ignore' && (holds !== 'nothing' || label !== ''),
  );
  return [
    ...naming(
      'leftOut.tables',
      otherTables.map((area) => areaText(whole, area)),
      sheet,
    ),
    ...naming(
      'leftOut.rows',
      rows.map((index, position) => (position < MOST_NAMED ? rowText(reading, index) : '')),
      sheet,
    ),
    ...(unwanted.count > 0 ? [problem('import:leftOut.otherDistricts', {}, unwanted)] : []),
    ...naming('leftOut.columns', columns.map(columnText), sheet),
  ];
}

const TOLD = COLUMN_ROLES.filter((role) => role !== 'ignore');

/** What was taken as what, for those who have no preview. */
export function takenOf({ table, plan }: SheetReading): Problem[] {
  const byRole = TOLD.flatMap((role) => {
    const columns = table.columns.filter(({ index }) => plan.columns[index] === role).map(columnText);
    const rows = plan.rows.filter((row) => row.role === role && role !== 'votes');
    const labels = [
      ...new Set(rows.map(({ label, index }) => (label === '' ? String(index + 1) : `“${excerpt(label)}”`))),
    ];
    const many =
      (isVotesRole(role) || isDetailRole(role) || role === 'seatsWon' || role === 'list') && columns.length > 4;
    return [
      ...(many
        ? [
            problem(
              'import:taken.span',
              {},
              { role, count: columns.length, first: columns[0] ?? '', last: columns.at(-1) ?? '' },
            ),
          ]
        : []),
      ...(!many && columns.length > 0
        ? [problem('import:taken.columns', {}, { role, count: columns.length, names: columns })]
        : []),
      ...(labels.length > 0
        ? [problem('import:taken.rows', {}, { role, count: labels.length, names: labels.slice(0, MOST_NAMED) })]
        : []),
    ];
  });
  const hasGroups = plan.columns.filter((role) => role === 'list').length > 1;
  return [problem(hasGroups ? 'import:groups' : `import:layout.${plan.layout}`), ...byRole];
}
