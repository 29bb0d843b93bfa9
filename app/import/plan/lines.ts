import type { Mapping } from '../../../forms/mapping.ts';
import type { Place } from '../../../core/problem.ts';
import type { Figures } from '../arithmetic/figures.ts';
import type { Shape } from '../arithmetic/shapes.ts';
import { answer, type Answer, type Findings } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import { roleSaidBy, type LineRole } from '../words/line-names.ts';
import { meaningOf } from '../words/words.ts';

/**
 * Whatever its layout, a table is judged as places against series. A place is a district or a total of districts. A
 * series has one figure for each place: a list's votes, the ballots cast, a code. A line is either.
 */
export interface Line {
  readonly name: string;
  readonly figures: Figures;
  /** The role that the mapping gives it, or that the table's structure leaves no doubt of. */
  readonly given: LineRole | undefined;
  readonly isColumn: boolean;
  /** Whether it is unlike the lines of votes: before the column of names, or without the subheading that they have. */
  readonly standsApart: boolean;
  /** The cell that names it. */
  readonly at: Place;
  /** The mapping that would give it a role. */
  readonly as: (role: LineRole) => Mapping;
}

export interface Series extends Line {
  /** False for a column that describes the whole place, where the lists go down. */
  readonly mayBeList: boolean;
  /** Whether it is named in a column that is headed as the lists' names. */
  readonly isUnderListHeading?: boolean;
  /** Its subheading, such as `Votes`, where a name has several columns or rows. */
  readonly measure?: string;
  /** Whether the table's shares are shares of this figure, which shows it to be the whole and not a part. */
  readonly isBaseOfShares?: boolean;
  /** Whether it has no share, though the shares of the others make a whole without it. */
  readonly isOutsideShares?: boolean;
}

/** A subtotal has been found to be exactly the sum of some of the lists, and needs no other check. */
export type SeriesRole = LineRole | 'subtotal';

/** The questions about one line, which need only its name. */
export type RoleQuestion =
  | `mayBe${'Sum' | 'Total' | 'Blank' | 'Spoilt'}`
  | `shape.${Exclude<Shape, 'share'>}`
  | 'betweenTotals'
  | 'outsideTotal'
  | 'namedLikeFigure'
  | 'standsApart'
  | 'holdsEveryVote';

function answerAs(line: Line, role: LineRole, of: 'list' | 'district'): Answer {
  const isList = role === 'votes' || role === 'excluded';
  return answer(isList ? of : role, line.as(role));
}

/** Asks what a line is, with the likeliest role first. That role stands in until the question is answered. */
export function askRole(
  code: RoleQuestion,
  line: Line,
  roles: readonly [LineRole, ...LineRole[]],
  findings: Findings,
  of: 'list' | 'district' = 'list',
): LineRole {
  const answers = [...new Set(roles)].map((role) => answerAs(line, role, of));
  findings.ask(code, line.at, { name: excerpt(line.name) }, answers);
  return roles[0];
}

/**
 * Whether a word that may also be a name, such as `Blanco`, stands as blank or invalid ballots would: beside the other
 * of the two, laid out as that one is, and with no plainer word for the same thing elsewhere in the table.
 */
export function standsAsSpoilt(line: Series, said: LineRole, series: readonly Series[]): boolean {
  const position = series.indexOf(line);
  const partner = said === 'blank' ? 'invalid' : 'blank';
  const isPartner = (other: Series | undefined): boolean =>
    other !== undefined &&
    roleSaidBy(other.name) === partner &&
    other.isColumn === line.isColumn &&
    Boolean(other.measure) === Boolean(line.measure);
  const hasPartner = isPartner(series[position - 1]) || isPartner(series[position + 1]);
  return hasPartner && !isNamedPlainly(said, series);
}

export const isNamedPlainly = (role: LineRole, series: readonly Series[]): boolean =>
  series.some(({ name }) => roleSaidBy(name) === role && !meaningOf(name).isAlsoName);

/** The mapping that gives all these lines one role. */
export function allAs(lines: readonly Line[], role: LineRole): Mapping {
  const changes = lines.map((line) => line.as(role));
  const columns = changes.flatMap((change) => Object.entries(change.columns ?? {}));
  const rows = changes.flatMap((change) => Object.entries(change.rows ?? {}));
  return {
    ...(columns.length > 0 && { columns: Object.fromEntries(columns) }),
    ...(rows.length > 0 && { rows: Object.fromEntries(rows) }),
  };
}
