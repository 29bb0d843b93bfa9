import { answer, Findings } from './findings.ts';
import type { Mapping } from '../../forms/mapping.ts';
import { folded } from './words/words.ts';
import { readSheet } from './read-sheet.ts';
import { isFigure, isFilled, type Sheet } from './sheet.ts';

/** A name fits whole, or by its beginning if it ends in `*`. */
const fits = (pattern: string, { name = '' }: Sheet): boolean =>
  folded(name) === folded(pattern) || (pattern.endsWith('*') && folded(name).startsWith(folded(pattern.slice(0, -1))));

export const isUsed = ({ rows }: Sheet): boolean => rows.some((row) => row.some(isFilled));

/** Whether a sheet may hold votes, as against notes or the seats of the districts. */
function mayHoldVotes(sheet: Sheet): boolean {
  const findings = new Findings();
  const { table, districts } = readSheet({ ...sheet, rows: sheet.rows.slice(0, 200) }, {}, findings);
  const lacking = findings.questions.some(({ problem }) => ['import:noVotes', 'import:noNames'].includes(problem.code));
  return !lacking && (table.header.end > 0 || (districts[0]?.lists.length ?? table.figured.length) > 1);
}

/** The sheets to read: those that the mapping names, or the only visible one with votes. */
export function chooseSheets(sheets: readonly Sheet[], mapping: Mapping, findings: Findings): readonly Sheet[] {
  const patterns = mapping.sheets;
  if (sheets[0]?.name === undefined) return sheets;
  if (patterns) {
    const names = sheets.map(({ name = '' }) => name);
    for (const name of patterns)
      if (!sheets.some((sheet) => fits(name, sheet))) findings.ask('noSuchSheet', {}, { name, names });
    return sheets.filter((sheet) => patterns.some((pattern) => fits(pattern, sheet)));
  }
  const figured = sheets.filter(({ rows }) => rows.some((row) => row.some(isFigure)));
  const visible = figured.filter(({ hidden }) => !hidden);
  const likely = visible.length > 1 ? visible.filter(mayHoldVotes) : visible;
  const candidates = [likely, visible, figured].find((tier) => tier.length > 0) ?? sheets.slice(0, 1);
  if (candidates.length === 1 && !candidates[0]?.hidden) return candidates;
  const names = candidates.map(({ name = '' }) => name);
  findings.ask('whichSheet', {}, {}, [
    ...names.slice(0, 30).map((name) => answer('sheet', { sheets: [name] }, { name })),
    ...(names.length > 1 ? [answer('eachSheet', { sheets: names })] : []),
  ]);
  return [];
}
