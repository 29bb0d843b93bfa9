import type { Path } from '../../core/count/place.ts';
import { unitsOf, votesValue } from '../../core/count/votes.ts';
import { readNumber } from '../typed-numbers.ts';
import { problem, type Problem } from '../../core/problem.ts';

export const MISSING = 'problems:missing';

export const isEmpty = (text: string | undefined): boolean => text === undefined || text.trim() === '';

/** Text without its outer spaces, or nothing if that is all there was. */
export const trimmed = (text: string | undefined): string | undefined => text?.trim() || undefined;

/** A ratio has no thousands, so a comma in it can only be the decimal mark. */
export const ratioCell = (text: string | undefined): string | undefined =>
  trimmed(text)
    ?.replace(/\s*([%/])\s*/, '$1')
    .replace(/^(-?\d+),(\d+%?)$/, '$1.$2');

/** A bare number means per cent. */
export const shareCell = (text: string | undefined): string | undefined => ratioCell(text)?.replace(/^[\d.]+$/, '$&%');

/** Leaves out the fields that were not filled in, as a count file does. */
export const filledIn = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

/** Reads typed figures, and collects what is wrong with them. An empty or unreadable cell gives undefined. */
export class Cells {
  readonly problems: Problem[] = [];

  number(text: string | undefined, path: Path, decimals = 0): number | string | undefined {
    if (text === undefined || isEmpty(text)) return undefined;
    const read = readNumber(text, decimals);
    if (read.ok) return votesValue(unitsOf(read.value, decimals), decimals);
    this.problems.push(...read.problems.map((found) => ({ ...found, place: { path } })));
    return undefined;
  }

  require(text: string | undefined, path: Path): void {
    if (isEmpty(text)) this.problems.push(problem(MISSING, { path }));
  }
}
