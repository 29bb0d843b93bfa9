import { z } from 'zod';
import { preferencesSchema } from '../../app/workspace/preferences.ts';
import { wordingOf } from '../language.ts';
import { installMenu } from '../menu.ts';
import { takeOpenedFiles } from '../opened-files.ts';
import { call } from './call.ts';

export const appCalls = {
  'app.start': call(z.null(), (_, { preferences, w }) => ({ ...preferences.values, language: w.language })),

  'app.remember': call(
    preferencesSchema.omit({ window: true }).partial(),
    (changes, { preferences, window, dataDir }) => {
      const written = preferences.change(changes);
      if (changes.language) installMenu(window, wordingOf(preferences), dataDir);
      return written;
    },
  ),

  'app.takeOpenedFiles': call(z.null(), takeOpenedFiles),
};
