// The licences of everything that the bundles hold, gathered from the modules that really went into them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';

/** These come already bundled with their own dependencies. */
const PREBUNDLED = ['pdfmake'];

/** @type {Set<string>} */
const folders = new Set([join(ROOT, 'node_modules', 'better-sqlite3')]);

/** @type {import('vite').Plugin} */
export const noticeCollector = {
  name: 'notices',
  generateBundle() {
    for (const id of this.getModuleIds()) {
      const [folder] = /^[^\0].*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? [];
      if (folder) folders.add(join(folder));
    }
  },
};

/** @param {string} folder @returns {{ name: string, version: string, license?: string, dependencies?: object }} */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @param {string} folder @param {Set<string>} found @returns {Set<string>} */
function withDependencies(folder, found = new Set()) {
  found.add(folder);
  for (const name of Object.keys(manifestOf(folder).dependencies ?? {})) {
    const place = [folder, ROOT].map((parent) => join(parent, 'node_modules', name)).find(existsSync);
    if (place && !found.has(place)) withDependencies(place, found);
  }
  return found;
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license = 'see below' } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** @param {string} file */
export function writeNotices(file) {
  const inner = PREBUNDLED.flatMap((name) => [...withDependencies(join(ROOT, 'node_modules', name))]);
  const notices = [...new Set([...folders, ...inner].map(noticeOf))].toSorted();
  const lead = 'Seatwise includes the software below. The licences of its fonts lie beside them, in dist/fonts.';
  writeFileSync(file, `${[lead, ...notices].join(`\n\n${'-'.repeat(79)}\n\n`)}\n`);
}
