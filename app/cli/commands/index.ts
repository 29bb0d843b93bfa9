import type { Command } from 'commander';
import type { Terminal } from '../terminal.ts';
import { addAllocate } from './allocate.ts';
import { addCertify } from './certify.ts';
import { addCompare } from './compare.ts';
import { addImport } from './import.ts';
import { addLog } from './log.ts';
import { addPresets } from './presets.ts';
import { addDraft, addNotice } from './papers.ts';
import { addSeal } from './seal.ts';
import { addVerify } from './verify.ts';

/** In the order of the help text. */
export const COMMANDS: readonly ((program: Command, terminal: Terminal) => void)[] = [
  addAllocate,
  addImport,
  addCompare,
  addPresets,
  addSeal,
  addDraft,
  addCertify,
  addNotice,
  addVerify,
  addLog,
];
