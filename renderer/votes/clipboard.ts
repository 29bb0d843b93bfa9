import { parse } from 'csv-parse/browser/esm/sync';
import type { Block } from '../../forms/draft/edits.ts';

/** Cells copied from a spreadsheet, or null for text that belongs in one field. */
export function blockOf(text: string): Block | null {
  const lines = text.replace(/[\r\n]+$/, '');
  if (!/[\t\r\n]/.test(lines)) return null;
  const options = { delimiter: '\t', record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true };
  try {
    // Spreadsheets quote only a cell that holds a line break; anywhere else a quotation mark is part of the name.
    return parse(lines, {
      ...options,
      quote: /(^|[\t\n])"[^"\t]*[\r\n]/.test(lines) ? '"' : false,
      relax_quotes: true,
    });
  } catch {
    return parse(lines, { ...options, quote: false });
  }
}
