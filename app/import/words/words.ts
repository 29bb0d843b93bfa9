import type { FigureRole } from '../../../forms/mapping.ts';
import { ALSO_NAMES, VOCABULARY } from './vocabulary.ts';

export type Word = keyof typeof VOCABULARY | 'year';

/** The known words in a heading or a label. */
export interface Meaning {
  readonly has: (...words: Word[]) => boolean;
  /** Whether it is made of known words alone. `Blank votes` is; `Blank Slate` is not, and may be a list. */
  readonly plain: boolean;
  /** Whether it is one word. One word may be a name by chance, where a whole phrase of known words is not. */
  readonly isOneWord: boolean;
  /** Whether it is a known word that is also a real name, such as `Somme` or `Blanco`. */
  readonly isAlsoName: boolean;
}

/** The words for figures that no count holds. */
export const STATISTICS: readonly Word[] = ['other', 'station', 'abstention', 'lead'];

/** Without case, accents or spacing, for comparing what people typed at different times. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replaceAll(/[\u0300-\u036f]/g, '')
    .replaceAll('ł', 'l')
    .replaceAll('ı', 'i')
    .replaceAll(/\s+/g, ' ')
    .trim();

const isWord = (key: string): key is keyof typeof VOCABULARY => key in VOCABULARY;

const WORDS = new Map<string, Word>(
  Object.keys(VOCABULARY)
    .filter(isWord)
    .flatMap((kind) => VOCABULARY[kind].split(/\s+/).map((word) => [folded(word), kind] as const)),
);

export const isYear = (text: string): boolean => /^(?:19|20)\d\d$/.test(text);

function lookUp(token: string): Word | undefined {
  if (isYear(token)) return 'year';
  // German is also typed with ae, oe and ue.
  return WORDS.get(token) ?? WORDS.get(token.replaceAll(/([aou])e/g, '$1'));
}

/** The parts of a word that is two run together. Null stands for a part that is unknown. */
function partsOf(token: string): (Word | null)[] {
  for (let cut = 3; cut <= token.length - 2 && token.length < 40; cut += 1) {
    const last = lookUp(token.slice(cut));
    if (last === undefined || (last === 'filler' && token.length - cut < 4)) continue;
    const first = lookUp(token.slice(0, cut)) ?? lookUp(token.slice(0, cut - 1));
    if (first !== undefined && cut > 3) return [first, last];
    if (token.length - cut >= 5 && ['votes', 'seats', 'percent'].includes(last)) return [null, last];
  }
  return [null];
}

/** In capitals these are Portuguese parties, and not the Turkish for a name and a province. */
const ACRONYMS = /(?<!\p{L})(?:AD|IL)(?!\p{L})/gu;
const UNKNOWN_WORD = 'xx';

function wordsIn(label: string): (Word | null)[] {
  const spaced = label
    .replaceAll(ACRONYMS, UNKNOWN_WORD)
    .replace(/\(\d\)$|\[\w\]$/, '')
    .replaceAll(/(\p{Ll})(?=\p{Lu}\p{Ll})/gu, '$1 ')
    .replace('+/-', '±')
    .replace(/\bn[°º]/i, '№');
  const tokens = folded(spaced).match(/[\p{L}\p{M}]+|\p{Nd}+|[%#№±]/gu) ?? [];
  const words: (Word | null)[] = [];
  while (tokens.length > 0) {
    const length = [3, 2].find((size) => tokens.length >= size && WORDS.has(tokens.slice(0, size).join('_'))) ?? 1;
    const token = tokens.splice(0, length).join('_');
    const word = lookUp(token);
    words.push(...(word ? [word] : partsOf(token)));
  }
  return words;
}

const NAMES = new Set(ALSO_NAMES.split(/\s+/));

const remembered = new Map<string, Meaning>();

export function meaningOf(label: string): Meaning {
  const known = remembered.get(label);
  if (known) return known;
  const words = wordsIn(label.slice(0, 400));
  const meaning: Meaning = {
    has: (...wanted) => wanted.some((word) => words.includes(word)),
    plain: !words.includes(null) && words.some((word) => word !== 'filler'),
    isOneWord: /^\p{L}+$/u.test(label),
    isAlsoName: words.length === 1 && (words[0] === 'together' || NAMES.has(folded(label))),
  };
  if (remembered.size > 50_000) remembered.clear();
  remembered.set(label, meaning);
  return meaning;
}

/** Whether a label is made of known words alone, one of these among them. */
export function says(label: string, ...words: Word[]): boolean {
  const { plain, has } = meaningOf(label);
  return plain && has(...words);
}

/** What the figures under these words are, given that the words are a description and not a name. */
export function roleOfWords({ has }: Meaning): FigureRole | 'ignore' | null {
  if (has('percent', ...STATISTICS)) return 'ignore';
  if (has('seats')) return has('won') ? 'seatsWon' : 'seats';
  if (has('invalid')) return has('valid') ? 'cast' : 'invalid';
  if (has('blank')) return has('valid') ? 'total' : 'blank';
  if (has('electorate')) return 'electorate';
  if (has('valid')) return 'total';
  if (has('cast')) return 'cast';
  if (has('total')) return 'total';
  return has('votes', 'ballots') ? 'votes' : null;
}
