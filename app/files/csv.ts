/** Text stays text. A figure is a number, a bigint, or `{ decimal }` for an exact string such as `-2250.125`. */
export type CsvCell = string | number | bigint | boolean | null | undefined | { readonly decimal: string };

/** A spreadsheet may run a cell that starts like this, even behind spaces or in full-width form. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{Cf}]*[-=+@＝＋－＠])/u;

/** Where semicolons separate, a spreadsheet ignores our quotes and starts a new cell in the middle of ours. */
const INNER_FORMULA = /(?<=[;\t\r\n])(?=[ "]*[-=+@])/g;

function textCell(text: string): string {
  const safe = (FORMULA.test(text) ? "'" : '') + text.charAt(0) + text.replaceAll(INNER_FORMULA, "'").slice(1);
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function cellText(cell: CsvCell): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'string') return textCell(cell);
  if (typeof cell !== 'object') return String(cell);
  return /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/.test(cell.decimal) ? cell.decimal : textCell(cell.decimal);
}

/** RFC 4180, with the byte order mark by which Excel knows UTF-8. */
export const csvText = (rows: readonly (readonly CsvCell[])[]): string =>
  `\uFEFF${rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('')}`;
