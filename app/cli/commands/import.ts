import type { Command } from 'commander';
import { parseCount } from '../../../core/count/parse.ts';
import { problem } from '../../../core/problem.ts';
import { jsonText } from '../../files/json.ts';
import { writeWhole } from '../../files/write.ts';
import { writeMapping } from '../../import/files.ts';
import {
  checkOutputs,
  faultsOf,
  lacksOf,
  loadCountData,
  withCountInput,
  type CountInputOptions,
} from '../count-input.ts';
import type { Terminal } from '../terminal.ts';

interface Options extends CountInputOptions {
  readonly out: string;
  readonly saveMapping?: string;
}

async function run(file: string, options: Options, terminal: Terminal): Promise<void> {
  const { w } = terminal;
  // A mapping may be saved over the one that it extends.
  const mappingRead = options.mapping === options.saveMapping ? undefined : options.mapping;
  const outputs = await checkOutputs([options.out, options.saveMapping], file, { ...options, mapping: mappingRead });
  if (!outputs.ok) return terminal.fail(outputs.problems);
  const loaded = await loadCountData(file, options, terminal);
  if (!loaded.ok) return terminal.fail(loaded.problems);
  const { data, imported } = loaded.value;

  // The method and the seats are never guessed: without them the file is written unfinished, and says so when used.
  const count = parseCount(data);
  const lacks = lacksOf(data);
  const faults = count.ok ? [] : faultsOf(count.problems, lacks);
  if (faults.length > 0) return terminal.fail(faults);
  const written = await writeWhole(options.out, jsonText(count.ok ? count.value : data));
  if (!written.ok) return terminal.fail(written.problems);
  terminal.print(w.t('import:command.written', { file: options.out }));
  if (lacks.length > 0) terminal.warn([...lacks, problem('import:command.incomplete')]);

  if (options.saveMapping === undefined) return;
  const saved = await writeMapping(options.saveMapping, imported?.mapping ?? {});
  if (saved.ok) terminal.print(w.t('import:command.written', { file: options.saveMapping }));
  else terminal.fail(saved.problems);
}

export function addImport(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const command = program
    .command('import')
    .description(w.t('import:command.summary'))
    .requiredOption('--out <file>', w.t('import:command.out'))
    .option('--save-mapping <file>', w.t('import:command.saveMapping'));
  withCountInput(command, terminal).action((file: string, options: Options) => run(file, options, terminal));
}
