import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { create } from 'fontkit';
import { ROOT } from './paths.mjs';

const PACKAGES = join(ROOT, 'node_modules', '@expo-google-fonts');

/**
 * The characters that every one of these font files can draw.
 * @param {string[]} files
 */
function charactersOf(files) {
  const fonts = files
    .map((file) => create(readFileSync(join(PACKAGES, file))))
    .filter((font) => 'characterSet' in font);
  return (fonts[0]?.characterSet ?? [])
    .filter((code) => fonts.every((font) => font.hasGlyphForCodePoint(code)))
    .map((code) => String.fromCodePoint(code))
    .join('');
}

/**
 * Copies the few font files that reports use out of packages that hold hundreds, with their licences. Each family also
 * gets a list of its characters, so that text can be checked without opening a font.
 * @param {string} folder
 */
export function copyFonts(folder) {
  /** @type {Record<string, Record<string, string>>} */
  const families = JSON.parse(readFileSync(join(ROOT, 'app', 'report', 'font-files.json'), 'utf8'));
  mkdirSync(folder, { recursive: true });
  for (const [family, weights] of Object.entries(families)) {
    const files = Object.values(weights);
    for (const file of files) copyFileSync(join(PACKAGES, file), join(folder, basename(file)));
    const [packageName = ''] = String(files[0]).split('/');
    copyFileSync(join(PACKAGES, packageName, 'LICENSE_FONT'), join(folder, `${family}.LICENSE.txt`));
    writeFileSync(join(folder, `${family}.characters.txt`), charactersOf(files));
  }
}
