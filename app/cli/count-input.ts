import type { Command } from 'commander';
import { parseCount } from '../../core/count/parse.ts';
import { isObject, valueAt } from '../../core/count/place.ts';
import { METHOD_NAMES, type Count, type MethodName, type Rules } from '../../core/count/schema.ts';
import { ok, problem, refuse, refuseAll, within, type Checked, type Problem } from '../../core/problem.ts';
import { presetInForce, presetOrigin, type PresetOrigin } from '../../forms/preset-origin.ts';
import type { TableRecord } from '../../forms/table-record.ts';
import { dataFolder } from '../files/data-folder.ts';
import { parseJson } from '../files/json.ts';
import { checkTarget } from '../files/target.ts';
import { isCountFile } from '../import/files.ts';
import type { Imported } from '../import/import-table.ts';
import type { Preset } from '../presets/presets.ts';
import { readInputFile } from './input-file.ts';
import { hasMappingOptions, withMappingOptions, type MappingOptions } from './mapping-options.ts';
import {
  methodFieldsOf,
  optionForMissing,
  readingNotes,
  withMethodOptions,
  type MethodOptions,
} from './method-options.ts';
import type { Terminal } from './terminal.ts';

export interface CountInputOptions extends MappingOptions, MethodOptions {
  readonly method?: string;
  readonly seats?: string;
  readonly threshold?: string;
  readonly preset?: string;
  readonly title?: string;
  readonly dataDir?: string;
}

/** Gives a command its FILE argument, the options that change the rules in it, and those for reading a table. */
export function withCountInput(command: Command, { w }: Terminal): Command {
  command
    .argument('<file>', w.t('cli:option.file'))
    .option('--method <name>', w.t('cli:option.method', { names: METHOD_NAMES.join(', ') }))
    .option('--seats <number>', w.t('cli:option.seats'))
    .option('--threshold <share>', w.t('cli:option.threshold'))
    .option('--preset <name>', w.t('import:option.preset'))
    .option('--title <text>', w.t('import:option.title'))
    // The official's own presets are in the data folder.
    .hook('preAction', () => void command.setOptionValue('dataDir', command.optsWithGlobals()['dataDir']));
  return withMappingOptions(withMethodOptions(command, w), w);
}

/** Refuses files to write that are records, that the command reads, or that it would write twice. */
export async function checkOutputs(
  outputs: readonly (string | undefined)[],
  file: string,
  { dataDir, seatsFrom, mapping }: CountInputOptions,
): Promise<Checked<null>> {
  for (const [index, output] of outputs.entries()) {
    const taken = [file, seatsFrom, mapping, ...outputs.slice(0, index)];
    const target = output === undefined ? ok(null) : await checkTarget(dataFolder(dataDir), output, taken);
    if (!target.ok) return target;
  }
  return ok(null);
}

/** Lays fields over an object that may be absent. Anything else is left for `parseCount` to refuse. */
const overlaid = (data: unknown, fields: object): unknown =>
  isObject(data) ? { ...data, ...fields } : (data ?? fields);

function overridden(data: unknown, options: CountInputOptions, preset: Rules | undefined): Checked<unknown> {
  const { method, seats, threshold, title } = options;
  const own = valueAt(data, ['rules']);
  const rules = preset ? { ...preset, voteDecimals: valueAt(own, ['voteDecimals']) ?? preset.voteDecimals } : own;
  const written = valueAt(rules, ['method']);
  const chosen = method === undefined || method === valueAt(written, ['name']) ? written : { name: method };
  const fields = methodFieldsOf(options, valueAt(chosen, ['name']));
  if (!fields.ok) return fields;
  const districts = valueAt(data, ['districts']);
  const seated = (part: unknown): unknown =>
    overlaid(part, { seats: /^\d+$/.test(seats ?? '') ? Number(seats) : seats });
  // In a top-down count the seats are those of the whole house, and the districts have none.
  const topDown = valueAt(rules, ['topDown']);
  const seatsHouse = seats !== undefined && topDown !== undefined;
  const seatsDistricts = seats !== undefined && topDown === undefined;
  const laidOver = overlaid(data, {
    rules: overlaid(rules, {
      method: chosen === undefined ? undefined : overlaid(chosen, fields.value),
      ...(threshold !== undefined && { threshold: overlaid(valueAt(rules, ['threshold']), { share: threshold }) }),
      ...(seatsHouse && { topDown: seated(topDown) }),
    }),
    ...(title !== undefined && { election: overlaid(valueAt(data, ['election']), { title }) }),
    ...(seatsDistricts && Array.isArray(districts) && { districts: districts.map(seated) }),
  });
  return ok(laidOver);
}

async function chosenPreset(
  { preset: name, dataDir }: CountInputOptions,
  terminal: Terminal,
): Promise<Checked<Preset | undefined>> {
  if (name === undefined) return ok(undefined);
  const { findPreset } = await import('../presets/presets.ts');
  const preset = await findPreset(dataFolder(dataDir), name, terminal.w);
  if (!preset.ok) return preset;
  terminal.note(
    preset.value.name,
    ...[...preset.value.about, terminal.w.t('presets:confirm')].map((line) => `  ${line}`),
  );
  return preset;
}

/** The refusals of a method, and of seats already won, that do not go with a system. */
const UNFITTING_CODES: ReadonlySet<string> = new Set(['problems:system.method', 'problems:system.option']);

/**
 * A law's preset takes any method laid over it, and seats already won. Its last-seat rule goes with neither. This gives
 * the count without that rule where nothing else is wrong with it, and otherwise undefined.
 */
function withoutUnfittingLastSeat(data: unknown): unknown {
  if (valueAt(data, ['rules', 'majority', 'rule']) !== 'last-seat') return undefined;
  const count = parseCount(data);
  if (count.ok || !count.problems.every(({ code }) => UNFITTING_CODES.has(code))) return undefined;
  return overlaid(data, { rules: overlaid(valueAt(data, ['rules']), { majority: undefined }) });
}

export interface CountData {
  readonly data: unknown;
  /** How it was read, if it came from a table. */
  readonly imported?: Imported;
  /** The law's preset that its rules came from. */
  readonly preset?: PresetOrigin;
}

async function dataIn(
  name: string,
  options: CountInputOptions,
  terminal: Terminal,
  preset: Rules | undefined,
): Promise<Checked<CountData>> {
  const file = await readInputFile(name, terminal.w);
  if (!file.ok) return file;
  if (!isCountFile(file.value))
    return (await import('./table-input.ts')).readTable(file.value, options, terminal, preset);
  const data = hasMappingOptions(options) ? refuse('import:command.onlyTables') : parseJson(file.value.bytes);
  return data.ok ? ok({ data: data.value }) : within({ file: file.value.name }, data);
}

/** The count in a count file or a table, with the options laid over it. It has not been checked yet. */
export async function loadCountData(
  file: string,
  options: CountInputOptions,
  terminal: Terminal,
): Promise<Checked<CountData>> {
  const preset = await chosenPreset(options, terminal);
  if (!preset.ok) return preset;
  const read = await dataIn(file, options, terminal, preset.value?.rules);
  if (!read.ok) return read;
  const data = overridden(read.value.data, options, preset.value?.rules);
  if (!data.ok) return data;
  for (const note of readingNotes(options, terminal.w)) terminal.note(note);
  const law = preset.value?.own === false ? preset.value : undefined;
  const withoutRule = law && withoutUnfittingLastSeat(data.value);
  if (withoutRule) terminal.note(terminal.w.t('presets:majorityLeftOut'));
  return ok({ ...read.value, data: withoutRule ?? data.value, preset: law && presetOrigin(law.id, law.rules) });
}

/** What a table does not give and no option has supplied, each with the option that would. */
export function lacksOf(data: unknown): Problem[] {
  const given = valueAt(data, ['districts']);
  const districts = Array.isArray(given) ? given : [];
  const isTopDown = valueAt(data, ['rules', 'topDown']) !== undefined;
  const hasNoSeats = (district: unknown): boolean => isObject(district) && valueAt(district, ['seats']) === undefined;
  const seatless = isTopDown ? [] : districts.filter(hasNoSeats);
  const names = seatless.slice(0, 5).map((district) => `“${String(valueAt(district, ['name']))}”`);
  const seats = districts.length === 1 ? 'needsSeats' : 'needsDistrictSeats';
  return [
    ...(districts.length > 0 && valueAt(data, ['rules', 'method']) === undefined
      ? [problem('import:command.needsMethod')]
      : []),
    ...(seatless.length > 0 ? [problem(`import:command.${seats}`, {}, { count: seatless.length, names })] : []),
  ];
}

/** Whatever is wrong with a count besides what `lacksOf` names. */
export function faultsOf(problems: readonly Problem[], lacks: readonly Problem[]): Problem[] {
  const isLack = ({ code, place }: Problem): boolean =>
    code === 'problems:missing' && ['method', 'seats'].includes(String(place.path?.at(-1)));
  const faults = problems.filter((each) => lacks.length === 0 || !isLack(each));
  return [...faults, ...faults.flatMap(optionForMissing)];
}

export interface LoadedCount {
  readonly count: Count;
  readonly table: TableRecord | undefined;
  readonly preset: string | undefined;
}

/** `fallback` is the method for a command that can do without the official's choice of one. */
export async function loadCount(
  file: string,
  options: CountInputOptions,
  terminal: Terminal,
  fallback?: MethodName,
): Promise<Checked<LoadedCount>> {
  const loaded = await loadCountData(file, options, terminal);
  if (!loaded.ok) return loaded;
  const { data: given, imported, preset } = loaded.value;
  const methodless = valueAt(given, ['rules', 'method']) === undefined;
  const data = methodless && fallback ? overridden(given, { method: fallback }, undefined) : ok(given);
  if (!data.ok) return data;
  const count = parseCount(data.value);
  if (count.ok)
    return ok({ count: count.value, table: imported?.record, preset: presetInForce(preset, count.value.rules) });
  const lacks = lacksOf(data.value);
  return within({ file }, refuseAll([...faultsOf(count.problems, lacks), ...lacks]));
}
