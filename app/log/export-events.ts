import { basename } from 'node:path';
import { refuseAll, type Checked } from '../../core/problem.ts';
import { csvText, type CsvCell } from '../files/csv.ts';
import { jsonText } from '../files/json.ts';
import { canonicalJson } from '../identity/fingerprint.ts';
import type { Entry } from './events.ts';
import { writeExport } from '../files/target.ts';
import { noteExport, type Exported } from './export.ts';
import { listEvents } from './search.ts';

export type EventFormat = 'csv' | 'json';

export const formatOf = (file: string): EventFormat => (/\.json$/i.test(file) ? 'json' : 'csv');

/** The headings are the names of the fields, and stay the same in every language. */
const COLUMNS = ['entry', 'at', 'kind', 'actor', 'id', 'title', 'fingerprint', 'reason', 'details', 'previous', 'hash'];

const cellOf = (value: unknown): CsvCell => (typeof value === 'string' || typeof value === 'number' ? value : null);

/** The details that most readers want have columns of their own, and the `details` column holds them all. */
function csvRowOf(entry: Entry): CsvCell[] {
  const { details } = entry;
  const correctionReason = 'supersedes' in details ? details.supersedes?.reason : undefined;
  const fields: Record<string, unknown> = {
    reason: correctionReason,
    ...details,
    ...entry,
    details: canonicalJson(details),
  };
  return COLUMNS.map((column) => cellOf(fields[column]));
}

/** Saves every entry, oldest first, with all that is needed to work out its hash again. */
export async function exportEvents(folder: string, file: string, format: EventFormat): Promise<Checked<Exported>> {
  const page = listEvents(folder);
  if (!page.ok) return page;
  // An export that left out the changed entries would look like a sound log.
  if (page.value.faults.length > 0) return refuseAll(page.value.faults);

  const entries = page.value.items.toReversed();
  const text = format === 'json' ? jsonText(entries) : csvText([COLUMNS, ...entries.map(csvRowOf)]);
  const written = await writeExport(folder, file, text);
  if (!written.ok) return written;

  const details = { file: basename(file), entries: entries.length };
  return noteExport(folder, file, { kind: 'log-exported', details });
}
