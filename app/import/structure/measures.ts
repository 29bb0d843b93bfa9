import { textOf } from '../sheet.ts';
import { meaningOf, says } from '../words/words.ts';

/** The headings of one row or column, from the outermost in. */
export type Headings = readonly string[];

/** A line under a list or a district: whose it is, and which of their figures it holds, if it says. */
export interface Measured {
  readonly name: string;
  readonly measure: string;
}

const isMeasure = (text: string): boolean =>
  says(text, 'votes', 'percent', 'seats', 'change') &&
  !meaningOf(text).has('blank', 'invalid', 'valid', 'cast', 'total', 'list');

/** A ballot number on a line of its own is no part of a name. */
const nameIn = (part: string): string => textOf(part.replace(/^\d+\s*\n(?:-\s*\n)?/, ''));

/** `Valley List votes`, `Valley List (%)` and `votes_Valley`, each as a name and a measure. */
function splitHeading(heading: string, headings: ReadonlySet<string>): string[] {
  const text = textOf(heading);
  // `A votes` and `ID_votes` are made of known words, but their capitals are a name.
  const capitals = /\p{Ll}/u.test(text) ? /(?:^|[\s_])\p{Lu}{1,3}(?:[\s_]|$)/u : /(?:^|[\s_])\p{Lu}(?:[\s_]|$)/u;
  const [, stem, suffix] = /^(.*?[^\s_:(-])(?:[\s_:(-]+|(?=%))(\p{L}+|%)\)?$/u.exec(text.slice(0, 400)) ?? [];
  // So is `Blank Slate seats`, which shows itself to be a name's by the heading `Blank Slate` beside it.
  const isUnderName = stem !== undefined && headings.has(stem) && meaningOf(stem).has('list');
  if (meaningOf(text).plain && !capitals.test(text) && !isUnderName) return [heading];
  if (stem && suffix && isMeasure(suffix)) return [stem, suffix];
  const [, prefix, rest] = /^(\p{L}+|%)[\s_:-]+(.+)$/u.exec(text) ?? [];
  return prefix && rest && isMeasure(prefix) ? [rest, prefix] : [heading];
}

/** Headings of one row are split only where several share a measure: one list may be called `Your Vote`. */
function partsOf(lines: readonly Headings[]): Headings[] {
  const headings = new Set(lines.map(([heading]) => textOf(heading)));
  const split = lines.map((parts) => (parts.length === 1 ? splitHeading(parts[0] ?? '', headings) : parts));
  const uses = new Map<string | undefined, number>();
  for (const [, measure] of split) uses.set(measure, (uses.get(measure) ?? 0) + 1);
  const shared = split.map((parts, index) => ((uses.get(parts[1]) ?? 0) > 1 ? parts : (lines[index] ?? [])));
  // `Full name_ABBREVIATION_votes` is a header of three rows that was flattened.
  const stems = shared.flatMap(([stem = '', measure]) => (measure === undefined ? [] : [stem]));
  const flattened = stems.every((stem) => stem.split('_').length === 2) && stems.some((stem) => stem.includes(' '));
  return flattened
    ? shared.map(([stem = '', ...rest]) => (rest.length > 0 ? [...stem.split('_'), ...rest] : [stem]))
    : shared;
}

function measuredByWords(parts: Headings): Measured {
  const name = parts.findLast((part) => !isMeasure(textOf(part))) ?? parts[0] ?? '';
  const measures = parts.filter((part) => part !== name).map(textOf);
  return { name: nameIn(name), measure: measures.filter(isMeasure).join(' / ') };
}

const distinctIn = (texts: readonly string[]): number => new Set(texts).size;

/** Where the same inner headings come again under each outer one, one of the two holds measures, in any language. */
function measuredByRepetition(lines: readonly Headings[]): Measured[] {
  const pairs = lines.map(([outer = '', ...inner]) => ({ outer, inner: inner.map(textOf).join(' / ') }));
  const nested = pairs.filter(({ inner }) => inner !== '');
  const outers = nested.map(({ outer }) => textOf(outer));
  const inners = distinctIn(nested.map(({ inner }) => inner));
  const areKinds = outers.every((outer) => says(outer, 'year', 'variant') || isMeasure(outer));
  const areNamesInside = areKinds || (inners > 3 && inners > distinctIn(outers));
  return pairs.map(({ outer, inner }) =>
    areNamesInside && inner !== '' ? { name: inner, measure: textOf(outer) } : { name: nameIn(outer), measure: inner },
  );
}

export function measuresOf(lines: readonly Headings[]): Measured[] {
  const byWords = partsOf(lines).map(measuredByWords);
  const nested = byWords.filter((_, index) => (lines[index]?.length ?? 0) > 1);
  const distinct = distinctIn(nested.map(({ name, measure }) => `${name}\n${measure}`));
  return distinct > nested.length * 0.7 || nested.length === 0 ? byWords : measuredByRepetition(lines);
}
