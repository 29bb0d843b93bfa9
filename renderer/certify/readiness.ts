import { checkResult } from '../../core/check/check.ts';
import { nameKey } from '../../core/count/names.ts';
import type { Reading } from '../../core/draft/read.ts';
import type { Draft } from '../../core/draft/schema.ts';
import { differencesIn } from '../../core/draft/second-entry.ts';
import { problem, type Problem } from '../../core/problem.ts';
import { resultJson } from '../../core/result-json.ts';
import type { Result } from '../../core/result.ts';
import { review } from '../../core/review/review.ts';
import { decimalsIn } from '../count/editor.ts';
import type { Step } from '../count/history.ts';
import { allocationTasks, type Task } from '../count/Unfinished.tsx';

export interface Readiness {
  /** What blocks certifying. */
  readonly tasks: readonly Task[];
  /** What has been confirmed, or left undone by choice. */
  readonly findings: readonly { readonly tone: 'good' | 'info'; readonly what: Problem }[];
  readonly warnings: readonly Problem[];
}

const found = (tone: 'good' | 'info', key: string, values = {}): Readiness['findings'][number] => ({
  tone,
  what: problem(`signing:${key}`, {}, values),
});

function reconciled({ count: { districts } }: Result): Readiness['findings'][number] {
  const n = districts.filter(({ declared }) => declared?.valid !== undefined || declared?.cast !== undefined).length;
  if (n === districts.length) return found('good', 'sumsAgree');
  return n === 0 ? found('info', 'noTotals') : found('info', 'someTotals', { n, total: districts.length });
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
  const block = (step: Step, problems: readonly Problem[]): boolean => {
    for (const each of problems) {
      tasks.push({ problem: each, view: { step, district: positions.get(nameKey(String(each.place.district))) ?? 0 } });
    }
    return problems.length > 0;
  };
  const { ties, mismatches, warnings } = review(result);
  const differs = draft.secondEntry && differencesIn(draft, decimalsIn(reading)).length > 0;
  for (const each of unprintable) block(each.place.district === undefined ? 'rules' : 'votes', [each]);
  const isTied = block('allocation', ties);
  const findings = [
    found('good', 'complete', { count: result.districts.length }),
    ...(isTied ? [] : [found('good', 'noTie')]),
    ...(isTied || block('allocation', checkResult(result.count, resultJson(result))) ? [] : [found('good', 'checked')]),
    ...(block('votes', mismatches) ? [] : [reconciled(result)]),
    ...(block('votes', differs ? [problem('signing:secondOpen')] : [])
      ? []
      : [draft.secondEntry ? found('good', 'enteredTwice') : found('info', 'enteredOnce')]),
  ];
  return { tasks, findings, warnings };
}
