import { at } from '../../../core/at.ts';
import { isFigure, roughValue, textOf, type Cell, type Cells } from '../sheet.ts';
import { areEqual, figureAt, sizeOf, type Figures, type HasFigures } from './figures.ts';

// Codes, serial numbers, constants, seats and shares have shapes that votes seldom have. A shape is a reason to doubt
// that a line holds votes. Only a shape that votes never have is reason enough to leave the line out.

export type Shape = 'serial' | 'share' | 'constant' | 'code' | 'small' | 'large';

function givenIn(figures: Figures): number[] {
  const given: number[] = [];
  for (const figure of figures) if (!Number.isNaN(figure)) given.push(figure);
  return given;
}

const largestOf = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
const leastOf = (values: readonly number[]): number =>
  values.reduce((least, value) => Math.min(least, value), Infinity);
const isRising = (values: readonly number[]): boolean =>
  values.every((value, index) => index === 0 || value > at(values, index - 1));

/** Shares of a hundred or of one, by their signs or their decimals. */
export function areSpeltAsShares(cells: Cells): boolean {
  const figures = cells.filter(isFigure);
  if (figures.filter((cell) => textOf(cell).endsWith('%')).length > figures.length / 2) return true;
  const values = figures.map((cell) => roughValue(cell) ?? 0);
  const hasDecimals = (cell: Cell, index: number): boolean =>
    !Number.isInteger(values[index]) || (typeof cell === 'string' && /[.,]00?$/.test(cell));
  const fractions = figures.filter(hasDecimals);
  return largestOf(values) <= 100 && fractions.length > values.length / 4;
}

/** Gains and losses, by their signs. One negative figure is more likely a slip. */
export function areSpeltAsChanges(cells: Cells): boolean {
  const signed = cells.filter((cell) => (typeof cell === 'number' ? cell < 0 : /^\s*[-+−] ?\d/.test(cell ?? '')));
  return signed.length > 1 && signed.length > cells.filter(isFigure).length / 10;
}

/** 1, 2, 3 and so on from 0 or 1, perhaps starting again in each district. */
export function arePositions(figures: Figures): boolean {
  const values = givenIn(figures);
  const [first = 2, second] = values;
  if (first > 1 || second !== first + 1) return false;
  return values.every((value, index) => value === first || value === at(values, index - 1) + 1);
}

/** Rising in equal steps from any start. */
function isSerial(figures: Figures): boolean {
  const values = givenIn(figures);
  if (values.length < 3) return false;
  const step = at(values, 1) - at(values, 0);
  const isEven = step > 0 && step <= 10 && values.every((value, index) => value === at(values, 0) + index * step);
  return isEven || arePositions(figures);
}

export function isConstant(figures: Figures): boolean {
  const values = givenIn(figures);
  return values.length > 2 && at(values, 0) > 0 && values.every((value) => value === values[0]);
}

/** Whether most figures are the same as the one before, as a place's own are while its lists go by. */
export function keepFromRowToRow(figures: Figures): boolean {
  const kept = figures.filter((figure, row) => figure > 0 && figure === figures[row - 1]);
  return figures.length > 3 && kept.length >= figures.length / 2;
}

/** The shares that cells spell, per cent, with NaN where they spell none. */
export const sharesIn = (cells: Cells): Figures =>
  Float64Array.from(cells, (cell) => {
    const text = textOf(cell).replace(/ ?%$/, '').replace(',', '.');
    return text === '' ? NaN : Number(text);
  });

/** Whether shares add up to the whole, or to twice that if their total is among them. */
export const areWholes = (sum: number): boolean => [100, 200].some((whole) => Math.abs(sum - whole) < 1);

/** Votes follow the size of their place. Codes rise whatever the size, or keep within a narrow range. */
export function areCodes(figures: Figures, votes: Figures): boolean {
  const values = givenIn(figures);
  const sizes = givenIn(votes.filter((_, index) => !Number.isNaN(figures[index])));
  if (values.length < 3 || !values.every(Number.isInteger) || leastOf(values) === 0) return false;
  const spread = largestOf(values) / leastOf(values);
  const spreadOfSizes = largestOf(sizes) / leastOf(sizes);
  const isNarrow = values.length > 3 ? spread - 1 < (spreadOfSizes - 1) / 20 && spread < 1.2 : spread < 1.01;
  return isNarrow || (values.length > 5 && isRising(values) && !isRising(sizes));
}

/** Few and small beside the votes, and seldom absent, as seats or polling stations are. */
function areSmall(figures: Figures, votes: Figures): boolean {
  const values = givenIn(figures).toSorted((one, other) => one - other);
  // The median, since the totals among the places are larger.
  const usual = values[values.length >> 1] ?? 0;
  const share = sizeOf(figures) / sizeOf(votes);
  const isEverywhere = values.length >= figures.length / 2 && usual > 0;
  return isEverywhere && (usual <= 30 ? share < 0.02 : usual < 200 && share < 0.002);
}

/** At least all the votes together in every place, as the electorate or the ballots cast are. */
export function coversVotes(figures: Figures, votes: Figures, factor = 1): boolean {
  const places = [...figures.keys()].filter((place) => figureAt(figures, place) > 0);
  const covered = places.filter((place) => figureAt(figures, place) >= factor * figureAt(votes, place));
  return places.length > 0 && covered.length >= 0.9 * places.length;
}

/** Whether the figures are `part` over `whole`, per cent or per mille, to the nearest whole number. */
export function isRatio(figures: Figures, part: Figures, whole: Figures): boolean {
  const places = [...figures.keys()].filter((place) => figureAt(whole, place) > 0 && !Number.isNaN(figures[place]));
  const fits = (scale: number): boolean =>
    places.every((place) => {
      const expected = (scale * figureAt(part, place)) / figureAt(whole, place);
      return Math.abs(figureAt(figures, place) - expected) <= 1 + scale / 20_000;
    });
  const isTelling = places.filter((place) => figureAt(figures, place) > 3).length > 1;
  return isTelling && [100, 1000, 10_000, 100_000].some(fits);
}

/** How far the first list is ahead of the second, in every place. */
export function isLead(figures: Figures, lists: readonly HasFigures[]): boolean {
  return figures.every((figure, place) => {
    const votes = lists.map((list) => figureAt(list.figures, place)).toSorted((one, other) => other - one);
    return Number.isNaN(figure) || areEqual(figure, (votes[0] ?? 0) - (votes[1] ?? 0));
  });
}

/** The shape of a line of figures beside `votes`, which are those of all the other lines that may be lists. */
export function shapeOf(figures: Figures, votes: Figures): Exclude<Shape, 'share'> | undefined {
  if (isSerial(figures)) return 'serial';
  if (isConstant(figures)) return 'constant';
  if (areCodes(figures, votes)) return 'code';
  if (areSmall(figures, votes)) return 'small';
  return coversVotes(figures, votes) ? 'large' : undefined;
}

/** Whether one number could be the other with a digit mistyped, or with two neighbouring digits exchanged. */
export function differBySlip(one: number, other: number): boolean {
  const [typed, meant] = [String(one), String(other)];
  if (typed.length !== meant.length || typed.length < 4) return false;
  const [first = 0, second, third] = [...Array(typed.length).keys()].filter((index) => typed[index] !== meant[index]);
  if (second === undefined) return true;
  return (
    third === undefined && second === first + 1 && typed[first] === meant[second] && typed[second] === meant[first]
  );
}
