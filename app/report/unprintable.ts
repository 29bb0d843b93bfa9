import { problem, type Place, type Problem } from '../../core/problem.ts';
import { isRightToLeft } from './runs.ts';

const codeOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

export function unprintable(character: string, text: string, place: Place = {}): Problem {
  const values = { character, code: Array.from(character, codeOf).join(' '), text };
  return problem(`printing:${isRightToLeft(character) ? 'rightToLeft' : 'noGlyph'}`, place, values);
}
