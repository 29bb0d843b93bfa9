import { produce } from 'immer';
import type { Draft } from '../../forms/draft/schema.ts';
import { untypedIn } from '../second-entry/untyped.ts';

export const STEPS = ['rules', 'votes', 'allocation', 'certify'] as const;
export type Step = (typeof STEPS)[number];

export interface View {
  readonly step: Step;
  readonly district: number;
  /** The `data-field` to bring into view and give the focus. */
  readonly field?: string;
}

interface Snapshot {
  readonly draft: Draft;
  /** Where the change was made. Undo goes back there, so that nothing changes out of sight. */
  readonly view: View;
}

export interface History extends Snapshot {
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  /** Keystrokes in one field are undone together. */
  readonly lastField: string | null;
}

export type Change = (draft: Draft) => void;

export type Action =
  | { readonly kind: 'edit'; readonly change: Change; readonly field?: string }
  | { readonly kind: 'show'; readonly view: Partial<View> }
  | { readonly kind: 'undo' | 'redo' };

const MOST_UNDONE = 500;

function firstStep({ election, rules, districts }: Draft): Step {
  const hasLists = districts.some(({ lists }) => lists.length > 0);
  return hasLists && rules.method && election.title !== '' ? 'votes' : 'rules';
}

export const isTypingAgain = ({ secondEntry }: Draft): boolean => secondEntry?.stage === 'typing';

export function startHistory(draft: Draft, step: Step = firstStep(draft)): History {
  // An interrupted second entry goes on where it stopped.
  const district = isTypingAgain(draft) ? (untypedIn(draft)[0]?.district ?? 0) : 0;
  return { draft, view: { step, district }, past: [], future: [], lastField: null };
}

function travel(history: History, from: 'past' | 'future', to: 'past' | 'future'): History {
  const target = history[from].at(-1);
  if (!target) return history;
  // One undo too many must not show the second person the first entry.
  if (from === 'past' && isTypingAgain(history.draft) && !isTypingAgain(target.draft)) return history;
  const left = { draft: history.draft, view: { ...target.view } };
  return { ...history, ...target, [from]: history[from].slice(0, -1), [to]: [...history[to], left], lastField: null };
}

export function nextHistory(history: History, action: Action): History {
  switch (action.kind) {
    case 'show':
      return { ...history, view: { ...history.view, field: undefined, ...action.view }, lastField: null };
    case 'undo':
      return travel(history, 'past', 'future');
    case 'redo':
      return travel(history, 'future', 'past');
    case 'edit': {
      const draft = produce(history.draft, (editable) => {
        // Whatever a change returns must not replace the draft.
        action.change(editable);
      });
      if (draft === history.draft) return history;
      const { field = null } = action;
      const before = { draft: history.draft, view: { ...history.view, field: action.field } };
      const past = field !== null && field === history.lastField ? history.past : [...history.past, before];
      return { ...history, draft, past: past.slice(-MOST_UNDONE), future: [], lastField: field };
    }
  }
}
