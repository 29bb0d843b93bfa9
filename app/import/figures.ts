import { at } from '../../core/at.ts';
import { unitsOf } from '../../core/count/votes.ts';
import { readingsOf, readMarked, readNumber, type DecimalMark } from '../../forms/typed-numbers.ts';
import type { Checked, Problem } from '../../core/problem.ts';
import { placeOf, type Entry } from './plan/plan.ts';
import { sizeOf } from './arithmetic/figures.ts';
import { areWholes, sharesIn } from './arithmetic/shapes.ts';
import { answer, type Answer } from './findings.ts';
import { isVotesRole, type Layout } from '../../forms/mapping.ts';
import { leaveOut } from './structure/rows.ts';
import type { Table } from './structure/table.ts';
import { folded } from './words/words.ts';
import { excerpt, isDash, isFigure, kindOf, textOf } from './sheet.ts';

/** Working out the answers to a refusal takes a pass over the table. */
const MOST_REFUSALS = 200;

/** An entry with its figure, in units of votes, or in seats. */
export interface Figure {
  readonly entry: Entry;
  readonly value: bigint;
}

/** What the table's own figures show of its decimal mark: `1.234.567` and `1234,5` each prove it to be a comma. */
function evidenceIn(entries: readonly Entry[]): { proofs: Set<DecimalMark>; doubtful: Entry[]; texts: string[] } {
  const proofs = new Set<DecimalMark>();
  const doubtful: Entry[] = [];
  const texts = entries.map(({ cell }) => (typeof cell === 'string' ? textOf(cell) : ''));
  for (const [index, text] of texts.entries()) {
    if (!/[.,]/.test(text)) continue;
    const { '.': point, ',': comma } = readingsOf(text);
    if (point !== null && comma !== null) doubtful.push(at(entries, index));
    // `12.34` is more likely a slip than a proof, and must not turn its neighbours into fractions.
    else if ((point ?? comma) !== null && !/^\d{1,3}[.,]\d*[1-9]\d*$/.test(text))
      proofs.add(point === null ? ',' : '.');
  }
  return { proofs, doubtful, texts };
}

/** The decimal mark, where one fits the whole table. Without one, each figure is read by itself. */
function decimalMarkOf(entries: readonly Entry[], { findings, mapping }: Table): DecimalMark | undefined {
  const { proofs, doubtful, texts } = evidenceIn(entries);
  const having = (mark: string): Entry[] => doubtful.filter(({ cell }) => textOf(cell).includes(mark));
  const [mark, other] = proofs;
  // Whole votes are not written with three decimals, unless the table shows that they are.
  const hasThousandths = (text: string): boolean => text.at(-4) === mark && text.length > 7;
  if (mark && !other && (mapping.voteDecimals || having(mark).length === 0 || texts.some(hasThousandths))) return mark;
  for (const entry of [...proofs].flatMap(having)) {
    if (textOf(entry.cell).endsWith('000')) findings.ask('mixedMarks', placeOf(entry), { value: textOf(entry.cell) });
  }
  const isMixed =
    mark !== undefined ||
    (having('.').length > 0 && having(',').length > 0) ||
    texts.some((text) => /^\d{5,}$/.test(text));
  const [example] = doubtful;
  if (example && isMixed) findings.warn('readAsThousands', placeOf(example), { value: textOf(example.cell) });
  return undefined;
}

/** A short form that has lost no digit, such as `2.310554E+06`, in full. Null for any other text. */
function unabridged(text: string): string | null {
  const [, first = '', rest = '', exponent] = /^([1-9])(?:[.,](\d+))?e\+?(\d{1,2})$/i.exec(text) ?? [];
  const places = Number(exponent);
  return places <= rest.length ? `${first}${rest.slice(0, places)}.${rest.slice(places)}0` : null;
}

function answersTo({ code }: Problem, entry: Entry, entries: readonly Entry[], layout: Layout): Answer[] {
  const text = textOf(entry.cell);
  if (code === 'numbers:twoMeanings')
    return [answer('point', { decimalMark: '.' }), answer('comma', { decimalMark: ',' })];
  if (code === 'numbers:notWhole' && isVotesRole(entry.role)) {
    const places = entries.reduce(
      (most, { cell }) => Math.max(most, /[.,](\d+)$/.exec(textOf(cell))?.[1]?.length ?? 0),
      1,
    );
    // Shares are no votes, and would give seats that only look right.
    const ofPlace = entries.filter((other) => other.place === entry.place && isVotesRole(other.role));
    const areShares = areWholes(sizeOf(sharesIn(ofPlace.map(({ cell }) => cell))));
    return places <= 6 && !areShares ? [answer('fractions', { voteDecimals: places }, { count: places })] : [];
  }
  if (/\p{Nd}|^[#=]/u.test(text) || text.length > 40) return [];
  const absent = answer(text === '' ? 'emptyIsNone' : 'didNotStand', { noVotes: [text] }, { value: text });
  // A line is offered for leaving out only if no votes would go with it.
  const hasFigures = (line: 'row' | 'column'): boolean =>
    entries.some((other) => other[line] === entry[line] && isVotesRole(other.role) && isFigure(other.cell));
  const withoutColumn = answer('ignoreColumn', { columns: { [`#${entry.column + 1}`]: 'ignore' } });
  return [
    absent,
    ...(hasFigures('row') ? [] : [answer('ignoreRow', leaveOut(entry.row))]),
    ...(layout === 'lists-down' || hasFigures('column') ? [] : [withoutColumn]),
  ];
}

/** Reads every entry's cell. Those where a list did not stand are left out, and those in doubt are asked about. */
export function figuresOf(entries: readonly Entry[], table: Table, layout: Layout): Figure[] {
  const { mapping, findings } = table;
  const mark = mapping.decimalMark ?? decimalMarkOf(entries, table);
  const allowed = new Set(mapping.noVotes?.map(folded));
  const isGrid = layout !== 'lists-down' && entries.some(({ place }) => place !== entries[0]?.place);
  const figures: Figure[] = [];
  const offers = new Map<string, Answer[]>();

  function read({ cell }: Entry, decimals: number): Checked<string> {
    if (typeof cell === 'number') return readMarked(String(cell), decimals, '.');
    const text = textOf(cell);
    const full = unabridged(text);
    if (full !== null) return readMarked(full, decimals, '.');
    return mark ? readMarked(text, decimals, mark) : readNumber(text, decimals);
  }

  let refusals = 0;
  function refuse(entry: Entry, cause: Problem): void {
    refusals += 1;
    if (refusals > MOST_REFUSALS) return;
    const key = cause.code === 'numbers:notWhole' && isVotesRole(entry.role) ? cause.code : null;
    const answers = (key && offers.get(key)) || answersTo(cause, entry, entries, layout);
    if (key) offers.set(key, answers);
    const place = {
      ...placeOf(entry),
      ...(isVotesRole(entry.role) && entry.name !== '' && { list: excerpt(entry.name) }),
    };
    const code =
      cause.code === 'numbers:empty' ? 'import:emptyVotes' : entry.cell === '=?' ? 'import:uncalculated' : cause.code;
    findings.stop({ ...cause, code, place }, answers);
  }

  for (const entry of entries) {
    const kind = kindOf(entry.cell);
    const isList = isVotesRole(entry.role) && entry.district !== null;
    const text = kind === 'figure' ? '' : textOf(entry.cell);
    const none =
      kind !== 'figure' &&
      (allowed.has(folded(text)) ||
        isDash(text) ||
        (kind !== 'text' && (isList ? isGrid : kind === 'empty' || entry.role !== 'seatsWon' || isGrid)));
    if (none) {
      if (isList && kind !== 'empty' && !allowed.has(folded(text)))
        findings.warn(isGrid ? 'didNotStand' : 'takenAsZero', placeOf(entry), { value: text });
      if (isList && !isGrid && entry.name !== '') figures.push({ entry, value: 0n });
      continue;
    }
    // A turnout in a row of totals is no total.
    if (!isList && (entry.role === 'cast' || entry.role === 'electorate') && textOf(entry.cell).endsWith('%')) continue;
    const decimals = entry.role.startsWith('seats') ? 0 : (mapping.voteDecimals ?? 0);
    const plain = read(entry, decimals);
    if (plain.ok) figures.push({ entry, value: decimals === 0 ? BigInt(plain.value) : unitsOf(plain.value, decimals) });
    else for (const cause of plain.problems) refuse(entry, cause);
  }
  return figures;
}
