import type { ReactNode } from 'react';
import type { Reading } from '../../forms/draft/read.ts';
import type { Problem } from '../../core/problem.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { useWording } from '../shell/context.ts';
import { Notice } from '../ui/Notice.tsx';
import { fieldOf, inScreenWords, isInRules, type Editor } from './editor.ts';
import type { View } from './history.ts';

/** A problem with the place where it is mended. */
export interface Task {
  readonly problem: Problem;
  readonly view: Partial<View>;
}

export const isInDecisions = ({ place }: Problem): boolean => place.path?.[0] === 'decisions';

function stepToMend(problem: Problem): View['step'] {
  if (isInDecisions(problem)) return 'allocation';
  return isInRules(problem) ? 'rules' : 'votes';
}

/** What keeps the seats from being worked out. */
export function allocationTasks({ rules, districts, problemsOfWhole }: Reading): Task[] {
  return [
    ...(rules.ok ? [] : rules.problems).map((problem): Task => ({ problem, view: { step: 'rules' } })),
    ...districts.flatMap(({ problems }, district) =>
      problems.map((problem): Task => ({
        problem: { ...problem, place: { ...problem.place, district: problem.place.district ?? district + 1 } },
        view: { step: isInRules(problem) ? 'rules' : 'votes', district },
      })),
    ),
    ...problemsOfWhole.map((problem): Task => ({ problem, view: { step: stepToMend(problem) } })),
  ];
}

const MOST_SHOWN = 12;

export function Unfinished({
  lead,
  tasks,
  editor,
}: {
  lead: string;
  tasks: readonly Task[];
  editor: Editor;
}): ReactNode {
  const w = useWording();
  return (
    <Notice tone="warn">
      <strong>{lead}</strong>
      {tasks.slice(0, MOST_SHOWN).map(({ problem, view }, index) => (
        <p key={index}>
          <button type="button" className="link" onClick={() => editor.show({ ...view, field: fieldOf(problem) })}>
            {problemText(inScreenWords(problem, w), w)}
          </button>
        </p>
      ))}
      {tasks.length > MOST_SHOWN && <p>{w.t('shell:more', { count: tasks.length - MOST_SHOWN })}</p>}
    </Notice>
  );
}
