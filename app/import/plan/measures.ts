import { textOf } from '../sheet.ts';
import type { Column } from './table.ts';
import { meaningOf, says } from './words.ts';

/** A column under a list or a district: whose it is, and which of their figures it holds, if it says. */
export interface Measured {
  readonly column: Column;
  readonly name: string;
  readonly measure: string;
}

const isMeasure = (text: string): boolean =>
  says(text, 'votes', 'percent', 'seats', 'change') &&
  !meaningOf(text).has('blank', 'invalid', 'valid', 'cast', 'total', 'list');

/** A ballot number on a line of its own is no part of a name. */
const nameIn = (part: string): string => textOf(part.replace(/^\d+\s*\n(?:-\s*\n)?/, ''));

/** `Valley List votes`, `Valley List (%)` and `votes_Valley`, each as a name and a measure. */
function splitHeading(heading: string): string[] {
  const text = textOf(heading);
  // `A votes` and `ID_votes` are made of known words, but their capitals are a name.
  const capitals = /\p{Ll}/u.test(text) ? /(?:^|[\s_])\p{Lu}{1,3}(?:[\s_]|$)/u : /(?:^|[\s_])\p{Lu}(?:[\s_]|$)/u;
  if (meaningOf(text).plain && !capitals.test(text)) return [heading];
  const [, stem, suffix] = /^(.*?[^\s_:(-])(?:[\s_:(-]+|(?=%))(\p{L}+|%)\)?$/u.exec(text.slice(0, 400)) ?? [];
  if (stem && suffix && isMeasure(suffix)) return [stem, suffix];
  const [, prefix, rest] = /^(\p{L}+|%)[\s_:-]+(.+)$/u.exec(text) ?? [];
  return prefix && rest && isMeasure(prefix) ? [rest, prefix] : [heading];
}

/** Headings of one row are split only where several share a measure: one list may be called `Your Vote`. */
function partsOf(columns: readonly Column[]): (readonly string[])[] {
  const split = columns.map(({ parts }) => (parts.length === 1 ? splitHeading(parts[0] ?? '') : parts));
  const uses = new Map<string | undefined, number>();
  for (const [, measure] of split) uses.set(measure, (uses.get(measure) ?? 0) + 1);
  const shared = split.map((parts, index) => ((uses.get(parts[1]) ?? 0) > 1 ? parts : (columns[index]?.parts ?? [])));
  // `Full name_ABBREVIATION_votes` is a header of three rows that was flattened.
  const stems = shared.flatMap(([stem = '', measure]) => (measure === undefined ? [] : [stem]));
  const flattened = stems.every((stem) => stem.split('_').length === 2) && stems.some((stem) => stem.includes(' '));
  return flattened
    ? shared.map(([stem = '', ...rest]) => (rest.length > 0 ? [...stem.split('_'), ...rest] : [stem]))
    : shared;
}

export function measuredColumns(columns: readonly Column[]): Measured[] {
  const headings = partsOf(columns);
  const byWords = columns.map((column, index) => {
    const parts = headings[index] ?? [];
    const name = parts.findLast((part) => !isMeasure(textOf(part))) ?? parts[0] ?? '';
    const measures = parts.filter((part) => part !== name).map(textOf);
    return { column, name: nameIn(name), measure: measures.filter(isMeasure).join(' / ') };
  });
  const distinct = new Set(byWords.map(({ name, measure }) => `${name}\n${measure}`)).size;
  if (distinct > columns.length * 0.6) return byWords;
  // The lower headings repeat, so they are measures even though their words are unknown.
  return columns.map((column) => {
    const [name = '', ...rest] = column.parts;
    return { column, name: nameIn(name), measure: rest.map(textOf).join(' / ') };
  });
}
