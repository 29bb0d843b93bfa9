import { at } from '../../../core/at.ts';
import { isFigureRole, type Role } from '../../../forms/mapping.ts';
import { figureAt, sizeOf, type Figures } from '../arithmetic/figures.ts';
import { arePositions, areSpeltAsChanges, areSpeltAsShares, isRatio, keepFromRowToRow } from '../arithmetic/shapes.ts';
import { answer } from '../findings.ts';
import { isFigure, textOf } from '../sheet.ts';
import { gatheredBy, type NameColumns } from '../structure/names.ts';
import { columnsNamed, columnText, selectorOf, type Column, type Table } from '../structure/table.ts';
import { mayBeRealName } from '../words/line-names.ts';
import { meaningOf, roleOfWords, says, STATISTICS } from '../words/words.ts';

// Where the lists go down, this finds the column of votes and the column of seats.

const areAlike = (values: readonly number[]): boolean => values.every((value) => value === values[0]);

/**
 * Whether a column has one value in each district, as the district's own figures do when every row repeats them.
 * Most districts are enough, so that a slip in one is refused rather than changing what the column means.
 */
export function isPerDistrict({ figures }: Column, district: Column | undefined): boolean {
  const groups = gatheredBy(figures, district);
  const several = groups.filter((values) => values.length > 1);
  const alike = several.filter(areAlike);
  const hasZero = several.some((values) => values.includes(0));
  return (
    groups.length < figures.length &&
    (alike.length === several.length || (!hasZero && alike.length > several.length / 2))
  );
}

export const isPerPlace = (column: Column, district: Column | undefined): boolean =>
  keepFromRowToRow(column.figures) || isPerDistrict(column, district);

/** No list wins this many seats in one district. */
const TOO_MANY_SEATS = 500;

/** `Mandate` over such figures is a list's name. */
export function isTooLargeForSeats(name: string, { figures }: Column): boolean {
  return meaningOf(name).isOneWord && says(name, 'seats') && figures.some((figure) => figure > TOO_MANY_SEATS);
}

/** What its heading says of a column. `unknown` figures might be the votes, if no column says that it is. */
function roleOfHeading(column: Column, district: Column | undefined): Role | 'unknown' {
  const meaning = meaningOf(column.label);
  const isDatedVotes = meaning.has('votes') && meaning.has(...STATISTICS) && !meaning.has('percent');
  const role = isDatedVotes ? 'votes' : roleOfWords(meaning);
  if (column.holds !== 'figures' || meaning.has('change') || role === 'ignore') return 'ignore';
  if (role === 'votes') return role;
  if (isTooLargeForSeats(column.parts[0] ?? '', column) && !isPerDistrict(column, district)) return 'unknown';
  if (role === null && meaning.has('population')) return 'unknown';
  if (role === null && meaning.plain && meaning.has('variant')) return 'votes';
  if (role === null) return meaning.plain && meaning.has('id', 'list', 'district', 'area') ? 'ignore' : 'unknown';
  if (role === 'seats' || role === 'seatsWon') return isPerDistrict(column, district) ? role : 'seatsWon';
  return (role === 'total' || role === 'cast') && !isPerPlace(column, district) ? 'votes' : 'ignore';
}

/** For each row, the sum of a column over the row's district. */
function districtSums(figures: Figures, district: Column | undefined): Figures {
  let label = '';
  const labels = Array.from(figures, (_, row) => (label = textOf(district?.cells[row]) || label));
  const sums = new Map<string, number>();
  for (const [row, each] of labels.entries()) sums.set(each, (sums.get(each) ?? 0) + figureAt(figures, row));
  return Float64Array.from(labels, (each) => sums.get(each) ?? 0);
}

/** Whether the figures follow from the votes, as shares and seats do, or are a mere yes or no beside them. */
function followsFrom(column: Column, votes: Column, district: Column | undefined): boolean {
  const { figures } = column;
  const counts = votes.figures;
  const sums = districtSums(counts, district);
  if (figures.length > 2 && [sums, sums.map((sum) => sum / 2)].some((whole) => isRatio(figures, counts, whole)))
    return true;
  if (figures.length < 4 || sizeOf(figures) * 100 > sizeOf(counts)) return false;
  if (figures.every((figure) => !(figure > 1))) return true;
  const rows = [...figures.keys()].filter((row) => row > 0 && sums[row] === sums[row - 1]);
  const isContrary = (row: number): boolean =>
    (figureAt(figures, row) - figureAt(figures, row - 1)) * (figureAt(counts, row) - figureAt(counts, row - 1)) < 0;
  return rows.filter(isContrary).length <= rows.length / 8;
}

/** Whether each list has the same figure wherever it stands, as it has its number on the ballot paper. */
function isPerList({ figures }: Column, list: Column | undefined): boolean {
  const repeated = gatheredBy(figures, list).filter((values) => values.length > 1);
  return repeated.length > 1 && repeated.every(areAlike);
}

function mayHoldCounts({ cells, figures }: Column): boolean {
  const readable = figures.filter((figure) => !Number.isNaN(figure));
  return !areSpeltAsShares(cells) && !areSpeltAsChanges(cells) && readable.length >= cells.filter(isFigure).length / 2;
}

/** Beside its votes, a list seldom has more figures than this under unknown headings. */
const MOST_OTHER_FIGURES = 4;

/** The columns that could hold the votes. */
export function votesCandidates({ columns }: Table, names: NameColumns): Column[] {
  const free = columns.filter((column) => !column.given && !Object.values(names).includes(column));
  const roles = free.map((column) => roleOfHeading(column, names.district));
  const worded = free.filter((_, index) => roles[index] === 'votes');
  // `Alliance` or `Mesa` over figures after the names may be a list or a district, whatever else the word means.
  const mayBeName = ({ holds, index, label }: Column): boolean =>
    holds === 'figures' && index > (names.list?.index ?? -1) && mayBeRealName(label);
  const unknown = free.filter(
    (column, index) => roles[index] === 'unknown' || (roles[index] === 'ignore' && mayBeName(column)),
  );
  const mistyped = free.filter(({ label, holds }) => holds === 'text' && says(label, 'votes'));
  const sure = worded.filter(mayHoldCounts);
  // Beside a total, columns of unknown meaning are its parts: districts, or kinds of votes.
  const mayHaveParts = sure.every(({ label }) => meaningOf(label).has('total', 'valid', 'cast'));
  // One word for a kind of votes, such as `Postal`, may be one name among many.
  const areBareKinds = sure.every(
    ({ label }) => meaningOf(label).isOneWord && !meaningOf(label).has('votes', 'ballots'),
  );
  // Where no heading says that the rows are lists, `Your Vote` may be one list among others.
  const areRowsCalledLists = names.list !== undefined && meaningOf(names.list.label).has('list', 'name', 'short');
  // So may it be one district among many.
  const areManyUnknown = unknown.filter(mayHoldCounts).length > MOST_OTHER_FIGURES;
  const mayBeNames = (!areRowsCalledLists || areManyUnknown) && sure.every(({ label }) => !meaningOf(label).plain);
  const counts = (mayHaveParts || mayBeNames || areBareKinds ? unknown : []).filter(
    (column) => mayHoldCounts(column) && !arePositions(column.figures),
  );
  const varying = counts.filter((column) => !isPerPlace(column, names.district) && !isPerList(column, names.list));
  const likely = free.filter(
    (column) => sure.includes(column) || (varying.length + sure.length > 0 ? varying : counts).includes(column),
  );
  const isOwnFigure = (column: Column): boolean =>
    likely.length > 12 ||
    says(column.label, 'votes', 'year', 'variant') ||
    !likely.some((other) => other !== column && followsFrom(column, other, names.district));
  return [likely.filter(isOwnFigure), likely, worded, mistyped, unknown].find((tier) => tier.length > 0) ?? [];
}

function askWhichVotes({ columns, findings }: Table, candidates: readonly Column[], names: NameColumns): void {
  const selectors = candidates.slice(0, 30).map((column) => selectorOf(column, columns));
  const answers = selectors.map((votes, index) => {
    const column = at(candidates, index);
    const others = selectors.filter((other) => other !== votes).map((other) => [other, 'ignore'] as const);
    return answer('column', column.given ? { columns: Object.fromEntries(others) } : { votes }, {
      column: columnText(column),
    });
  });
  const areHeaded = candidates.every(({ label }) => label !== '');
  const across = names.district || !areHeaded ? [] : [answer('eachDistrict', { layout: 'districts-across' })];
  findings.ask('whichVotes', {}, {}, [...answers, ...across]);
}

export function votesColumn(table: Table, names: NameColumns): Column | undefined {
  const { columns, mapping, findings } = table;
  const given = columns.filter((column) => column.given === 'votes');
  const named =
    mapping.votes === undefined ? undefined : columnsNamed(mapping.votes, columns).filter((column) => !column.given);
  const candidates = given.length > 0 ? given : (named ?? votesCandidates(table, names));
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1) askWhichVotes(table, candidates, names);
  else if (mapping.votes === undefined) findings.ask('noVotes', {});
  else findings.ask('noSuchColumn', {}, { name: mapping.votes });
  return undefined;
}

/** Among the columns that are left, those of seats, each with its role. */
export function seatsColumns(
  spare: readonly Column[],
  district: Column | undefined,
): Map<Column, 'seats' | 'seatsWon'> {
  const seats = spare.flatMap((column) => {
    const role = column.given ?? roleOfHeading(column, district);
    return role === 'seats' || role === 'seatsWon' ? [[column, role] as const] : [];
  });
  const given = seats.filter(([column]) => column.given && isFigureRole(column.given));
  if (given.length > 0) return new Map(given);
  // Even alone, `Previous seats` or `Direct seats` are not all the seats to fill.
  const whole = seats.filter(([{ label }]) => !meaningOf(label).has('variant'));
  if (seats.length === 1) return new Map(whole);
  // Of several columns of seats, only one that says nothing more, such as a year or a kind, can be trusted.
  const simple = whole.filter(([{ label }]) => meaningOf(label).plain && !meaningOf(label).has('year'));
  return new Map(simple.length === 1 ? simple : simple.filter(([, role]) => role === 'seats').slice(0, 1));
}
