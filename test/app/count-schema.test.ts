import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { countSchema } from '../../core/count/schema.ts';

test('docs/count.schema.json is what the code accepts; `npm run schema` rewrites it', async () => {
  const file = resolve('docs/count.schema.json');
  const text = JSON.stringify(z.toJSONSchema(countSchema.meta({ title: 'Seatwise count file' })));
  await expect(await format(text, { ...(await resolveConfig(file)), parser: 'json' })).toMatchFileSnapshot(file);
});
