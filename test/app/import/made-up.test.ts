// Small invented tables, one for each kind of misreading. cases.json says why each is there.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { isTrueReading, type Truth } from '../../support/table-truth.ts';

interface Case extends Truth {
  file: string;
  args: string[];
  expect: 'read' | 'ask' | 'either';
  mentions?: string[];
}

const fixture = (name: string) => fileURLToPath(new URL(`../../fixtures/made-up/${name}`, import.meta.url));
const CASES: Case[] = JSON.parse(readFileSync(fixture('cases.json'), 'utf8'));

function outcomeOf({ file, args, mentions, ...truth }: Case) {
  const here = desk();
  const { status, stderr } = here.run(['import', fixture(file), '--out', 'count.json', ...args]);
  if (status === 0) {
    const { districts } = JSON.parse(readFileSync(here.path('count.json'), 'utf8'));
    return isTrueReading(districts, truth) ? 'read' : 'misread';
  }
  const said = stderr.replaceAll(fixture(file), '').toLowerCase();
  const namesCause = mentions?.some((text) => said.includes(text.toLowerCase())) ?? said !== '';
  return status === 2 && namesCause && !existsSync(here.path('count.json')) ? 'ask' : stderr;
}

test.each(CASES)('$file ends as it must: $expect', (each) => {
  expect(each.expect === 'either' ? ['read', 'ask'] : [each.expect]).toContain(outcomeOf(each));
});
