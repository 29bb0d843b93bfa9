import { createContext, use } from 'react';
import type { Draft } from '../../forms/draft/schema.ts';
import type { Checked, Problem } from '../../core/problem.ts';
import { wordingFor, type Wording } from '../../locales/wording.ts';
import type { InputOf, OutputOf } from '../../main/ipc-types.ts';
import type { Route } from './routes.ts';

export interface Shell {
  readonly go: (route: Route) => void;
  /** Saves a new draft and opens it. */
  readonly startDraft: (draft: Draft) => void;
  /** Opens a count file, a report or a table of votes on the screen that suits it. */
  readonly openFile: (file: string) => void;
  /** A passing message at the foot of the window. */
  readonly say: (text: string) => void;
  /** Problems that belong to no field. They stay until dismissed. */
  readonly complain: (problems: readonly Problem[]) => void;
  /** Says where a file was saved, or why it was not. */
  readonly reportSaved: (outcome: Checked<string | null>) => void;
  readonly remember: (changes: InputOf<'app.remember'>) => void;
}

export type Preferences = OutputOf<'app.start'>;

export const ShellContext = createContext<Shell | null>(null);
export const PreferencesContext = createContext<Preferences>({ language: 'en' });

export function useShell(): Shell {
  const shell = use(ShellContext);
  if (!shell) throw new Error('No shell above this component');
  return shell;
}

export const usePreferences = (): Preferences => use(PreferencesContext);
export const useWording = (): Wording => wordingFor(usePreferences().language);
