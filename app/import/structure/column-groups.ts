import { at } from '../../../core/at.ts';
import { isDetailRole } from '../../../forms/mapping.ts';
import { agreementOf, evidenceIn, sizeOf, sumOf, SUSPICION } from '../arithmetic/figures.ts';
import { arePositions, areSpeltAsChanges, areSpeltAsShares } from '../arithmetic/shapes.ts';
import { answer } from '../findings.ts';
import { isFilled, textOf } from '../sheet.ts';
import { folded, meaningOf, roleOfWords } from '../words/words.ts';
import { columnsNamed, columnText, selectorOf, type Column, type Table } from './table.ts';

// Finds columns that repeat in groups, each of which names a list and gives its votes. The groups may be headed once,
// numbered, or not headed at all, so they are found by the pattern of text and figures.

/** A column of lists' names, with the columns that belong to those names. */
export interface ListColumns {
  readonly name: Column;
  readonly votes: Column;
  readonly shortName?: Column;
  readonly seatsWon?: Column;
}

const WIDEST_GROUP = 12;

/** The same column of every group. */
type Member = readonly Column[];

/** Columns of text at equal distances, each followed by the same pattern as the first. */
function repeatedNames({ columns }: Table, first: number, width: number): Member {
  const holdsAt = (index: number): Column['holds'] => columns[index]?.holds ?? 'nothing';
  const pattern = Array.from({ length: width }, (_, offset) => holdsAt(first + offset));
  // The groups are still groups when only the first one's links or wins have been given their role.
  const isDetail = (offset: number): boolean => isDetailRole(columns[first + offset]?.given);
  const names: Column[] = [];
  for (let start = first; holdsAt(start) === 'text'; start += width) {
    const fits = pattern.every(
      (holds, offset) => isDetail(offset) || [holds, 'nothing'].includes(holdsAt(start + offset)),
    );
    if (!fits) break;
    names.push(at(columns, start));
  }
  return pattern.includes('figures') ? names : [];
}

function memberAt({ columns }: Table, names: Member, offset: number, holds: Column['holds']): Member[] {
  const member = names.flatMap(({ index }) => columns[index + offset] ?? []);
  return member.length === names.length && member.every((column) => column.holds === holds) ? [member] : [];
}

/** Whether some other column is the sum of the member's, in most rows, or overall if it stands in rows of its own. */
function addsUp(table: Table, member: Member): boolean {
  const sum = sumOf(member, table.figured.length);
  return table.columns.some((column) => {
    if (column.holds !== 'figures' || member.includes(column)) return false;
    const { figures } = column;
    const { agreeing, differing, evidence } = agreementOf(figures, sum);
    const hasRowsOfItsOwn = figures.every((figure, row) => Number.isNaN(figure) || sum[row] === 0);
    const agreesOverall =
      hasRowsOfItsOwn && sizeOf(figures) === sizeOf(sum) && evidenceIn(sizeOf(sum)) >= 2 * SUSPICION;
    return agreesOverall || (agreeing > differing && evidence >= 2 * SUSPICION);
  });
}

/** Whether the figures go with the names, row by row, and differ from one place to the next, as votes do. */
function mayBeVotes(names: Member, member: Member): boolean {
  const cells = member.flatMap((column) => column.cells);
  if (areSpeltAsShares(cells) || areSpeltAsChanges(cells)) return false;
  if (member.every((column) => arePositions(column.figures))) return false;
  const firstFigures = new Map<string, string>();
  const tally = { unnamed: 0, repeated: 0, changed: 0 };
  for (const [group, column] of member.entries()) {
    for (const [row, cell] of column.cells.entries()) {
      const name = textOf(at(names, group).cells[row]);
      const first = firstFigures.get(name);
      if (!isFilled(cell)) continue;
      if (name === '') tally.unnamed += 1;
      else if (first === undefined) firstFigures.set(name, textOf(cell));
      else tally[first === textOf(cell) ? 'repeated' : 'changed'] += 1;
    }
  }
  const isListNumber = tally.repeated > 1 && tally.changed === 0;
  return !isListNumber && tally.unnamed <= (firstFigures.size + tally.repeated + tally.changed) / 2;
}

/** Whether the columns name things of one kind, as against a district in one and a list in the next. */
function nameOneKind({ header, figured }: Table, names: Member): boolean {
  const rows = figured.map((_, row) => names.map(({ cells }) => textOf(cells[row])).filter(Boolean));
  if (rows.some((row) => new Set(row).size < row.length)) return false;
  const headings = new Set(names.map(({ label }) => folded(label).replaceAll(/[\d\s]/g, '')));
  const areHeadedAlike = header.end > 0 && (headings.size === 1 || names.slice(1).every(({ label }) => label === ''));
  const takeTurns = rows.every((row) => row.length <= 1);
  const sets = names.map(({ cells }) => new Set(cells.filter(isFilled)));
  // Each column keeps to one list, or shares lists with another where the groups close up.
  const sharesNames = (group: number): boolean =>
    [...at(sets, group)].some((name) => sets.some((other, index) => index !== group && other.has(name)));
  const holdLists = sets.map(({ size }, group) => rows.length > 1 && (size === 1 || sharesNames(group)));
  // A column of districts may be followed by figures just as each list is.
  const startsWithPlaces = holdLists.length > 2 && !holdLists[0] && holdLists.slice(1).every(Boolean);
  const isNumbered = headings.size === 1 && !headings.has('');
  if (startsWithPlaces && !isNumbered) return false;
  return areHeadedAlike || takeTurns || holdLists.every(Boolean);
}

const isChosen = ({ columns, mapping }: Table, member: Member): boolean =>
  member.some((column) => column.given === 'votes') ||
  (mapping.votes !== undefined && columnsNamed(mapping.votes, columns).some((column) => member.includes(column)));

const roleOfHeading = (member: Member): string | null => roleOfWords(meaningOf(at(member, 0).label));

function votesAmong(table: Table, candidates: readonly Member[]): Member {
  const largest = Math.max(...candidates.map((member) => sizeOf(sumOf(member, table.figured.length))));
  const large = candidates.filter((member) => sizeOf(sumOf(member, table.figured.length)) > largest / 50);
  const tiers = [
    candidates.filter((member) => isChosen(table, member)),
    large.filter((member) => addsUp(table, member)),
    large.filter((member) => roleOfHeading(member) === 'votes'),
    large,
  ];
  const likeliest = tiers.find((tier) => tier.length > 0) ?? candidates;
  if (likeliest.length > 1) {
    const firsts = likeliest.map((member) => at(member, 0));
    const answers = firsts.map((column) =>
      answer('column', { votes: selectorOf(column, table.columns) }, { column: columnText(column) }),
    );
    table.findings.ask('whichVotes', {}, {}, answers);
  }
  return at(likeliest, 0);
}

/** Of a group's columns of text, such as a list's name and its leader's, the one that names the list. */
function listNamesAmong(texts: readonly Member[]): Member {
  const given = texts.find((member) => member.some((column) => column.given === 'list'));
  const headed = texts.find((member) => meaningOf(at(member, 0).label).has('list'));
  return given ?? headed ?? at(texts, 0);
}

export interface ColumnGroups {
  readonly lists: readonly ListColumns[];
  /** Every column of every group, used or not. */
  readonly columns: ReadonlySet<Column>;
}

/** Columns that repeat, with those of their members that may be votes. */
interface Pattern {
  readonly names: Member;
  readonly width: number;
  readonly figures: readonly Member[];
  readonly candidates: readonly Member[];
}

const offsetsIn = (width: number): number[] => Array.from({ length: width }, (_, offset) => offset);

function patternOf(table: Table, names: Member, width: number): Pattern {
  // A figure may stand before its name or after it. The last group shows which, unless a total follows it.
  const figures = offsetsIn(width).flatMap((offset) => {
    const [after] = memberAt(table, names, offset, 'figures');
    const [before] = memberAt(table, names, offset - width, 'figures');
    const member = before && (!after || addsUp(table, before)) ? before : after;
    return member ? [member] : [];
  });
  return { names, width, figures, candidates: figures.filter((member) => mayBeVotes(names, member)) };
}

/** Whether the same lists are named in columns between these, as they are if two groups were taken for one. */
function skipsLists({ columns }: Table, names: Member, end: number): boolean {
  const lists = new Set(names.flatMap(({ cells }) => cells.filter(isFilled)));
  const between = columns
    .slice(at(names, 0).index, end)
    .filter((column) => column.holds === 'text' && !names.includes(column));
  const namesOtherLists = ({ cells, index }: Column): boolean => {
    const ownGroup = names.findLast((name) => name.index < index);
    // A short name may be the same as its list's full name.
    return cells.some((cell, row) => isFilled(cell) && lists.has(cell) && cell !== ownGroup?.cells[row]);
  };
  return between.some(namesOtherLists);
}

/** Without a total, groups must name things of one kind, and must not be a few labels before the real figures. */
function isLikely(table: Table, { names, width, candidates }: Pattern): boolean {
  const end = at(names, 0).index + names.length * width;
  const figuresAfter = table.columns.filter(({ index, holds }) => index >= end && holds === 'figures').length;
  if (candidates.length === 0 || figuresAfter > 2) return false;
  return nameOneKind(table, names) && !skipsLists(table, names, end);
}

function groupsOf(table: Table, { names, width, figures, candidates }: Pattern): ColumnGroups {
  const texts = offsetsIn(width).flatMap((offset) => memberAt(table, names, offset, 'text'));
  const votes = votesAmong(table, candidates);
  const seats = figures.find(
    (member) => member !== votes && (at(member, 0).given ?? roleOfHeading(member))?.startsWith('seats'),
  );
  const lists = listNamesAmong(texts).map((name, group) => ({
    name,
    votes: at(votes, group),
    seatsWon: seats?.[group],
  }));
  return { lists, columns: new Set([...texts, ...figures].flat()) };
}

/** The groups that add up to a total, or failing that the most numerous likely ones, if the table has any. */
export function findColumnGroups(table: Table): ColumnGroups | undefined {
  const starts = table.columns.filter(({ holds, given }) => holds === 'text' && given !== 'district').slice(0, 40);
  const widths = offsetsIn(WIDEST_GROUP + 1).slice(2);
  const repeats = starts.flatMap(({ index }) =>
    widths.map((width) => ({ width, names: repeatedNames(table, index, width) })),
  );
  const mostFirst = repeats
    .filter(({ names }) => names.length > 1)
    .toSorted((one, other) => other.names.length - one.names.length);
  let likely: Pattern | undefined;
  for (const { names, width } of mostFirst.slice(0, 12)) {
    const pattern = patternOf(table, names, width);
    if (pattern.candidates.some((member) => addsUp(table, member))) return groupsOf(table, pattern);
    if (!likely && isLikely(table, pattern)) likely = pattern;
  }
  return likely && groupsOf(table, likely);
}
