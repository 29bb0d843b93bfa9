// The process in which `cappedImporter` reads files. It answers each file with all that an official would be told.
import { Worker } from 'node:worker_threads';
import type { Problem } from '../../core/problem.ts';
import { inWords, tryImport } from './tables.ts';

/** A heap cap does not count buffers, and a stuck reader cannot watch itself, so a second thread does. */
const WATCH_MEMORY = `
  const { workerData: megabytes } = require('node:worker_threads');
  setInterval(() => {
    if (process.memoryUsage.rss() < megabytes * 2 ** 20) return;
    require('node:fs').writeSync(2, 'FATAL ERROR: over the cap on all memory\\n');
    process.kill(process.pid, 'SIGKILL');
  }, 20);`;

const sentencesOf = (problems: readonly Problem[]) => problems.map((problem) => inWords([problem]));

async function answerTo(bytes: Uint8Array) {
  const imported = await tryImport(bytes);
  if (!imported.ok) return { opened: false, stops: sentencesOf(imported.problems), notes: [] };
  const { questions, warnings, leftOut } = imported.value;
  const labels = questions.flatMap(({ answers }) => answers.map(({ label }) => label));
  const stops = sentencesOf(questions.map(({ problem }) => problem));
  return { opened: true, stops, notes: sentencesOf([...warnings, ...leftOut, ...labels]) };
}

new Worker(WATCH_MEMORY, { eval: true, workerData: Number(process.argv[2]) }).unref();

// What is printed travels with the answer, because a pipe might deliver it during the next file.
let printed = '';
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (text) => {
    printed += String(text);
    return true;
  };
}

process.on('message', async (bytes: Uint8Array) => {
  printed = '';
  const answer = await answerTo(bytes);
  process.send!({ ...answer, printed });
});
