import { at } from '../../../core/at.ts';
import type { Rules } from '../../../core/count/schema.ts';
import { problem } from '../../../core/problem.ts';
import { DETAIL_ROLES, type DetailRole, type Mapping, type Role } from '../../../forms/mapping.ts';
import { answer, type Answer, type Question } from '../findings.ts';
import { isPerDistrict } from '../plan/down-columns.ts';
import type { Plan } from '../plan/plan.ts';
import { excerpt, isFilled, textOf } from '../sheet.ts';
import { leaveOut, rowRolesOf } from '../structure/rows.ts';
import { selectorOf, type Column, type Table } from '../structure/table.ts';
import { detailNamedBy } from '../words/detail-words.ts';
import { folded } from '../words/words.ts';
import { listColumnsIn, placeOfHeading } from './columns.ts';

// Columns whose headings name links or constituency wins, and to which the mapping gives no role. A heading alone never
// changes a count: such a column is read or asked about if the rules use what it holds, or if it might be mistaken for
// the districts. Otherwise it is only pointed out.

export function detailsUsedBy(rules: Rules | undefined): DetailRole[] {
  if (rules?.links) return ['link', 'subLink'];
  const winsQualify = rules?.topDown !== undefined && rules.threshold?.orWins !== undefined;
  return rules?.overhang || winsQualify ? ['constituencyWins'] : [];
}

/** Linked lists need no rule to be counted as linked, so a column of links calls for its sub-links as a rule would. */
export function detailsNeeded(rules: Rules | undefined, { columns = {} }: Mapping): DetailRole[] {
  const hasLinks = Object.values(columns).includes('link');
  const used = detailsUsedBy(rules);
  return hasLinks && !used.includes('subLink') ? [...used, 'subLink'] : used;
}

interface Headed {
  readonly column: Column;
  readonly isPlain: boolean;
}

/** `Link` also heads the addresses of web pages. */
const holdsAddresses = ({ cells }: Column): boolean => cells.some((cell) => /:\/\/|^www\./.test(textOf(cell)));

function headedAs(role: DetailRole, { columns }: Table): Headed[] {
  if (columns.some(({ given }) => given === role)) return [];
  return columns.flatMap((column) => {
    const heading = column.given ? undefined : detailNamedBy(column.label);
    return heading?.role === role && !holdsAddresses(column) ? [{ column, isPlain: heading.isPlain }] : [];
  });
}

const takenAs = ({ index }: Column, plan: Plan): Role => plan.columns[index] ?? 'ignore';

/** The same figure beside every list of a district is how many constituencies it has, and not any list's wins. */
function isDistrictsOwnFigure(column: Column, table: Table, plan: Plan): boolean {
  const district = table.columns.find((each) => takenAs(each, plan) === 'district');
  return column.holds === 'figures' && column.cells.every(isFilled) && isPerDistrict(column, district);
}

/** The roles of the columns that the rules use, that are plainly headed, and that the plan has no other use for. */
export function rolesByHeading(table: Table, plan: Plan, rules: Rules | undefined): Record<string, DetailRole> {
  const roles: Record<string, DetailRole> = {};
  if (plan.layout === 'lists-across') return roles;
  for (const role of detailsNeeded(rules, table.mapping)) {
    // Where the districts go across, a column of wins may be those of all of them, or of one that was not asked for.
    if (role === 'constituencyWins' && plan.layout === 'districts-across') continue;
    const headed = headedAs(role, table);
    const isBeyondDoubt = ({ column, isPlain }: Headed): boolean =>
      isPlain &&
      takenAs(column, plan) === 'ignore' &&
      !(role === 'constituencyWins' && isDistrictsOwnFigure(column, table, plan));
    if (headed.length !== listColumnsIn(plan) || !headed.every(isBeyondDoubt)) continue;
    for (const { column } of headed) roles[`#${column.index + 1}`] = role;
  }
  return roles;
}

/** Figures under `Constituencies` may number the districts, or say how many of them each list won. */
function mayBeMistakenForDistricts(column: Column, table: Table, plan: Plan): boolean {
  if (takenAs(column, plan) !== 'district' || column.holds !== 'figures') return false;
  const names = table.columns.find((each) => takenAs(each, plan) === 'list' && each.holds === 'text');
  const lists = names?.cells.filter(isFilled).map(textOf) ?? [];
  const isEachListOnce = lists.length > 1 && new Set(lists).size === lists.length;
  return isEachListOnce && new Set(column.cells.filter(isFilled).map(textOf)).size > 1;
}

/** Whether a column is worth a word. `Alliance` over a list's votes, or over the only names there are, is not. */
function mayHoldDetails({ column, isPlain }: Headed, table: Table, plan: Plan, isInDoubt: boolean): boolean {
  const role = takenAs(column, plan);
  if (column.holds === 'nothing') return false;
  if (isPlain || mayBeMistakenForDistricts(column, table, plan)) return true;
  if (role === 'ignore' || role === 'seatsWon') return true;
  const hasOtherNames = table.columns.some((other) => other.holds === 'text' && takenAs(other, plan) === 'ignore');
  return role === 'list' && hasOtherNames && isInDoubt;
}

/** `columns` are one column, or the same column of every group. */
function questionAbout(role: DetailRole, columns: readonly Column[], table: Table, plan: Plan): Question {
  const first = at(columns, 0);
  const allAs = (roleOf: (column: Column) => Role): Mapping => ({
    columns: Object.fromEntries(columns.map((column) => [selectorOf(column, table.columns), roleOf(column)])),
  });
  const asTaken = allAs((column) => takenAs(column, plan));
  const keep: Answer = answer(takenAs(first, plan) === 'ignore' ? 'ignoreColumn' : 'asTaken', asTaken);
  const place = placeOfHeading(table, first);
  const name = excerpt(first.label);
  if (plan.layout === 'lists-across')
    return { problem: problem('import:detail.unreadable', place, { name }), answers: [keep] };
  const read = answer(
    role,
    allAs(() => role),
  );
  const ignore = answer(
    'ignoreColumn',
    allAs(() => 'ignore'),
  );
  const answers = takenAs(first, plan) === 'district' ? [read, ignore, keep] : [read, keep];
  return { problem: problem(`import:detail.unread.${role}`, place, { name }), answers };
}

/** Where the lists go across, their links or wins would stand in a row. */
function questionsAboutRows(role: DetailRole, { written, mapping }: Table): Question[] {
  const chosen = rowRolesOf(mapping);
  return written.rows.flatMap((cells, row) => {
    const name = textOf(cells.find(isFilled));
    const heading = detailNamedBy(name);
    const isChosen = chosen.has(`#${row + 1}`) || chosen.has(folded(name));
    if (heading?.role !== role || !heading.isPlain || isChosen) return [];
    const cause = problem('import:detail.unreadable', { row: row + 1 }, { name: excerpt(name) });
    return [{ problem: cause, answers: [answer('ignoreRow', leaveOut(row))] }];
  });
}

/** Asks about the headed columns that the rules use, and points out the others. */
export function reportUnreadDetails(table: Table, plan: Plan, rules: Rules | undefined): void {
  const { findings } = table;
  const hasQuestions = findings.questions.length > 0;
  for (const role of DETAIL_ROLES) {
    const isUsed = detailsNeeded(rules, table.mapping).includes(role);
    const headed = headedAs(role, table).filter((each) => mayHoldDetails(each, table, plan, isUsed || hasQuestions));
    const columns = headed.map(({ column }) => column);
    const standTogether = columns.length > 1 && (listColumnsIn(plan) > 1 || plan.layout === 'lists-across');
    const sets = standTogether
      ? [headedAs(role, table).map(({ column }) => column)]
      : columns.map((column) => [column]);
    const questions = [
      ...sets.map((set) => questionAbout(role, set, table, plan)),
      ...(plan.layout === 'lists-across' ? questionsAboutRows(role, table) : []),
    ];
    const isDistrictInDoubt = columns.some((column) => mayBeMistakenForDistricts(column, table, plan));
    for (const { problem: cause, answers } of questions) {
      if (isUsed || isDistrictInDoubt) findings.stop(cause, answers);
      else findings.suggest(cause, answers);
    }
  }
}
