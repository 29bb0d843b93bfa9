import { useEffect } from 'react';
import { emptyDraft } from '../../forms/draft/from-count.ts';
import { problem } from '../../core/problem.ts';
import type { Wording } from '../../locales/wording.ts';
import type { MenuCommand } from '../../main/ipc-types.ts';
import { api, onPageEvent } from './api.ts';
import type { Shell } from './context.ts';

/** A draft has a history of its own; any other field keeps the browser's. */
export const hasOwnUndo = (): boolean =>
  !document.querySelector('[data-draft]') || Boolean(document.activeElement?.closest('[data-own-undo], dialog'));

/** Leaving the screen while it certifies or restores would hide how that ended. */
const isBusy = (): boolean => document.querySelector('dialog progress') !== null;

export function runCommand(command: MenuCommand, shell: Shell, w: Wording): void {
  switch (command) {
    case 'new':
      return shell.startDraft(emptyDraft(w.t('count:district.numbered', { n: 1 })));
    case 'open':
      return void api('countFile.choose', null).then((file) => file && shell.openFile(file));
    case 'home':
    case 'import':
    case 'audit':
    case 'verify':
    case 'seal':
      return shell.go({ screen: command });
    case 'undo':
    case 'redo':
      if (hasOwnUndo()) document.execCommand(command);
      return;
    case 'save':
      return;
  }
}

/** Follows the menu, files opened with the app or dropped on it, and faults that nothing else caught. */
export function useDesktop(shell: Shell, w: Wording): void {
  useEffect(() => {
    const openWaiting = (): void =>
      void api('app.takeOpenedFiles', null).then((files) => files.forEach(shell.openFile));
    const listening = new AbortController();
    const { signal } = listening;
    const fault = (error: unknown): void => shell.complain([problem('shell:fault', {}, { detail: String(error) })]);
    const drop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file || event.defaultPrevented) return;
      event.preventDefault();
      if (isBusy()) return;
      void window.seatwise.acceptDrop(file).then((path) => path && shell.openFile(path));
    };
    const allowDrop = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };

    openWaiting();
    window.addEventListener('dragover', allowDrop, { signal });
    window.addEventListener('drop', drop, { signal });
    window.addEventListener('unhandledrejection', (event) => fault(event.reason), { signal });
    const stop = onPageEvent((event) => {
      if (event.kind === 'files-opened') openWaiting();
      if (event.kind === 'command' && !isBusy()) runCommand(event.command, shell, w);
    });
    return () => {
      stop();
      listening.abort();
    };
  }, [shell, w]);
}
