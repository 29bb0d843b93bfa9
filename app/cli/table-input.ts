import { COUNT_FORMAT, type Rules } from '../../core/count/schema.ts';
import { ok, problem, refuse, refuseAll, within, type Checked, type Problem } from '../../core/problem.ts';
import { importSummary, isProved, outcomeText, proofTexts } from '../../locales/phrases/import.ts';
import { causeText, problemText } from '../../locales/phrases/problems.ts';
import type { Wording } from '../../locales/wording.ts';
import type { Question } from '../import/findings.ts';
import type { Imported, TableFile } from '../import/import-table.ts';
import { importInWorker } from '../import/in-worker.ts';
import { readInputFile } from './input-file.ts';
import { mappingOf, optionsFor, type MappingOptions } from './mapping-options.ts';
import type { Terminal } from './terminal.ts';

/** A question with the options that would answer it. */
function withAnswers({ problem: cause, answers }: Question, w: Wording): Problem {
  if (answers.length === 0) return cause;
  const lines = answers.map(({ label, change, outcome }) => {
    const values = { label: causeText(label, w), options: optionsFor(change) };
    return outcome
      ? w.t('import:command.answerGives', { ...values, outcome: outcomeText(outcome, w) })
      : w.t('import:command.answer', values);
  });
  return problem('import:command.question', cause.place, { question: causeText(cause, w), answers: lines.join('\n') });
}

function tell({ districts, voteDecimals = 0, taken, leftOut, proof }: Imported, terminal: Terminal): void {
  const { w } = terminal;
  const roles = taken.map(({ code, values }) =>
    w.t(code, { ...values, ...('role' in values && { role: w.t(`import:role.${String(values['role'])}`) }) }),
  );
  terminal.note(
    importSummary(districts, voteDecimals, w),
    ...[...roles, ...leftOut.map((line) => problemText(line, w))].map((line) => `  ${line}`),
    ...proofTexts(proof, w),
    ...(isProved(proof) ? [] : [w.t('import:command.giveTotal')]),
  );
}

export interface TableInput {
  readonly data: object;
  readonly imported: Imported;
}

/** Reads a table as the data of a count, without a method and perhaps without seats, and says how it was read. */
export async function readTable(
  file: TableFile,
  options: MappingOptions,
  terminal: Terminal,
  rules: Rules | undefined,
): Promise<Checked<TableInput>> {
  const { w } = terminal;
  const mapping = await mappingOf(options);
  if (!mapping.ok) return mapping;
  const givesDistrictSeats = options.seatsFrom !== undefined || mapping.value.seats !== undefined;
  if (rules?.topDown && givesDistrictSeats) return refuse('import:command.noDistrictSeats');
  const seatsFile = options.seatsFrom === undefined ? ok(undefined) : await readInputFile(options.seatsFrom, w);
  if (!seatsFile.ok) return seatsFile;
  const imported = await importInWorker({
    file,
    mapping: mapping.value,
    total: options.total,
    seatsFile: seatsFile.value,
    rules,
    soleDistrict: w.t('import:soleDistrict'),
  });
  if (!imported.ok) return imported;
  const { election, districts, voteDecimals, questions, warnings, suggestions } = imported.value;
  const suggested = suggestions.map((suggestion) => withAnswers(suggestion, w));
  if (questions.length > 0) {
    terminal.warn(suggested);
    return within({ file: file.name }, refuseAll(questions.map((question) => withAnswers(question, w))));
  }
  tell(imported.value, terminal);
  terminal.warn([...suggested, ...warnings]);
  return ok({ data: { format: COUNT_FORMAT, election, rules: { voteDecimals }, districts }, imported: imported.value });
}
