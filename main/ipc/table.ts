import { appCalls } from './app.ts';
import { certifyCalls } from './certify.ts';
import { compareCalls } from './compare.ts';
import { draftCalls } from './drafts.ts';
import { importCalls } from './import.ts';
import { logCalls } from './log.ts';
import { presetCalls } from './presets.ts';
import { sealCalls } from './seal.ts';
import { paperCalls } from './papers.ts';

/** Everything that the page can ask for. */
export const IPC_TABLE = {
  ...appCalls,
  ...draftCalls,
  ...certifyCalls,
  ...importCalls,
  ...presetCalls,
  ...compareCalls,
  ...sealCalls,
  ...logCalls,
  ...paperCalls,
};
