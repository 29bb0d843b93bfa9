import { useEffect, useEffectEvent } from 'react';
import { onPageEvent } from '../shell/api.ts';
import { hasOwnUndo } from '../shell/use-desktop.ts';
import { STEPS, type Action } from './history.ts';

function actionFor({ key, code, shiftKey }: KeyboardEvent): Action | null {
  const step = /^Digit\d$/.test(code) ? STEPS[Number(code.at(-1)) - 1] : undefined;
  if (step) return document.querySelector('dialog') ? null : { kind: 'show', view: { step } };
  if (hasOwnUndo()) return null;
  if (key.toLowerCase() === 'z') return { kind: shiftKey ? 'redo' : 'undo' };
  return key.toLowerCase() === 'y' ? { kind: 'redo' } : null;
}

/** Undo, redo and the four steps from the keyboard, and the menu's commands for a count. */
export function useShortcuts(dispatch: (action: Action) => void, saveFile: () => void): void {
  const onSave = useEffectEvent(saveFile);
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = (event.ctrlKey || event.metaKey) && !event.altKey ? actionFor(event) : null;
      if (!action) return;
      event.preventDefault();
      dispatch(action);
    }
    window.addEventListener('keydown', onKey);
    const stop = onPageEvent((event) => {
      if (event.kind !== 'command') return;
      if (event.command === 'save') onSave();
      if ((event.command === 'undo' || event.command === 'redo') && !hasOwnUndo()) dispatch({ kind: event.command });
    });
    return () => {
      window.removeEventListener('keydown', onKey);
      stop();
    };
  }, [dispatch]);
}
