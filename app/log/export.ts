import { basename } from 'node:path';
import { ok, problem, type Checked, type Problem } from '../../core/problem.ts';
import { writeExport } from '../files/target.ts';
import { recordEvent } from './connection.ts';
import type { LogEvent } from './events.ts';
import { getReport } from './search.ts';

export interface Exported {
  readonly file: string;
  /** The file was saved, but the log could not note it. */
  readonly warnings: readonly Problem[];
}

/** A log that cannot be added to, as on a full disk, must still give up what it holds, so this failure only warns. */
export async function noteExport(folder: string, file: string, event: LogEvent): Promise<Checked<Exported>> {
  const noted = await recordEvent(folder, event);
  const warnings = noted.ok ? [] : [problem('log:notNoted'), ...noted.problems];
  return ok({ file, warnings });
}

/** Saves a copy of a certified report, and notes that in the log. */
export async function exportReport(folder: string, id: number, file: string): Promise<Checked<Exported>> {
  const report = getReport(folder, id);
  if (!report.ok) return report;
  const written = await writeExport(folder, file, report.value);
  if (!written.ok) return written;
  return noteExport(folder, file, { kind: 'report-exported', details: { id, file: basename(file) } });
}
