import { z } from 'zod';
import { inBackground } from '../../app/audit/background.ts';
import type { TaskInput } from '../../app/audit/tasks.ts';
import type { Exported } from '../../app/log/export.ts';
import { countQuerySchema, eventQuerySchema } from '../../app/log/queries.ts';
import { ok, type Checked } from '../../core/problem.ts';
import { chooseFile, fileSchema, saveAs, type FileKind } from '../dialogs.ts';
import { call, type CallContext } from './call.ts';

const search = (): Promise<typeof import('../../app/log/search.ts')> => import('../../app/log/search.ts');

const idSchema = z.int().positive();

const taskOf = ({ dataDir, signal, progress }: CallContext): TaskInput => ({
  folder: dataDir,
  signal,
  onProgress: progress,
});

const dated = (key: string, { w }: CallContext): string => w.t(key, { day: new Date().toISOString().slice(0, 10) });

/** Like `saveAs`, but keeps the export's warnings. Null if the user cancels. */
async function exportAs(
  context: CallContext,
  kind: FileKind,
  name: string,
  write: (file: string) => Promise<Checked<Exported>>,
): Promise<Checked<Exported | null>> {
  const chosen = await saveAs(context, kind, name, () => Promise.resolve(ok(null)));
  if (!chosen.ok) return chosen;
  return chosen.value === null ? ok(null) : write(chosen.value);
}

export const logCalls = {
  'log.counts': call(countQuerySchema, async (query, { dataDir }) => (await search()).listCounts(dataDir, query)),
  'log.events': call(eventQuerySchema, async (query, { dataDir }) => (await search()).listEvents(dataDir, query)),
  'log.count': call(idSchema, async (id, { dataDir }) =>
    (await import('../../app/audit/review.ts')).reviewCount(dataDir, id),
  ),
  'log.verify': call(z.object({ against: fileSchema.optional() }), ({ against }, context) =>
    inBackground('audit', { ...taskOf(context), against }),
  ),

  'log.exportReport': call(z.object({ id: idSchema, name: z.string() }), ({ id, name }, context) =>
    exportAs(context, 'report', name, async (file) =>
      (await import('../../app/log/export.ts')).exportReport(context.dataDir, id, file),
    ),
  ),
  'log.exportEvents': call(z.enum(['csv', 'json']), (format, context) =>
    exportAs(context, format, dated('audit:eventsFile', context), (file) =>
      inBackground('exportEvents', { ...taskOf(context), file, format }),
    ),
  ),
  'log.backUp': call(z.null(), (_, context) =>
    exportAs(context, 'backup', dated('audit:backupFile', context), (file) =>
      inBackground('backUp', { ...taskOf(context), file }),
    ),
  ),
  'log.chooseBackup': call(z.null(), (_, context) => chooseFile(context, 'backup')),
  'log.restore': call(fileSchema, (file, context) => inBackground('restore', { ...taskOf(context), file })),

  'verify.chooseReport': call(z.null(), (_, context) => chooseFile(context, 'report')),
  'verify.report': call(z.object({ file: fileSchema, signer: z.string().optional() }), (request, context) =>
    inBackground('verify', { ...taskOf(context), ...request }),
  ),
};
