import { readFileSync } from 'node:fs';

/** One made-up workbook, as LibreOffice 7.4 saves it in each format. */
export const savedByLibreOffice = (type: string) =>
  readFileSync(new URL(`../fixtures/libreoffice/hidden.${type}`, import.meta.url));
