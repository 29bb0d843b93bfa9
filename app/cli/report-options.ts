import type { Command } from 'commander';
import { nameField } from '../../core/count/fields.ts';
import { MOST_DIGITS } from '../../display/figures.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { LANGUAGES, matchLanguage } from '../../locales/wording.ts';
import type { ReportSettings } from '../../templates/report-job.ts';
import { readEmblem } from '../report/emblem.ts';
import { DEFAULT_SETTINGS, settingsSchema } from '../report/settings.ts';
import type { Terminal } from './terminal.ts';

export interface ReportOptions {
  readonly lang?: string;
  readonly paper?: string;
  readonly emblem?: string;
  readonly digits?: string;
  readonly cut?: boolean;
  readonly boardMember?: readonly string[];
}

/** The options that any printed page has. */
export const withPageOptions = (command: Command, { w }: Terminal): Command =>
  command
    .option('--lang <code>', w.t('certify:cli.lang', { languages: LANGUAGES.join(', ') }))
    .option('--paper <size>', w.t('printing:cli.paper'))
    .option('--emblem <file>', w.t('printing:cli.emblem'));

/** The options for how a full report looks. */
export const withReportOptions = (command: Command, terminal: Terminal): Command =>
  withPageOptions(command, terminal)
    .option('--digits <number>', terminal.w.t('printing:cli.digits', { most: MOST_DIGITS }))
    .option('--cut', terminal.w.t('printing:cli.cut'))
    .option('--board-member <name>', terminal.w.t('printing:cli.boardMember'), (name, earlier?: string[]) => [
      ...(earlier ?? []),
      name,
    ]);

function languageOf(asked: string): Checked<string> {
  // The match falls back to the default language, which is right only if that is the one asked for.
  const language = matchLanguage([asked]);
  if (language.split('-')[0] === asked.toLowerCase().split(/[-_]/)[0]) return ok(language);
  return refuse('certify:cli.unknownLanguage', {}, { language: asked, languages: LANGUAGES.join(', ') });
}

export async function settingsOf(options: ReportOptions, { w }: Terminal): Promise<Checked<ReportSettings>> {
  const { digits = String(DEFAULT_SETTINGS.precision.digits), paper: size = DEFAULT_SETTINGS.paper } = options;
  const language = languageOf(options.lang ?? w.language);
  if (!language.ok) return language;
  const paper = settingsSchema.shape.paper.options.find((each) => each.toLowerCase() === size.toLowerCase());
  if (!paper) return refuse('printing:cli.unknownPaper', {}, { typed: size });
  if (!/^\d+$/.test(digits) || Number(digits) > MOST_DIGITS) {
    return refuse('printing:cli.badDigits', {}, { typed: digits, most: MOST_DIGITS });
  }
  const boardMembers = (options.boardMember ?? []).map((name) => name.trim());
  const misfit = boardMembers.findIndex((name) => !nameField.safeParse(name).success);
  if (misfit >= 0) return refuse('printing:badMember', {}, { number: misfit + 1 });
  const emblem = options.emblem === undefined ? ok(undefined) : await readEmblem(options.emblem);
  if (!emblem.ok) return emblem;
  const precision = { digits: Number(digits), mode: options.cut ? 'cut' : 'round' } as const;
  return ok({ language: language.value, paper, precision, boardMembers, emblem: emblem.value });
}
