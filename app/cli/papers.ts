import type { Checked } from '../../core/problem.ts';
import type { ReportSettings } from '../../templates/report-job.ts';
import { checkTarget, writeExport } from '../files/target.ts';
import { certifiedNotice, draftPaper } from '../report/papers.ts';
import { loadCount, type CountInputOptions } from './count-input.ts';
import { failWith, parseId } from './records.ts';
import { settingsOf, type ReportOptions } from './report-options.ts';
import type { Terminal } from './terminal.ts';

export interface PaperOptions extends ReportOptions {
  readonly out: string;
}

export interface DraftOptions extends PaperOptions, CountInputOptions {
  readonly notice?: boolean;
}

export async function saveNotice(
  folder: string,
  id: number,
  settings: ReportSettings,
  file: string,
): Promise<Checked<null>> {
  const notice = await certifiedNotice(folder, id, settings);
  return notice.ok ? writeExport(folder, file, notice.value) : notice;
}

function tell(saved: Checked<null>, file: string, terminal: Terminal): void {
  if (saved.ok) terminal.print(terminal.w.t('log:saved', { file }));
  else failWith(terminal, saved);
}

export async function runDraft(folder: string, file: string, options: DraftOptions, terminal: Terminal): Promise<void> {
  const settings = await settingsOf(options, terminal);
  if (!settings.ok) return failWith(terminal, settings);
  const target = await checkTarget(folder, options.out, [file, options.emblem, options.seatsFrom, options.mapping]);
  const loaded = target.ok ? await loadCount(file, options, terminal) : target;
  if (!loaded.ok) return failWith(terminal, loaded);
  const { count, table } = loaded.value;
  const draft = { count, settings: settings.value, statement: { official: '', table } };
  const pdf = await draftPaper(options.notice ? 'notice' : 'report', draft);
  tell(pdf.ok ? await writeExport(folder, options.out, pdf.value) : pdf, options.out, terminal);
}

export async function runNotice(
  folder: string,
  typed: string,
  options: PaperOptions,
  terminal: Terminal,
): Promise<void> {
  const id = parseId(typed);
  if (!id.ok) return failWith(terminal, id);
  const settings = await settingsOf(options, terminal);
  if (!settings.ok) return failWith(terminal, settings);
  const target = await checkTarget(folder, options.out, [options.emblem]);
  tell(target.ok ? await saveNotice(folder, id.value, settings.value, options.out) : target, options.out, terminal);
}
