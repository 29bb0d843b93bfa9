import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';

const ENGLISH = resolve('locales/en');

function sentencesIn(group: object, prefix: string): [string, string][] {
  return Object.entries(group).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : sentencesIn(value, `${prefix}${key}.`),
  );
}

/** By code, the values that its sentence needs. A sentence with plural forms needs a count to choose among them. */
function placeholdersByCode() {
  const byCode = new Map<string, Set<string>>();
  for (const file of readdirSync(ENGLISH).toSorted()) {
    const namespace = JSON.parse(readFileSync(resolve(ENGLISH, file), 'utf8'));
    for (const [key, sentence] of sentencesIn(namespace, file.replace('.json', ':'))) {
      const code = key.replace(/_(?:zero|one|other)$/, '');
      const names = byCode.get(code) ?? new Set(code === key ? [] : ['count']);
      for (const [, name] of sentence.matchAll(/\{\{(\w+)\}\}/g)) names.add(name!);
      byCode.set(code, names);
    }
  }
  return byCode;
}

test('locales/placeholders.d.ts is what the English sentences need; `npm run schema` rewrites it', async () => {
  const file = resolve('locales/placeholders.d.ts');
  const lines = [...placeholdersByCode()].map(([code, names]) => {
    const union = [...names].map((name) => `'${name}'`).join(' | ');
    return `'${code}': ${union || 'never'};`;
  });
  const text = `// Written from locales/en by \`npm run schema\`.
    import '../core/problem.ts';

    declare module '../core/problem.ts' { interface Placeholders {\n${lines.join('\n')} } }`;
  await expect(await format(text, { ...(await resolveConfig(file)), parser: 'typescript' })).toMatchFileSnapshot(file);
});
