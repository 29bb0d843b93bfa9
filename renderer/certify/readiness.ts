import { checkResult } from '../../core/check/check.ts';
import { nameKey } from '../../core/count/names.ts';
import type { Reading } from '../../forms/draft/read.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import { differencesIn } from '../../forms/draft/second-entry.ts';
import { tableRecordOf } from '../../forms/draft/table-origin.ts';
import { problem, type Problem } from '../../core/problem.ts';
import { resultJson } from '../../core/result/json.ts';
import type { Result } from '../../core/result/result.ts';
import { review } from '../../core/analysis/review/review.ts';
import type { TableRecord } from '../../forms/table-record.ts';
import { totalsChecked } from '../../locales/phrases/totals-checked.ts';
import { decimalsIn } from '../count/editor.ts';
import type { Step } from '../count/history.ts';
import { allocationTasks, type Task } from '../count/Unfinished.tsx';

export interface Readiness {
  /** What blocks certifying. */
  readonly tasks: readonly Task[];
  /** What has been confirmed, or left undone by choice. */
  readonly findings: readonly { readonly tone: 'good' | 'info'; readonly what: Problem }[];
  readonly warnings: readonly Problem[];
  readonly table?: TableRecord;
}

const found = (tone: 'good' | 'info', key: string, values = {}): Readiness['findings'][number] => ({
  tone,
  what: problem(`signing:${key}`, {}, values),
});

function reconciled({ count }: Result, table: TableRecord | undefined): Readiness['findings'] {
  const { isConfirmed, sentences } = totalsChecked(count, table);
  return sentences.map((what) => ({ tone: isConfirmed ? 'good' : 'info', what }));
}

/** Shown to the official beforehand. Certifying goes through all of it again, and does not rely on this. */
export function readinessOf(draft: Draft, reading: Reading, unprintable: readonly Problem[]): Readiness {
  const { result, electionProblems } = reading;
  const tasks = [
    ...electionProblems.map((each): Task => ({ problem: each, view: { step: 'rules' } })),
    ...allocationTasks(reading),
  ];
  if (!result) return { tasks, findings: [], warnings: [] };

  const positions = new Map(draft.districts.map(({ name }, index) => [nameKey(name), index]));
  const block = (step: Step, problems: readonly Problem[]): void => {
    for (const each of problems) {
      tasks.push({ problem: each, view: { step, district: positions.get(nameKey(String(each.place.district))) ?? 0 } });
    }
  };
  const { ties, mismatches, warnings } = review(result);
  const isTied = ties.length > 0;
  const failures = isTied ? [] : checkResult(result.count, resultJson(result));
  const entriesDiffer = draft.secondEntry !== undefined && differencesIn(draft, decimalsIn(reading)).length > 0;
  for (const each of unprintable) block(each.place.district === undefined ? 'rules' : 'votes', [each]);
  block('allocation', [...ties, ...failures]);
  block('votes', mismatches);
  if (entriesDiffer) block('votes', [problem('signing:secondOpen')]);

  const table = tableRecordOf(draft.table, result.count.districts);
  const findings = [found('good', 'complete', { count: result.districts.length })];
  if (!isTied) findings.push(found('good', 'noTie'));
  if (!isTied && failures.length === 0) findings.push(found('good', 'checked'));
  if (table) findings.push(found('info', table.isEdited ? 'importedThenEdited' : 'imported', { file: table.name }));
  if (mismatches.length === 0) findings.push(...reconciled(result, table));
  if (!entriesDiffer) findings.push(draft.secondEntry ? found('good', 'enteredTwice') : found('info', 'enteredOnce'));
  return { tasks, findings, warnings, table };
}
