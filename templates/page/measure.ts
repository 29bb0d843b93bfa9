// Estimates of the room that text takes in Noto Sans, erring on the large side. With them a template fixes its widths
// and fits a page beforehand, which spares pdfmake a second layout.

const FULL_WIDTH = /[\u2e80-\uffef\u{20000}-\u{3ffff}]/u;

/** In ems, for the bold weight. The first match counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\d+−÷=]/, 0.575],
  [/[\s.,:;'’!|ijl]/, 0.3],
  [/[-()[\]/Ifrt]/, 0.44],
  [/[ЖШЩЮЉЊŒǄ-ǌ]/, 1.15],
  [/[MWmwÆæœМФЫжфшщыюљњΜΦΨω%@&…—∞]/, 0.98],
  [FULL_WIDTH, 1],
  [/\p{Mn}/u, 0],
  [/[GHNOQUD]/, 0.8],
  [/[A-Z]/, 0.67],
  [/[a-z]/, 0.62],
  [/\p{Ll}/u, 0.68],
];

const known = new Map<string, number>();

function emsOf(character: string): number {
  const ems = known.get(character) ?? WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.84;
  known.set(character, ems);
  return ems;
}

export function widthOf(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * size;
}

export const widestOf = (texts: readonly string[], size: number): number =>
  texts.reduce((widest, text) => Math.max(widest, widthOf(text, size)), 0);

/** A word, or a Chinese or Japanese character, with the spaces after it: a line may end after any of these. */
const WORD = new RegExp(`(?:${FULL_WIDTH.source}|(?:(?!${FULL_WIDTH.source})[^ ])+) *`, 'gu');

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

function linesOf(paragraph: string, width: number, size: number): number {
  let [lines, used] = [1, 0];
  for (const word of wordsOf(paragraph)) {
    if (used > 0 && used + widthOf(word.trimEnd(), size) > width) [lines, used] = [lines + 1, 0];
    used += widthOf(word, size);
    for (; used > width + size / 3; used -= Math.max(size, width - size)) lines += 1;
  }
  return lines;
}

export function heightOf(text: string, width: number, size: number): number {
  const lines = text.split('\n').reduce((total, paragraph) => total + linesOf(paragraph, width, size), 0);
  return lines * size * (FULL_WIDTH.test(text) ? 1.45 : 1.365);
}

/** The text, cut to a width and ended with “…” if it is wider. Only for text that stands whole somewhere else. */
export function shortened(text: string, width: number, size: number): string {
  if (widthOf(text, size) <= width) return text;
  let kept = '';
  let room = width - widthOf('…', size);
  for (const [cluster] of text.matchAll(/.\p{M}*/gsu)) {
    room -= widthOf(cluster, size);
    if (room < 0) break;
    kept += cluster;
  }
  return `${kept.trimEnd()}…`;
}

/** The largest whole allowance for each of these sizes at which all of them together stay within a budget. */
export function allowance(sizes: readonly number[], budget: number): number {
  const rising = sizes.toSorted((a, b) => a - b);
  let left = budget;
  for (const [index, size] of rising.entries()) {
    const share = Math.floor(left / (rising.length - index));
    if (size > share) return share;
    left -= size;
  }
  return Infinity;
}
