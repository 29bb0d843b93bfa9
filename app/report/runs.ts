import { covers, type Family } from './fonts.ts';

/** A stretch of text that one font prints in one script. */
export interface Run {
  readonly text: string;
  readonly font: Family;
}

export interface Split {
  readonly runs: readonly Run[];
  /** The characters that no font has. */
  readonly missing: readonly string[];
}

export const isPlainText = (text: string): boolean => /^[\n -~]*$/.test(text);

/** Drops what has no shape of its own, such as a soft hyphen. The two joiners stay, because they shape Devanagari. */
const printable = (text: string): string =>
  text
    .normalize('NFC')
    .replaceAll(/\r\n?|[\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replaceAll(/(?!\u200c|\u200d)\p{Default_Ignorable_Code_Point}/gu, '');

/** A character with its marks, which must come from the same font. */
const CLUSTER = /.(?:\p{M}|\u200c|\u200d)*/gsu;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
const HAN = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\uff00-\uffef]/u;
const DEVANAGARI = /\p{scx=Devanagari}/u;

export const hasKana = (text: string): boolean => KANA.test(text);

const isInSans = (cluster: string): boolean => isPlainText(cluster) || covers('Sans', cluster);

/** The fonts to try, in order. One that has the whole text comes first, so that a name keeps to one style. */
function fallbacksFor(foreign: string, isJapanese: boolean): Family[] {
  const han: Family[] = isJapanese
    ? ['Japanese', 'Traditional', 'Simplified']
    : ['Traditional', 'Simplified', 'Japanese'];
  const order: Family[] = HAN.test(foreign) ? [...han, 'Math'] : ['Math', ...han];
  const whole = order.find((family) => covers(family, foreign));
  return whole ? [whole] : order;
}

/** The mathematical font has Arabic and Hebrew letters as symbols, but nothing here lays text out from the right. */
export const isRightToLeft = (text: string): boolean =>
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(text);

/**
 * Splits text by the font that has it, because pdfmake has no fallback and would print an empty box.
 * Chinese and Japanese share characters but draw them differently: `prefersJapanese` decides for text without kana.
 */
export function splitIntoRuns(text: string, prefersJapanese = false): Split {
  const clusters = printable(text).match(CLUSTER) ?? [];
  const foreign = clusters.filter((cluster) => !isInSans(cluster)).join('');
  const fallbacks = foreign === '' ? [] : fallbacksFor(foreign, prefersJapanese || hasKana(foreign));
  const runs: { text: string; font: Family; isDevanagari: boolean }[] = [];
  const missing: string[] = [];
  for (const cluster of clusters) {
    const font = isInSans(cluster) ? 'Sans' : fallbacks.find((family) => covers(family, cluster));
    if (font === undefined || isRightToLeft(cluster)) {
      missing.push(cluster);
      continue;
    }
    // A word is shaped by the script of its first letter, so Devanagari needs its own run even in the same font.
    const isDevanagari = DEVANAGARI.test(cluster);
    const last = runs.at(-1);
    if (last?.font === font && last.isDevanagari === isDevanagari) last.text += cluster;
    else runs.push({ text: cluster, font, isDevanagari });
  }
  return { runs: runs.map((run) => ({ text: run.text, font: run.font })), missing };
}
