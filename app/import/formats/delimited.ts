import { CsvError, parse } from 'csv-parse/sync';
import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { SEPARATORS, type Separator } from '../../../forms/mapping.ts';
import { isFigure, occurrences, refuseOversized, TABLE_LIMITS, type Source } from '../sheet.ts';

/** The returns before a line feed are bounded, or a long run of them would be searched anew from each one. */
const LINE_END = /\r{0,9}\n|\r/;
const SAMPLE_LINES = 300;

const characterOf = (separator: Separator): string => (separator === 'tab' ? '\t' : separator);

/** Columns lined up with spaces, or a name and one number as in `Valley List: 646`. */
function splitAtSpaces(line: string): string[] {
  const cells = line.trim().split(/ {2,}/);
  if (cells.length > 1) return cells;
  const [, name, figure] = /^(.{0,300}[^\d\s:=])[:=]? (\d[\d.,']*)$/.exec(line.trim()) ?? [];
  return name === undefined || figure === undefined ? cells : [name, figure];
}

/** How many lines a separator splits into cells with a figure among them. */
function scoreOf(lines: readonly string[], separator: Separator): number {
  const split = (line: string): string[] => {
    if (separator !== 'spaces') return line.split(characterOf(separator));
    // `List 1,234` is list 1 with 234 votes, so a comma yields only to a wide gap or a colon.
    return /(?<!\d),|,(?!\d)/.test(line) || (line.includes(',') && !/ {2}|: /.test(line)) ? [] : splitAtSpaces(line);
  };
  return lines.map(split).filter((cells) => cells.length > 1 && cells.some(isFigure)).length;
}

/** Commas also stand inside numbers and names, so any other separator that does nearly as well is preferred. */
function separatorOf(text: string): Separator {
  const unquoted = text
    .slice(0, 1 << 20)
    .replaceAll(/"[^"]{0,2000}"/g, (cell) => (isFigure(cell.slice(1, -1)) ? '0' : 'a'));
  const lines = unquoted.split(LINE_END, SAMPLE_LINES).filter((line) => !line.startsWith('# '));
  const scores = SEPARATORS.map((separator) => scoreOf(lines, separator));
  // A title such as `Election 2027` splits at a space, so spaces must do better than a real separator.
  const [spaces = 0] = scores.splice(SEPARATORS.indexOf('spaces'), 1);
  const best = Math.max(...scores);
  const found = SEPARATORS.filter((each) => each !== 'spaces').find((_, index) => (scores[index] ?? 0) > best * 0.6);
  const isTable = lines.some((line) => found && /^[^\d]*$/.test(line) && line.includes(characterOf(found)));
  if (found && (isTable || spaces < best || (spaces === best && found !== ','))) return found;
  return spaces > 0 ? 'spaces' : ',';
}

/** An odd number of quotation marks opens a cell that runs on over the lines below. */
function refuseQuotes(text: string, from = 0): Checked<never> {
  const line = text.split(LINE_END).findIndex((each, index) => index >= from && occurrences(each, '"') % 2 === 1);
  return refuse('import:brokenQuotes', line < 0 ? {} : { line: line + 1 });
}

function parseQuoted(text: string, delimiter: string): Checked<string[][]> {
  const options = {
    delimiter,
    record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  };
  // Spaces around quotation marks are dropped first, as the parser would keep the marks as text.
  const edge = `[${delimiter}\\r\\n]`;
  const tidy = text.replaceAll(
    new RegExp(
      `(?<=^|${edge}) {1,99}("[^"\\r\\n]{0,999}") {0,99}(?=${edge}|$)|(?<=^|${edge})("[^"\\r\\n]{1,999}") {1,99}(?=${edge}|$)`,
      'g',
    ),
    '$1$2',
  );
  try {
    const rows = parse(tidy, options);
    const swallowed = new RegExp(`[${delimiter}] *"?\\d[\\d.,' ]{0,30}"?(?:[${delimiter}][^\\r\\n]{0,999})?[\\r\\n]`);
    const broken = rows.findIndex((row) => row.some((cell) => swallowed.test(cell)));
    return broken < 0 ? ok(rows) : refuseQuotes(text, broken);
  } catch (error) {
    if (error instanceof CsvError) return refuseQuotes(text, Number(error['records']));
    throw error;
  }
}

function rowsOf(text: string, separator: Separator): Checked<string[][]> {
  if (separator === 'spaces') return ok(text.split(LINE_END).map(splitAtSpaces));
  const delimiter = characterOf(separator);
  // Where no quotation mark protects anything, splitting is several times quicker than the parser.
  const edge = `${delimiter}\\r\\n`;
  const bare = text.replaceAll(new RegExp(`(?<![^${edge}])"([^"${edge}]*)"(?![^${edge}])`, 'g'), '$1');
  if (bare.includes('"')) return parseQuoted(text, delimiter);
  return ok(bare.split(LINE_END).map((line) => line.split(delimiter)));
}

export function readDelimited(whole: string, chosen?: Separator): Checked<Source> {
  const [hint = '', named] = /^"?sep=(.)"?[;,\t]*(?=[\r\n])/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const separator = chosen ?? SEPARATORS.find((each) => characterOf(each) === named) ?? separatorOf(text);
  const oversized = refuseOversized({
    rows: Math.max(...['\n', '\r'].map((end) => occurrences(text, end, TABLE_LIMITS.rows))),
    cells: occurrences(text, separator === 'spaces' ? '  ' : characterOf(separator), TABLE_LIMITS.cells),
  });
  const rows = oversized ?? rowsOf(text, separator);
  if (!rows.ok) return rows;
  const columns = rows.value.reduce((most, row) => Math.max(most, row.length), 0);
  // A spreadsheet that expected another separator has saved each whole line as one quoted cell.
  if (columns === 1 && text.startsWith('"')) {
    const lines = rows.value.join('\n');
    if (lines.length < text.length) return readDelimited(lines, chosen);
  }
  const filled = rows.value.filter((row) => row.length > 1 || row[0]).length;
  return (
    refuseOversized({ columns, cells: (columns * filled) / 2 }) ?? ok({ sheets: [{ rows: rows.value }], separator })
  );
}
