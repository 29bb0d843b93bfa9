import type { Path } from '../../core/count/place.ts';
import { unitsOf, votesValue } from '../../core/count/votes.ts';
import { problem, type Problem } from '../../core/problem.ts';
import { readNumber } from '../typed-numbers.ts';

export const isEmpty = (text: string | undefined): boolean => text === undefined || text.trim() === '';

/** Text without its outer spaces, or nothing if that is all there was. */
export const trimmed = (text: string | undefined): string | undefined => text?.trim() || undefined;

/** A typed ratio as a count file spells it. A ratio has no thousands, so a comma in it can only be the decimal mark. */
export function ratioCell(text: string | undefined): string | undefined {
  const closedUp = trimmed(text)?.replace(/\s*([%/])\s*/, '$1');
  return closedUp?.replace(/^(-?\d+),(\d+%?)$/, '$1.$2');
}

/** A typed share as a count file spells it. A bare number means per cent. */
export function shareCell(text: string | undefined): string | undefined {
  const ratio = ratioCell(text);
  const isBareNumber = ratio !== undefined && /^[\d.]+$/.test(ratio);
  return isBareNumber ? `${ratio}%` : ratio;
}

/** Reads typed figures, and collects what is wrong with them. An empty or unreadable cell gives undefined. */
export class Cells {
  readonly problems: Problem[] = [];
  readonly voteDecimals: number;

  constructor(voteDecimals = 0) {
    this.voteDecimals = voteDecimals;
  }

  number(text: string | undefined, path: Path, decimals = 0): number | string | undefined {
    if (text === undefined || isEmpty(text)) return undefined;
    const read = readNumber(text, decimals);
    if (read.ok) return votesValue(unitsOf(read.value, decimals), decimals);
    this.problems.push(...read.problems.map((found) => ({ ...found, place: { path } })));
    return undefined;
  }

  votes(text: string | undefined, path: Path): number | string | undefined {
    return this.number(text, path, this.voteDecimals);
  }

  require(text: string | undefined, path: Path): void {
    if (isEmpty(text)) this.problems.push(problem('problems:missing', { path }));
  }
}
