import type { Command } from 'commander';
import { parseCount } from '../../core/count/parse.ts';
import { METHOD_NAMES, type Count } from '../../core/count/schema.ts';
import type { Checked } from '../../core/problem.ts';
import { readCountFile } from '../count-file.ts';
import type { Terminal } from './terminal.ts';

export interface CountInputOptions {
  readonly method?: string;
  readonly seats?: string;
  readonly threshold?: string;
}

/** Gives a command its FILE argument and the options that change the rules in it. */
export function withCountInput(command: Command, { w }: Terminal): Command {
  return command
    .argument('<file>', w.t('cli:option.file'))
    .option('--method <name>', w.t('cli:option.method', { names: METHOD_NAMES.join(', ') }))
    .option('--seats <number>', w.t('cli:option.seats'))
    .option('--threshold <share>', w.t('cli:option.threshold'));
}

function overridden(count: Count, { method, seats, threshold }: CountInputOptions): Checked<Count> {
  if (method === undefined && seats === undefined && threshold === undefined) return { ok: true, value: count };
  const { rules, districts } = count;
  return parseCount({
    ...count,
    rules: {
      ...rules,
      ...(method !== undefined && method !== rules.method.name && { method: { name: method } }),
      ...(threshold !== undefined && { threshold: { ...rules.threshold, share: threshold } }),
    },
    districts:
      seats === undefined
        ? districts
        : districts.map((district) => ({ ...district, seats: /^\d+$/.test(seats) ? Number(seats) : seats })),
  });
}

export async function loadCount(
  file: string,
  options: CountInputOptions,
  _terminal: Terminal,
): Promise<Checked<Count>> {
  const count = await readCountFile(file);
  return count.ok ? overridden(count.value, options) : count;
}
