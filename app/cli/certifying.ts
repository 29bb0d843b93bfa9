import { ok, problem, refuse, refuseAll, type Checked } from '../../core/problem.ts';
import { sealFingerprint } from '../../locales/phrases/records.ts';

import { certify, clearCount, type CertifyRequest } from '../certify/certify.ts';
import type { StatementInput } from '../certify/record.ts';
import { checkTarget, isSameFile } from '../files/target.ts';
import { exportReport } from '../log/export.ts';
import { printingProblems } from '../report/unprintable.ts';
import { requireSeal } from '../seal/seal-file.ts';
import { loadCount, type CountInputOptions } from './count-input.ts';
import { saveNotice } from './papers.ts';
import { secret } from './passphrase.ts';
import { factLines, failWith, parseId } from './records.ts';
import { settingsOf, type ReportOptions } from './report-options.ts';
import { totalsText } from './result-text.ts';
import type { Terminal } from './terminal.ts';

export interface CertifyOptions extends CountInputOptions, ReportOptions {
  readonly official: string;
  readonly out: string;
  readonly notice?: string;
  readonly acceptWarnings?: string;
  readonly supersedes?: string;
  readonly reason?: string;
  readonly json?: boolean;
}

function statementOf({ official, acceptWarnings, supersedes, reason }: CertifyOptions): Checked<StatementInput> {
  const statement = { official, warningsNote: acceptWarnings };
  if (supersedes === undefined) return reason === undefined ? ok(statement) : refuse('certify:cli.reasonAlone');
  const id = parseId(supersedes);
  return id.ok ? ok({ ...statement, supersedes: { id: id.value, reason: reason ?? '' } }) : id;
}

/** Neither the report nor the notice may replace a record, an input or the other. */
async function checkTargets(
  folder: string,
  file: string,
  { out, notice, emblem, seatsFrom, mapping }: CertifyOptions,
): Promise<Checked<null>> {
  const inputs = [file, emblem, seatsFrom, mapping];
  const report = await checkTarget(folder, out, inputs);
  if (!report.ok || notice === undefined) return report;
  if (await isSameFile(notice, out)) return refuse('printing:cli.sameFile', { file: notice });
  return checkTarget(folder, notice, inputs);
}

/** Finds all that it can wrong before it asks for the passphrase. */
async function prepare(
  folder: string,
  file: string,
  options: CertifyOptions,
  terminal: Terminal,
): Promise<Checked<CertifyRequest & { lines: string[] }>> {
  const statement = statementOf(options);
  if (!statement.ok) return statement;
  const settings = await settingsOf(options, terminal);
  if (!settings.ok) return settings;
  const target = await checkTargets(folder, file, options);
  const loaded = target.ok ? await loadCount(file, options, terminal) : target;
  if (!loaded.ok) return loaded;
  const cleared = clearCount(loaded.value.count, options.acceptWarnings);
  if (!cleared.ok) return cleared;
  const unprintable = printingProblems({ count: cleared.value.result.count, settings: settings.value });
  if (unprintable.length > 0) return refuseAll(unprintable);
  const seal = await requireSeal(folder);
  const passphrase = seal.ok ? await secret(terminal.w.t('seal:cli.askPassphrase')) : seal;
  if (!passphrase.ok) return passphrase;
  const { result } = cleared.value;
  const lines = [result.count.election.title, ...totalsText(result, terminal.w)];
  return ok({
    folder,
    count: result.count,
    settings: settings.value,
    statement: { ...statement.value, table: loaded.value.table, preset: loaded.value.preset },
    passphrase: passphrase.value,
    lines,
  });
}

export async function runCertify(
  folder: string,
  file: string,
  options: CertifyOptions,
  terminal: Terminal,
): Promise<void> {
  const { w } = terminal;
  const request = await prepare(folder, file, options, terminal);
  if (!request.ok) return failWith(terminal, request);
  const certified = await certify(request.value);
  if (!certified.ok) return failWith(terminal, certified);

  const { id, fingerprint, seal } = certified.value;
  const saved = await exportReport(folder, id, options.out);
  const facts = factLines([{ label: w.t('log:field.fingerprint'), text: fingerprint }, sealFingerprint(seal, w)]);
  if (options.json) terminal.printJson({ ...certified.value, report: saved.ok ? options.out : null });
  else terminal.print(request.value.lines.join('\n'), '', w.t('certify:cli.done', { id: String(id) }), ...facts);
  if (!saved.ok) return terminal.fail([...saved.problems, problem('certify:cli.notSaved', {}, { id: String(id) })]);
  if (!options.json) terminal.print(w.t('log:saved', { file: options.out }));
  terminal.warn(saved.value.warnings);
  if (options.notice === undefined) return;
  const notice = await saveNotice(folder, id, request.value.settings, options.notice);
  if (!notice.ok) terminal.fail([...notice.problems, problem('printing:cli.noticeNotSaved', {}, { id: String(id) })]);
  else if (!options.json) terminal.print(w.t('log:saved', { file: options.notice }));
}
