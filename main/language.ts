import { app } from 'electron';
import type { PreferenceFile } from '../app/workspace/preferences.ts';
import { matchLanguage, wordingFor, type Wording } from '../locales/wording.ts';

/** In the language that the user chose, or else the system's. */
export const wordingOf = ({ values }: PreferenceFile): Wording =>
  wordingFor(matchLanguage([values.language ?? '', ...app.getPreferredSystemLanguages(), app.getLocale()]));
