import { checkResult } from '../../core/check/check.ts';
import { idOf } from '../../core/count/names.ts';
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

const found = (tone: 'good' | 'info', what: Problem): Readiness['findings'][number] => ({ tone, what });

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

  const positions = new Map(draft.districts.map(({ name }, index) => [idOf(name), index]));
  function tasksIn(step: Step, problems: readonly Problem[]): Task[] {
    return problems.map((each) => {
      const district = positions.get(idOf(String(each.place.district))) ?? 0;
      return { problem: each, view: { step, district } };
    });
  }
  const { ties, mismatches, warnings } = review(result);
  const isTied = ties.length > 0;
  const failures = isTied ? [] : checkResult(result.count, resultJson(result));
  const entriesDiffer = draft.secondEntry !== undefined && differencesIn(draft, decimalsIn(reading)).length > 0;
  for (const each of unprintable) tasks.push(...tasksIn(each.place.district === undefined ? 'rules' : 'votes', [each]));
  tasks.push(...tasksIn('allocation', [...ties, ...failures]));
  tasks.push(...tasksIn('votes', mismatches));
  if (entriesDiffer) tasks.push(...tasksIn('votes', [problem('signing:secondOpen')]));

  const table = tableRecordOf(draft.table, result.count.districts);
  const findings = [found('good', problem('signing:complete', {}, { count: result.districts.length }))];
  if (!isTied) findings.push(found('good', problem('signing:noTie')));
  if (!isTied && failures.length === 0) findings.push(found('good', problem('signing:checked')));
  if (table) {
    const code = table.isEdited ? 'signing:importedThenEdited' : 'signing:imported';
    findings.push(found('info', problem(code, {}, { file: table.name })));
  }
  if (mismatches.length === 0) findings.push(...reconciled(result, table));
  if (!draft.secondEntry) findings.push(found('info', problem('signing:enteredOnce')));
  else if (!entriesDiffer) findings.push(found('good', problem('signing:enteredTwice')));
  return { tasks, findings, warnings, table };
}
