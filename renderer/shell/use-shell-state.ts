import { useMemo, useState } from 'react';
import { problem, type Problem } from '../../core/problem.ts';
import { api } from './api.ts';
import type { Preferences, Shell } from './context.ts';
import type { Route } from './routes.ts';

export type Message =
  | { readonly kind: 'said'; readonly what: string | Problem }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] };

interface ShellState {
  readonly shell: Shell;
  readonly route: Route;
  /** Rises with every move, so that a screen opened again starts afresh. */
  readonly visit: number;
  readonly preferences: Preferences;
  readonly message: Message | null;
  readonly dismiss: () => void;
}

export function useShellState(initial: Preferences): ShellState {
  const [place, setPlace] = useState<{ route: Route; visit: number }>({ route: { screen: 'home' }, visit: 0 });
  const [preferences, setPreferences] = useState(initial);
  const [message, setMessage] = useState<Message | null>(null);

  const actions = useMemo(() => {
    const shell: Shell = {
      go(route) {
        setMessage(null);
        setPlace(({ visit }) => ({ route, visit: visit + 1 }));
      },
      startDraft: (start) => shell.go({ screen: 'count', draftId: crypto.randomUUID(), start }),
      openFile(file) {
        if (/\.pdf$/i.test(file)) return shell.go({ screen: 'verify', file });
        if (!/\.json$/i.test(file)) return shell.go({ screen: 'import', file });
        void api('countFile.open', file).then((draft) =>
          draft.ok ? shell.startDraft(draft.value) : shell.complain(draft.problems),
        );
      },
      say: (what) => setMessage({ kind: 'said', what }),
      complain: (problems) => setMessage({ kind: 'problems', problems }),
      reportSaved(outcome) {
        if (!outcome.ok) shell.complain(outcome.problems);
        else if (outcome.value) setMessage({ kind: 'said', what: problem('shell:saved', {}, { file: outcome.value }) });
      },
      remember(changes) {
        setPreferences((before) => ({ ...before, ...changes, language: changes.language ?? before.language }));
        void api('app.remember', changes);
      },
    };
    return { shell, dismiss: () => setMessage(null) };
  }, []);

  return { ...actions, ...place, preferences, message };
}
