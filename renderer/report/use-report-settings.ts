import type { InputOf } from '../../main/ipc-types.ts';
import { DEFAULT_PRECISION } from '../../display/figures.ts';
import { usePreferences, useShell } from '../shell/context.ts';

export type Settings = InputOf<'papers.make'>['settings'];

/** How reports look, remembered from one count to the next. Their language is the window's until one is chosen. */
export function useReportSettings(): [settings: Settings, change: (changes: Partial<Settings>) => void] {
  const { report, language } = usePreferences();
  const { remember } = useShell();
  const settings: Settings = { language, paper: 'A4', precision: DEFAULT_PRECISION, boardMembers: [], ...report };
  return [settings, (changes) => remember({ report: { ...report, ...changes } })];
}
