import { onTestFinished } from 'vitest';
import { Desk } from '../e2e/support/app.ts';

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))]!;

export const median = (values: number[]) => percentile(values, 0.5);

export function timed(work: () => unknown) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Takes turns between the two, so that a busy moment falls on both. Gives the samples of each. */
export async function inTurns<T>(turns: number, first: () => T | Promise<T>, second: () => T | Promise<T>) {
  const samples: [T[], T[]] = [[], []];
  for (let turn = 0; turn < turns; turn++) {
    samples[0].push(await first());
    samples[1].push(await second());
  }
  return samples;
}

const short = (value: number) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

function print(work: string, figure: string, target: string, isMet: boolean) {
  console.log(`\n${isMet ? 'met   ' : 'MISSED'}  ${work}: ${figure} (target ${target})`);
}

export function printFigure(work: string, value: number, most: number, unit = 'ms') {
  print(work, `${short(value)} ${unit}`, `${most} ${unit}`, value <= most);
}

export function printRatio(work: string, [ours, other]: number[][], most: number, unit = 'ms') {
  const [a, b] = [median(ours!), median(other!)];
  print(work, `${short(a / b)}× (${short(a)} against ${short(b)} ${unit})`, `${most}×`, a / b <= most);
}

/** The same uneven votes on every run. */
export const votesFor = (lists: number, salt = 0) =>
  Array.from(
    { length: lists },
    (_, list) => Math.floor(9_000_000 / (list + 1.5)) + (((list + 1) * (salt + 7) * 7919) % 9973),
  );

export const countWith = (districts: number, lists: number, seats: number) => ({
  format: 'seatwise.count/1',
  election: { title: 'Benchmark' },
  rules: { method: { name: 'sainte-lague' }, ties: ['most-votes'] },
  districts: Array.from({ length: districts }, (_, district) => ({
    name: `District ${district + 1}`,
    seats,
    lists: votesFor(lists, district).map((votes, list) => ({ name: `List ${list + 1}`, votes })),
  })),
});

export function windowDesk() {
  const desk = new Desk();
  onTestFinished(() => desk.clear());
  return desk;
}
