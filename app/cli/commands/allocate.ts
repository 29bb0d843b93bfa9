import type { Command } from 'commander';
import { allocate } from '../../../core/allocate.ts';
import { countMargins } from '../../../core/analysis/margins/margins.ts';
import { isCellStage } from '../../../core/count/system.ts';
import { nextCount } from '../../../core/methods/carry-over.ts';
import { refuse, within, type Checked } from '../../../core/problem.ts';
import { resultJson } from '../../../core/result/json.ts';
import { openTiesOf } from '../../../core/result/open-ties.ts';
import type { Result } from '../../../core/result/result.ts';
import { review } from '../../../core/analysis/review/review.ts';
import type { Wording } from '../../../locales/wording.ts';
import { writeCountFile } from '../../files/count-file.ts';
import { EXPORT_KINDS, writeResult } from '../../export/result.ts';
import { checkOutputs, loadCount, withCountInput, type CountInputOptions } from '../count-input.ts';
import { resultText } from '../result-text.ts';
import { EXIT, type Terminal } from '../terminal.ts';

interface Options extends CountInputOptions {
  readonly json?: boolean;
  readonly rounds?: boolean;
  readonly export?: string;
  readonly next?: string;
}

async function exportResult(file: string, result: Result, w: Wording): Promise<Checked<null>> {
  const kind = EXPORT_KINDS.find((ending) => file.toLowerCase().endsWith(`.${ending}`));
  return kind ? writeResult(file, kind, result, w) : refuse('import:command.exportKind', { file });
}

async function writeNextCount(file: string, result: Result): Promise<Checked<null>> {
  const next = nextCount(result);
  return next ? writeCountFile(file, next) : refuse('problems:noNextCount');
}

async function run(file: string, options: Options, terminal: Terminal): Promise<void> {
  const { w } = terminal;
  const outputs = await checkOutputs([options.export, options.next], file, options);
  const loaded = outputs.ok ? await loadCount(file, options, terminal) : outputs;
  const result = loaded.ok ? within({ file }, allocate(loaded.value.count)) : loaded;
  if (!result.ok) return terminal.fail(result.problems);
  const exported = options.export === undefined ? null : await exportResult(options.export, result.value, w);
  if (exported && !exported.ok) return terminal.fail(exported.problems);
  const started = options.next === undefined ? null : await writeNextCount(options.next, result.value);
  if (started && !started.ok) terminal.fail(started.problems);

  const margins = countMargins(result.value);
  if (options.json) terminal.printJson(resultJson(result.value, margins));
  else terminal.print(resultText(result.value, w, options.rounds, margins));

  const { ties, mismatches, warnings } = review(result.value);
  terminal.warn([...mismatches, ...warnings]);
  const [firstTie] = openTiesOf(result.value);
  if (!firstTie) return;
  terminal.fail(ties, EXIT.tie);
  const { stage, district } = firstTie;
  const winner = isCellStage(stage) ? { district: '…', list: '…' } : '…';
  const example = {
    stage: stage === 'district' ? undefined : stage,
    district,
    winners: [winner],
    how: 'lot',
    note: '…',
  };
  terminal.note(w.t('cli:allocate.decide'), `  "decisions": [${JSON.stringify(example)}]`);
}

export function addAllocate(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  withCountInput(program.command('allocate').description(w.t('cli:allocate.summary')), terminal)
    .option('--rounds', w.t('cli:allocate.rounds'))
    .option('--export <file>', w.t('import:command.export'))
    .option('--next <file>', w.t('cli:allocate.next'))
    .option('--json', w.t('cli:option.json'))
    .action((file: string, options: Options) => run(file, options, terminal));
}
