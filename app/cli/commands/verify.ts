import type { Command } from 'commander';
import { allocate } from '../../../core/allocate.ts';
import { resultJson } from '../../../core/result/json.ts';
import type { Result } from '../../../core/result/result.ts';
import { countFacts, sealFingerprint } from '../../../locales/phrases/records.ts';
import type { Wording } from '../../../locales/wording.ts';
import type { Verification } from '../../verify/verify.ts';
import { factLines, failWith, folderOf } from '../records.ts';
import { resultText } from '../result-text.ts';
import { EXIT, type Terminal } from '../terminal.ts';

interface Options {
  readonly signer?: string;
  readonly json?: boolean;
}

function verificationJson({ findings, count, ...rest }: Verification, recounted: Result | null, w: Wording): object {
  return {
    ok: rest.verdict !== 'failed',
    ...rest,
    findings: findings.map(({ code, values, ...found }) => ({ ...found, text: w.t(code, values) })),
    election: count?.election ?? null,
    recount: recounted && resultJson(recounted),
  };
}

function verificationLines(verification: Verification, recounted: Result | null, w: Wording): string[] {
  const { verdict, findings, signer, record, count } = verification;
  const answers = findings.map(({ topic, state, code, values }) => ({
    label: `[${w.t(`verify:state.${state}`)}] ${w.t(`verify:topic.${topic}`)}`,
    text: w.t(code, values),
  }));
  const stated = record && count && { ...count.election, ...record, ...record.statement, ...record.certification };
  return [
    ...(recounted ? [w.t('verify:compare'), '', resultText(recounted, w), ''] : []),
    ...(stated ? [w.t('verify:stated'), ...factLines(countFacts(stated, w)), ''] : []),
    ...factLines([...answers, ...(signer ? [sealFingerprint(signer, w)] : [])]),
    '',
    w.t(`verify:verdict.${verdict}`),
  ];
}

async function run(folder: string, file: string, options: Options, terminal: Terminal): Promise<void> {
  const { verifyFile } = await import('../../verify/verify.ts');
  const checked = await verifyFile(folder, file, options.signer);
  if (!checked.ok) return failWith(terminal, checked);
  const verification = checked.value;
  const result = verification.count && allocate(verification.count);
  const recounted = result?.ok ? result.value : null;
  if (options.json) terminal.printJson(verificationJson(verification, recounted, terminal.w));
  else terminal.print(verificationLines(verification, recounted, terminal.w).join('\n'));

  const failures = verification.findings.filter(({ state }) => state === 'bad');
  const problems = failures.map(({ code, values }) => ({ code, values, place: { file } }));
  if (problems.length > 0) terminal.fail(problems, EXIT.verificationFailed);
}

export function addVerify(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  program
    .command('verify')
    .description(w.t('verify:cli.summary'))
    .argument('<report>', w.t('verify:cli.file'))
    .option('--signer <fingerprint>', w.t('verify:cli.signer'))
    .option('--json', w.t('cli:option.json'))
    .action((file: string, options: Options) => run(folderOf(program), file, options, terminal));
}
