import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { desk } from '../support/cli.ts';
import { countWith, inTurns, median, printFigure, printRatio, timed } from './measure.ts';

const REPORT_PEAK = "process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));";

/** Runs the whole command, start-up included, and gives its time and its peak memory. */
function commandRunner() {
  const { write, run, path } = desk();
  const env = { NODE_OPTIONS: `--require "${path(write('peak.cjs', REPORT_PEAK))}"` };
  function measure(...args: string[]) {
    let said = '';
    const ms = timed(() => {
      const { status, stderr } = run(args, env);
      expect(status, stderr).toBe(0);
      said = stderr;
    });
    return { ms, mb: Number(/peak (\d+)\s*$/.exec(said)![1]) / 1024 };
  }
  return { write, measure };
}

test('certifying', () => {
  const { write, measure } = commandRunner();
  measure('seal', 'create', '--name', 'Benchmark');
  const certify = (file: string) =>
    median([1, 2, 3, 4, 5].map((n) => measure('certify', file, '--official', 'Clerk', '--out', `${n}.pdf`).ms));
  printFigure(
    'Certifying one district of 30 lists, command line',
    certify(write('one.json', countWith(1, 30, 30))),
    1500,
  );
  printFigure('Certifying Spain 2023, command line', certify(resolve('examples/es-congress-2023-07.count.json')), 6000);
});

const tableOf = ({ districts }) =>
  [
    'District,Seats,List,Votes',
    ...districts.flatMap(({ name, seats, lists }) => lists.map((list) => [name, seats, list.name, list.votes].join())),
  ].join('\n');

test('5,000 districts against 500', async () => {
  const { write, measure } = commandRunner();
  for (const size of [500, 5000]) {
    write(`${size}.json`, countWith(size, 10, 12));
    write(`${size}.csv`, tableOf(countWith(size, 10, 12)));
  }
  const works = {
    Allocating: (size) => measure('allocate', `${size}.json`, '--json'),
    Importing: (size) => measure('import', `${size}.csv`, '--method', 'dhondt', '--out', 'imported.json'),
  };
  for (const [name, work] of Object.entries(works)) {
    const samples = await inTurns(
      3,
      () => work(5000),
      () => work(500),
    );
    const of = (key: 'ms' | 'mb') => samples.map((each) => each.map((sample) => sample[key]));
    printRatio(`${name} 5,000 districts against 500, time`, of('ms'), 12);
    printRatio(`${name} 5,000 districts against 500, memory`, of('mb'), 12, 'MB');
  }
});
