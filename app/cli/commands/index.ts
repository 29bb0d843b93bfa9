import type { Command } from 'commander';
import type { Terminal } from '../terminal.ts';
import { addAllocate } from './allocate.ts';

/** In the order of the help text. */
export const COMMANDS: readonly ((program: Command, terminal: Terminal) => void)[] = [addAllocate];
