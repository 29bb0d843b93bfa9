import { Option, type Command } from 'commander';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { Wording } from '../../locales/wording.ts';
import { readJsonFile } from '../files/named.ts';
import type { Choices } from '../import/structure/table.ts';
import {
  COLUMN_ROLES,
  LAYOUTS,
  mergeMappings,
  parseMapping,
  ROW_ROLES,
  SEPARATORS,
  type Mapping,
} from '../../forms/mapping.ts';

interface Flag {
  readonly field: keyof Mapping;
  readonly flags: string;
  /** How its text becomes the field: as it is, as a number, or gathered with its repeats. */
  readonly kind?: 'number' | 'series' | 'pairs';
  readonly allowed?: readonly string[];
}

/** Each field of a mapping has an option. */
const FLAGS: readonly Flag[] = [
  { field: 'seats', flags: '--district-seats <name=seats>', kind: 'pairs' },
  { field: 'votes', flags: '--votes <heading>' },
  { field: 'columns', flags: '--column <name=role>', kind: 'pairs', allowed: COLUMN_ROLES },
  { field: 'rows', flags: '--row <name=role>', kind: 'pairs', allowed: ROW_ROLES },
  { field: 'only', flags: '--only <district>', kind: 'series' },
  { field: 'sheets', flags: '--sheet <name>', kind: 'series' },
  { field: 'table', flags: '--table <number>', kind: 'number' },
  { field: 'layout', flags: '--layout <layout>', allowed: LAYOUTS },
  { field: 'headerRow', flags: '--header-row <number>', kind: 'number' },
  { field: 'encoding', flags: '--encoding <name>' },
  { field: 'separator', flags: '--separator <mark>', allowed: SEPARATORS },
  { field: 'decimalMark', flags: '--decimal-mark <mark>' },
  { field: 'voteDecimals', flags: '--vote-decimals <places>', kind: 'number' },
  { field: 'noVotes', flags: '--absent <text>', kind: 'series' },
  { field: 'zeros', flags: '--zeros <keep|omit>' },
  { field: 'repeats', flags: '--repeats <add>' },
  { field: 'repeatedWins', flags: '--repeated-wins <add|once>' },
  { field: 'splitNumbers', flags: '--split-numbers <join>' },
  { field: 'mismatches', flags: '--mismatches <keep>' },
];

export interface MappingOptions {
  readonly mapping?: string;
  readonly seatsFrom?: string;
  readonly total?: string;
}

const nameOf = ({ flags }: Flag): string => flags.slice(0, flags.indexOf(' '));
const numeric = (text: string): number | string => (/^\d+$/.test(text) ? Number(text) : text);

export function withMappingOptions(command: Command, w: Wording): Command {
  const add = (option: Option): Command => command.addOption(option.helpGroup(w.t('import:command.tableOptions')));
  add(new Option('--mapping <file>', w.t('import:option.mapping')));
  add(new Option('--seats-from <file>', w.t('import:option.seatsFrom')));
  add(new Option('--total <votes>', w.t('import:option.total')));
  for (const { field, flags, allowed = [] } of FLAGS) {
    const option = new Option(flags, w.t(`import:option.${field}`, { allowed: allowed.join(' ') }));
    add(option.argParser((text, earlier: readonly string[] | undefined) => [...(earlier ?? []), text]));
  }
  return command;
}

function givenTexts(options: MappingOptions, flag: Flag): readonly string[] {
  const texts: unknown = Reflect.get(options, new Option(flag.flags).attributeName());
  return Array.isArray(texts) ? texts : [];
}

export const hasMappingOptions = (options: MappingOptions): boolean =>
  (options.mapping ?? options.seatsFrom ?? options.total) !== undefined ||
  FLAGS.some((flag) => givenTexts(options, flag).length > 0);

function valueOf(flag: Flag, texts: readonly string[]): Checked<unknown> {
  const last = texts.at(-1) ?? '';
  if (flag.kind !== 'pairs') return ok(flag.kind === 'series' ? texts : flag.kind === 'number' ? numeric(last) : last);
  const value = texts.find((text) => text.lastIndexOf('=') < 1);
  if (value !== undefined) return refuse('import:command.notPair', {}, { option: nameOf(flag), value });
  const pair = (text: string): [string, unknown] => [
    text.slice(0, text.lastIndexOf('=')),
    numeric(text.slice(text.lastIndexOf('=') + 1)),
  ];
  return ok(Object.fromEntries(texts.map(pair)));
}

/** The saved mapping, if any, with the options laid over it. */
export async function mappingOf(options: MappingOptions): Promise<Checked<Choices>> {
  const saved = options.mapping === undefined ? ok({}) : await readJsonFile(options.mapping, parseMapping);
  if (!saved.ok) return saved;
  const fields: Record<string, unknown> = {};
  for (const flag of FLAGS) {
    const texts = givenTexts(options, flag);
    if (texts.length === 0) continue;
    const value = valueOf(flag, texts);
    if (!value.ok) return value;
    fields[flag.field] = value.value;
  }
  const given = parseMapping(fields);
  if (!given.ok) return given;
  const { columns = {}, votes } = given.value;
  const typedColumns = [...Object.keys(columns), ...(votes === undefined ? [] : [votes])];
  return ok({ ...mergeMappings(saved.value, given.value), typedColumns });
}

/** Text from a table is offered for pasting into a shell, which must not be able to run any of it. */
function quoted(text: string): string {
  if (/^[\w=.,-]+$/.test(text)) return text;
  return /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`;
}

/** The options that say what a mapping says. */
export function optionsFor(mapping: Mapping): string {
  return FLAGS.flatMap((flag) => {
    const value = mapping[flag.field];
    if (value === undefined) return [];
    const texts =
      typeof value !== 'object'
        ? [String(value)]
        : Array.isArray(value)
          ? value
          : Object.entries(value).map((pair) => pair.join('='));
    return texts.map((text) => `${nameOf(flag)} ${quoted(text)}`);
  }).join(' ');
}
