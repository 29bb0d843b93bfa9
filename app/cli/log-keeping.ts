import type { Checked } from '../../core/problem.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { extentText, restoredTexts } from '../../locales/phrases/records.ts';
import { auditLog } from '../audit/audit.ts';
import { backUp, restore } from '../log/backup.ts';
import { exportEvents, formatOf } from '../log/export-events.ts';
import { exportReport, type Exported } from '../log/export.ts';
import { factLines, failWith, parseId } from './records.ts';
import type { Terminal } from './terminal.ts';

function printSaved(saved: Checked<Exported>, sentence: string, terminal: Terminal): void {
  if (!saved.ok) return failWith(terminal, saved);
  terminal.print(terminal.w.t(sentence, { file: saved.value.file }));
  terminal.warn(saved.value.warnings);
}

export async function saveReport(folder: string, typed: string, file: string, terminal: Terminal): Promise<void> {
  const id = parseId(typed);
  printSaved(id.ok ? await exportReport(folder, id.value, file) : id, 'log:saved', terminal);
}

export async function saveEvents(folder: string, file: string, json: boolean, terminal: Terminal): Promise<void> {
  printSaved(await exportEvents(folder, file, json ? 'json' : formatOf(file)), 'log:saved', terminal);
}

export async function saveBackup(folder: string, file: string, terminal: Terminal): Promise<void> {
  printSaved(await backUp(folder, file), 'log:backedUp', terminal);
}

export async function verify(
  folder: string,
  options: { against?: string; json?: boolean },
  terminal: Terminal,
): Promise<void> {
  const { w } = terminal;
  const audit = await auditLog(folder, options);
  if (!audit.ok) {
    const problems = audit.problems.map((found) => ({
      code: found.code,
      ...found.values,
      text: problemText(found, w),
    }));
    if (options.json) terminal.printJson({ ok: false, problems });
    return failWith(terminal, audit);
  }
  const { head, against } = audit.value;
  if (options.json) return terminal.printJson({ ok: true, ...audit.value });
  if (head.entry === 0) return terminal.print(w.t('log:empty'));
  terminal.print(
    w.t('log:holds'),
    ...(against === null ? [] : [w.t('log:holdsAgainst', { id: String(against) })]),
    extentText(audit.value, w),
    ...factLines([{ label: w.t('log:field.head'), text: head.hash }]),
  );
}

export async function restoreBackup(folder: string, file: string, terminal: Terminal): Promise<void> {
  const restored = await restore(folder, file);
  if (!restored.ok) return failWith(terminal, restored);
  terminal.print(...restoredTexts(restored.value, terminal.w), extentText(restored.value, terminal.w));
}
