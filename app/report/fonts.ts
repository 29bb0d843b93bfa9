import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { builtFile } from './built.ts';
import FILES from './font-files.json';

export type Family = keyof typeof FILES;

/** The two weights of a family, by file name. One that has no bold uses its normal weight for both. */
export function filesOf(family: Family): { readonly normal: string; readonly bold: string } {
  const { normal, bold = normal }: { normal: string; bold?: string } = FILES[family];
  return { normal: basename(normal), bold: basename(bold) };
}

export const fontBytes = (file: string): Buffer => readFileSync(builtFile('fonts', file));

const characterSets = new Map<Family, ReadonlySet<string>>();

/** From the list that the build makes: the Chinese and Japanese fonts are large, and are opened only to print. */
export function covers(family: Family, text: string): boolean {
  const characters =
    characterSets.get(family) ?? new Set(readFileSync(builtFile('fonts', `${family}.characters.txt`), 'utf8'));
  characterSets.set(family, characters);
  return Array.from(text).every((character) => characters.has(character));
}
