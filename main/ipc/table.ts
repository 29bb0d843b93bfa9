import { appCalls } from './app.ts';
import { draftCalls } from './drafts.ts';

/** Everything that the page can ask for. */
export const IPC_TABLE = {
  ...appCalls,
  ...draftCalls,
};
