import { useCallback, useEffect, useRef, useState } from 'react';
import type { Draft } from '../../forms/draft/schema.ts';
import type { Problem } from '../../core/problem.ts';
import { api } from '../shell/api.ts';

const PAUSE_MS = 250;
const RETRY_MS = 5_000;

export interface Autosave {
  readonly isSaved: boolean;
  /** Why the last save failed. It is tried again until it works. */
  readonly problems: readonly Problem[];
  /** Removes the draft for good, once its count is safe in the log. */
  readonly retire: () => Promise<unknown>;
}

/** Saves soon after each change, and at once when the screen or the window closes. `stored` needs no saving. */
export function useAutosave(id: string, draft: Draft, stored: Draft | null): Autosave {
  const [saved, setSaved] = useState(stored);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const state = useRef({ latest: draft, sent: stored, timer: 0, isRetired: false });

  const save = useCallback(
    function saveLatest(): void {
      const now = state.current;
      const { latest } = now;
      clearTimeout(now.timer);
      now.timer = 0;
      if (now.isRetired || latest === now.sent) return;
      now.sent = latest;
      void api('drafts.save', { id, draft: latest }).then((outcome) => {
        setProblems(outcome.ok ? [] : outcome.problems);
        if (outcome.ok) return setSaved(latest);
        now.sent = null;
        now.timer ||= window.setTimeout(saveLatest, RETRY_MS);
      });
    },
    [id],
  );

  useEffect(() => {
    state.current.latest = draft;
    state.current.timer ||= window.setTimeout(save, PAUSE_MS);
  }, [draft, save]);

  useEffect(() => {
    window.addEventListener('beforeunload', save);
    return () => {
      window.removeEventListener('beforeunload', save);
      save();
    };
  }, [save]);

  function retire(): Promise<unknown> {
    state.current.isRetired = true;
    return api('drafts.delete', id);
  }
  return { isSaved: saved === draft, problems, retire };
}
