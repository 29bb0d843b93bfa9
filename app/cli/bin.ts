#!/usr/bin/env node
import { errorCode } from '../files/file-problem.ts';
import { runCommandLine } from './program.ts';

// A reader that stops early, as `head` does, is no error.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

process.exitCode = await runCommandLine(process.argv.slice(2));
