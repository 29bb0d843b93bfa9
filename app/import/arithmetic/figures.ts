/**
 * The figures along one row or column, read roughly, with NaN where a cell has none. They serve to find out what the
 * line is. No vote is ever taken from them.
 */
export type Figures = Float64Array;

export interface HasFigures {
  readonly figures: Figures;
}

/** Votes have at most six decimals, so a smaller difference is the noise of binary arithmetic. */
const NOISE = 1e-7;

export const areEqual = (one: number, other: number): boolean => Math.abs(one - other) <= NOISE + one * 1e-14;

export const figureAt = (figures: Figures, index: number): number => figures[index] || 0;

export function sizeOf(figures: Figures): number {
  let size = 0;
  for (let index = 0; index < figures.length; index += 1) size += figureAt(figures, index);
  return size;
}

export function addInto(sum: Figures, figures: Figures, times = 1): void {
  for (let index = 0; index < sum.length; index += 1)
    sum[index] = figureAt(sum, index) + times * figureAt(figures, index);
}

export function sumOf(lines: readonly HasFigures[], length: number): Figures {
  const sum = new Float64Array(length);
  for (const line of lines) addInto(sum, line.figures);
  return sum;
}

export const areAllEqual = (one: Figures, other: Figures): boolean =>
  one.every((figure, index) => areEqual(figure || 0, figureAt(other, index)));

// Evidence is counted in digits: an agreement worth 3 comes about by chance once in a thousand tables. A search that
// tries a hundred sums is a hundred times as likely to meet one by chance, and so costs 2.

/** Enough evidence to act on with no help from words. A single figure of five digits falls short of it. */
export const PROOF = 5;

/** Enough evidence to be worth a question. */
export const SUSPICION = 1.2;

/** No single figure is a proof, however long it is: in a close election, one list may equal the others together. */
const MOST_FROM_ONE_FIGURE = 4.5;

export const costOfTrying = (sums: number): number => Math.log10(Math.max(1, sums));

/** What it is worth that a sum came out at this figure. Round numbers add up by chance, so their zeros count nothing. */
export function evidenceIn(figure: number): number {
  let digits = Math.round(figure);
  while (digits > 0 && digits % 10 === 0) digits /= 10;
  return digits > 2 ? Math.min(Math.log10(digits / 2), MOST_FROM_ONE_FIGURE) : 0;
}

/** What a total's zeros are worth after all, in a table of one place, if its parts are not round. */
export function evidenceInZeros(total: number, parts: readonly number[]): number {
  if (total <= 2 || parts.every((part) => part % 10 === 0)) return 0;
  return Math.min(Math.log10(Math.round(total) / 2), MOST_FROM_ONE_FIGURE) - evidenceIn(total);
}

export interface Agreement {
  readonly agreeing: number;
  readonly differing: number;
  readonly evidence: number;
}

/** How a stated total compares with a sum, wherever the total is given and either is more than nothing. */
export function agreementOf(total: Figures, sum: Figures): Agreement {
  const agreed = new Set<number>();
  let agreeing = 0;
  let differing = 0;
  for (const [index, stated] of total.entries()) {
    const summed = figureAt(sum, index);
    if (Number.isNaN(stated) || (stated === 0 && summed === 0)) continue;
    if (areEqual(stated, summed)) {
      agreeing += 1;
      // A figure that is repeated is the same coincidence again.
      agreed.add(stated);
    } else differing += 1;
  }
  let evidence = 0;
  for (const figure of agreed) evidence += evidenceIn(figure);
  return { agreeing, differing, evidence };
}
