import { basename, join } from 'node:path';
import { z } from 'zod';
import { nameField, noteField } from '../../core/count/fields.ts';
import { problemsOfIssue } from '../../core/count/issues.ts';
import { nameKey } from '../../core/count/names.ts';
import { rulesSchema, type Rules } from '../../core/count/schema.ts';
import { parseInBareCount } from '../../forms/draft/read-rules.ts';
import { ok, refuse, refuseAll, type Checked, type Problem } from '../../core/problem.ts';
import { omissionOf } from '../../locales/phrases/presets.ts';
import type { Wording } from '../../locales/wording.ts';
import { listNamed, removeFile, saveNamed } from '../files/named.ts';

const PRESET_FORMAT = 'seatwise.preset/1';

/** How well a rule is sourced. */
const grade = z.enum(['official', 'secondary', 'unconfirmed']);

/** A law's texts are in the `presets` namespace, under the name of its file. */
const lawSchema = z.strictObject({
  format: z.literal(PRESET_FORMAT),
  rules: rulesSchema,
  sourcing: z.strictObject({ method: grade, threshold: grade, ties: grade, stages: grade.optional() }),
});

const ownSchema = z.strictObject({
  format: z.literal(PRESET_FORMAT),
  name: nameField,
  covers: noteField.optional(),
  rules: rulesSchema,
});

const LAWS = import.meta.glob('./laws/*.json', { eager: true, import: 'default' });

export interface Preset {
  /** What `--preset` takes: a law's code, or the name of one of the official's own. */
  readonly id: string;
  readonly name: string;
  readonly own: boolean;
  readonly rules: Rules;
  /** Sentences on what it covers, what it follows, and how well it is sourced. */
  readonly about: readonly string[];
}

export function lawPresets(w: Wording): Preset[] {
  const presets = Object.entries(LAWS).map(([file, data]) => {
    const id = basename(file, '.json');
    const { rules, sourcing } = lawSchema.parse(data);
    const text = (part: string): string => w.t(`presets:law.${id}.${part}`);
    const grades = Object.fromEntries(
      Object.entries(sourcing).map(([rule, how]) => [rule, w.t(`presets:sourcing.${how}`)]),
    );
    const omission = omissionOf(id, w);
    const about = [
      w.t('presets:covers', { text: text('covers') }),
      ...(omission === null ? [] : [w.t('presets:partial', { text: omission })]),
      w.t('presets:provision', { text: text('provision') }),
      w.t(sourcing.stages ? 'presets:sourcing.withStages' : 'presets:sourcing.sentence', grades),
      text('notes'),
    ];
    return { id, name: text('name'), own: false, rules, about };
  });
  return presets.toSorted((a, b) => a.name.localeCompare(b.name, w.language));
}

function parseOwn(data: unknown): Checked<z.infer<typeof ownSchema>> {
  const parsed = ownSchema.safeParse(data);
  if (!parsed.success) return refuseAll(parsed.error.issues.flatMap((issue) => problemsOfIssue(data, issue)));
  // Rules that do not go together show only in a count.
  const count = parseInBareCount({ rules: parsed.data.rules });
  return count.ok ? ok(parsed.data) : count;
}

const folderOf = (dataDir: string): string => join(dataDir, 'presets');
const sameName = (one: string, other: string): boolean => nameKey(one).toLowerCase() === nameKey(other).toLowerCase();

/** The official's own first. */
export async function listPresets(
  dataDir: string,
  w: Wording,
): Promise<{ presets: Preset[]; problems: readonly Problem[] }> {
  const { items, problems } = await listNamed(folderOf(dataDir), parseOwn);
  const own = items.map(({ name, covers, rules }) => {
    const about = [...(covers ? [w.t('presets:covers', { text: covers })] : []), w.t('presets:own')];
    return { id: name, name, own: true, rules, about };
  });
  return { presets: [...own.toSorted((a, b) => a.name.localeCompare(b.name, w.language)), ...lawPresets(w)], problems };
}

export async function findPreset(dataDir: string, name: string, w: Wording): Promise<Checked<Preset>> {
  const { presets, problems } = await listPresets(dataDir, w);
  const preset = presets.find(({ id }) => sameName(id, name));
  return preset ? ok(preset) : refuseAll([...refuse('presets:unknown', {}, { name }).problems, ...problems]);
}

/** Never replaces a preset, since others may rely on it. */
export async function savePreset(
  dataDir: string,
  preset: { name: string; covers?: string; rules: unknown },
  w: Wording,
): Promise<Checked<null>> {
  const own = parseOwn({
    format: PRESET_FORMAT,
    name: preset.name.trim(),
    covers: preset.covers || undefined,
    rules: preset.rules,
  });
  if (!own.ok) return own;
  const { name } = own.value;
  const { presets } = await listPresets(dataDir, w);
  if (presets.some((other) => sameName(other.id, name) || sameName(other.name, name)))
    return refuse('presets:taken', {}, { name });
  return saveNamed(folderOf(dataDir), own.value);
}

export async function deletePreset(dataDir: string, name: string): Promise<Checked<null>> {
  const { items } = await listNamed(folderOf(dataDir), parseOwn);
  const preset = items.find((item) => sameName(item.name, name));
  return preset ? removeFile(preset.file) : refuse('presets:unknownOwn', {}, { name });
}
