import type { Content } from 'pdfmake/interfaces';
import { isDivisorMethod, sequenceOf } from '../../core/methods/sequences.ts';
import { figuresOf } from '../../display/figures.ts';
import type { ContestView } from './contest-view.ts';
import { orderTable } from './order.ts';
import { quotientTables } from './quotients.ts';
import { remainderTable } from './remainders.ts';
import { workingTable } from './working.ts';

/** How a contest reached its seats, in the tables of its method. */
export function contestWorking(view: ContestView): Content[] {
  const { contest, rules, sheet } = view;
  const figures = figuresOf(contest, rules, sheet.settings.precision);
  const { method } = rules;
  if (isDivisorMethod(method))
    return [...quotientTables(view, sequenceOf(method), figures), ...orderTable(view, figures)];
  if (contest.working.kind !== 'remainder') return workingTable(view, figures);
  return [...remainderTable(view, contest.working, figures), ...orderTable(view, figures)];
}
