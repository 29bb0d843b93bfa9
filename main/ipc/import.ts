import { parse as parsePath } from 'node:path';
import { z } from 'zod';
import { readJsonFile } from '../../app/files/named.ts';
import { readTableFile, writeMapping } from '../../app/import/files.ts';
import { importInWorker } from '../../app/import/in-worker.ts';
import { mappingSchema, parseMapping } from '../../forms/mapping.ts';
import { allocate } from '../../core/allocate.ts';
import { parseCount } from '../../core/count/parse.ts';
import { ok } from '../../core/problem.ts';
import { chooseFile, fileSchema, saveAs } from '../dialogs.ts';
import { call } from './call.ts';

const position = z.int().min(0);

const requestSchema = z.object({
  file: fileSchema,
  seatsFile: fileSchema.optional(),
  mapping: mappingSchema,
  total: z.string().optional(),
  page: z.object({ sheets: position, rows: position, columns: position }),
});

export const importCalls = {
  'import.choose': call(z.null(), (_, context) => chooseFile(context, 'votes')),

  'import.read': call(
    requestSchema,
    async ({ file: name, seatsFile: seatsName, mapping, total, page }, { w, signal }) => {
      const file = await readTableFile(name);
      if (!file.ok) return file;
      const seatsFile = seatsName === undefined ? ok(undefined) : await readTableFile(seatsName);
      if (!seatsFile.ok) return seatsFile;
      const soleDistrict = w.t('import:soleDistrict');
      return importInWorker(
        { file: file.value, seatsFile: seatsFile.value, mapping, total, page, soleDistrict },
        signal,
      );
    },
  ),

  'mapping.open': call(z.null(), async (_, context) => {
    const file = await chooseFile(context, 'json');
    return file === null ? ok(null) : readJsonFile(file, parseMapping);
  }),

  'mapping.save': call(z.object({ table: z.string(), mapping: mappingSchema }), ({ table, mapping }, context) =>
    saveAs(context, 'json', `${parsePath(table).name}.mapping`, (file) => writeMapping(file, mapping)),
  ),

  // What is exported is recounted here, like what is certified.
  'result.export': call(
    z.object({ count: z.unknown(), kind: z.enum(['csv', 'json']) }),
    async ({ count, kind }, context) => {
      const parsed = parseCount(count);
      const result = parsed.ok ? allocate(parsed.value) : parsed;
      if (!result.ok) return result;
      const { writeResult } = await import('../../app/export/result.ts');
      const name = context.w.t('import:export.fileName', { title: result.value.count.election.title });
      return saveAs(context, kind, name, (file) => writeResult(file, kind, result.value, context.w));
    },
  ),
};
