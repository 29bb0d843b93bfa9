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

/** Field names, which stay the same in every language. */
const COLUMNS = ['entry', 'at', 'kind', 'actor', 'id', 'title', 'fingerprint', 'reason', 'details', 'previous', 'hash'];

function rowOf(entry: Entry): CsvCell[] {
  const { details } = entry;
  const reason = 'supersedes' in details ? details.supersedes?.reason : undefined;
  const fields: Record<string, unknown> = { reason, ...details, ...entry, details: canonicalJson(details) };
  return COLUMNS.map((column) => fields[column]).map((cell) =>
    typeof cell === 'string' || typeof cell === 'number' ? cell : null,
  );
}

/** Every entry, oldest first, with all that is needed to work out its hash again. */
export async function exportEvents(folder: string, file: string, format: EventFormat): Promise<Checked<Exported>> {
  const page = listEvents(folder);
  if (!page.ok) return page;
  if (page.value.faults.length > 0) return refuseAll(page.value.faults);
  const entries = page.value.items.toReversed();
  const text = format === 'json' ? jsonText(entries) : csvText([COLUMNS, ...entries.map(rowOf)]);
  const written = await writeExport(folder, file, text);
  if (!written.ok) return written;
  return noteExport(folder, file, { kind: 'log-exported', details: { file: basename(file), entries: entries.length } });
}
