import type { Rules } from '../../../core/count/schema.ts';
import type { Table } from '../structure/table.ts';
import type { Plan } from './plan.ts';

// Under some systems, the seats in a table are not the seats that its districts have to fill.

function without(plan: Plan, roles: readonly string[]): Plan {
  return {
    ...plan,
    columns: plan.columns.map((role) => (roles.includes(role) ? 'ignore' : role)),
    rows: plan.rows.map((row) => (roles.includes(row.role) ? { ...row, role: 'ignore' } : row)),
    entries: plan.entries.filter(({ role }) => !roles.includes(role)),
  };
}

/** Seats won may include overhang or levelling seats. Beside constituency wins, they may be the list seats alone. */
function maySeatsWonDiffer({ columns, mapping }: Table, rules: Rules | undefined): boolean {
  const isChosen = [mapping.columns, mapping.rows].some((roles = {}) => Object.values(roles).includes('seatsWon'));
  const hasWins = columns.some(({ given }) => given === 'constituencyWins');
  const mayAddSeats = rules?.overhang !== undefined || rules?.levelling !== undefined;
  return !isChosen && (hasWins || mayAddSeats || rules?.majority?.rule === 'add-seats');
}

export function withoutUnusedSeats(plan: Plan, table: Table, rules: Rules | undefined): Plan {
  const isTopDown = rules?.topDown !== undefined;
  if (!isTopDown && !maySeatsWonDiffer(table, rules)) return plan;
  const reduced = without(plan, isTopDown ? ['seats', 'seatsWon'] : ['seatsWon']);
  const hadSeats = reduced.entries.length < plan.entries.length;
  if (hadSeats) table.findings.warn(isTopDown ? 'seats.topDown' : 'seats.wonNotAdded', {});
  return reduced;
}
