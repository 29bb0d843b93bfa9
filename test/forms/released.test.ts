import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { readJsonFile } from '../../app/files/named.ts';
import { fingerprintOf } from '../../app/identity/fingerprint.ts';
import { findPreset } from '../../app/presets/presets.ts';
import { readDraftFile } from '../../app/workspace/drafts.ts';
import { draftRulesFrom } from '../../forms/draft/from-count.ts';
import { readMethod, readRules } from '../../forms/draft/read-rules.ts';
import { readDraft } from '../../forms/draft/read.ts';
import { differencesIn } from '../../forms/draft/second-entry.ts';
import { parseMapping } from '../../forms/mapping.ts';
import { english, valueOf } from '../support/counts.ts';

// Version 0.1.0 wrote these files, and what it read from them. They are never made again: a failure here means that
// an official's saved work broke.
const folder = fileURLToPath(new URL('../fixtures/format-1/workspace', import.meta.url));
const written = (...path: string[]) => JSON.parse(readFileSync(join(folder, ...path), 'utf8'));
const opened = async (id: string) => valueOf(await readDraftFile(folder, id)).draft;
const expected = written('expected.json');

/** Between them they fill every field that a draft had. A balance needs a draft of its own, under carry-over. */
const FULL_DRAFT = '11111111-1111-4111-8111-111111111111';
const CARRY_OVER_DRAFT = '22222222-2222-4222-8222-222222222222';

describe.for([FULL_DRAFT, CARRY_OVER_DRAFT])('the released draft %s', (id) => {
  test('opens with everything as it was typed', async () => {
    expect(await opened(id)).toStrictEqual(written('drafts', `${id}.json`).draft);
  });

  test('gives the same count, fingerprint and seats', async () => {
    const { count, result } = readDraft(await opened(id));
    const seats = result?.districts.map(({ lists }) => lists.map((list) => list.seats));
    expect({ count, fingerprint: fingerprintOf(count!), seats }).toStrictEqual(expected.drafts[id]);
  });
});

test('a released draft keeps the options of the methods that were not chosen', async () => {
  const { rules } = await opened(FULL_DRAFT);
  const others = ['modified-sainte-lague', 'stationary', 'randomised'] as const;
  expect(others.map((name) => valueOf(readMethod(name, rules)))).toStrictEqual(expected.otherMethods);
});

test('a released draft’s second entry still agrees with its first', async () => {
  expect(differencesIn(await opened(FULL_DRAFT), 2)).toEqual([]);
});

test('a released mapping opens whole', async () => {
  const mapping = valueOf(await readJsonFile(join(folder, 'mapping.json'), parseMapping));
  expect(mapping).toStrictEqual(written('mapping.json'));
});

test('a released preset opens whole, and gives a draft its rules unchanged', async () => {
  const [file] = readdirSync(join(folder, 'presets'));
  const { name, covers, rules } = written('presets', file!);
  const preset = valueOf(await findPreset(folder, name, english));
  expect(preset).toMatchObject({ name, own: true, about: expect.arrayContaining([expect.stringContaining(covers)]) });
  expect(preset.rules).toStrictEqual(rules);
  expect(valueOf(readRules(draftRulesFrom(preset.rules)))).toStrictEqual(rules);
});
