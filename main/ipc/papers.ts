import { z } from 'zod';
import { writeWhole } from '../../app/files/write.ts';
import { DEFAULT_SETTINGS, settingsSchema } from '../../app/report/settings.ts';
import { parseCount } from '../../core/count/parse.ts';
import { ok, type Checked, type Problem } from '../../core/problem.ts';
import { presetCodeSchema } from '../../forms/preset-origin.ts';
import { tableRecordSchema } from '../../forms/table-record.ts';
import { chooseFile, saveAs } from '../dialogs.ts';
import { call, type CallContext } from './call.ts';

const paperSchema = z.enum(['report', 'notice']);

/** Looser than for certifying: a draft can be looked at before anybody has put their name to it. */
const draftStatement = z.object({
  official: z.string(),
  warningsNote: z.string().optional(),
  secondEntry: z.object({ by: z.string(), differences: z.int().nonnegative() }).optional(),
  table: tableRecordSchema.optional(),
  preset: presetCodeSchema.optional(),
  supersedes: z.object({ id: z.int().positive(), reason: z.string() }).optional(),
});

const sourceSchema = z.union([
  z.object({ id: z.int().positive() }),
  z.object({ count: z.unknown(), statement: draftStatement }),
]);

const orderSchema = z.object({ paper: paperSchema, source: sourceSchema, settings: settingsSchema });
type Order = z.output<typeof orderSchema>;

async function make({ paper, source, settings }: Order, context: CallContext): Promise<Checked<Uint8Array>> {
  const { dataDir, signal, progress } = context;
  const options = { signal, onProgress: progress };
  const { certifiedNotice, draftPaper } = await import('../../app/report/papers.ts');
  const { getCount, getReport } = await import('../../app/log/search.ts');
  if ('id' in source) {
    return paper === 'report' ? getReport(dataDir, source.id) : certifiedNotice(dataDir, source.id, settings, options);
  }
  const { supersedes: asked, ...statement } = source.statement;
  const old = asked && getCount(dataDir, asked.id);
  if (old && !old.ok) return old;
  const supersedes = asked && old && { ...asked, fingerprint: old.value.logged.fingerprint };
  return draftPaper(paper, { count: source.count, settings, statement: { ...statement, supersedes } }, options);
}

/** The certified report is copied out of the log, which notes it. Anything else is made afresh. */
async function write(order: Order, file: string, context: CallContext): Promise<Checked<unknown>> {
  const { exportReport } = await import('../../app/log/export.ts');
  if ('id' in order.source && order.paper === 'report') return exportReport(context.dataDir, order.source.id, file);
  const pdf = await make(order, context);
  return pdf.ok ? writeWhole(file, pdf.value) : pdf;
}

export const paperCalls = {
  'papers.make': call(orderSchema, make),

  'papers.unprintable': call(z.unknown(), async (data): Promise<readonly Problem[]> => {
    const count = parseCount(data);
    const { printingProblems } = await import('../../app/report/unprintable.ts');
    return count.ok ? printingProblems({ count: count.value, settings: DEFAULT_SETTINGS }) : count.problems;
  }),

  'papers.save': call(orderSchema.extend({ name: z.string() }), (order, context) =>
    saveAs(context, 'report', order.name, (file) => write(order, file, context)),
  ),

  'papers.chooseEmblem': call(z.null(), async (_, context): Promise<Checked<string | null>> => {
    const file = await chooseFile(context, 'image');
    return file === null ? ok(null) : (await import('../../app/report/emblem.ts')).readEmblem(file);
  }),
};
