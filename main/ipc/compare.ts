import { z } from 'zod';
import { writeWhole } from '../../app/files/write.ts';
import { parseCount } from '../../core/count/parse.ts';
import { ok, type Checked } from '../../core/problem.ts';
import { saveAs } from '../dialogs.ts';
import { call, type CallContext } from './call.ts';

const requestSchema = z.object({
  format: z.enum(['csv', 'pdf']),
  count: z.unknown(),
  against: z.unknown(),
  whatIf: z
    .strictObject({
      district: z.string(),
      seats: z.number(),
      threshold: z.string(),
      merge: z.array(z.string()).readonly(),
    })
    .partial(),
});

async function save(request: z.infer<typeof requestSchema>, context: CallContext): Promise<Checked<string | null>> {
  const { w, signal } = context;
  const { whatIf } = request;
  const count = parseCount(request.count);
  if (!count.ok) return count;
  const against = request.against === null ? ok(null) : parseCount(request.against);
  if (!against.ok) return against;
  const name = w.t('compare:screen.fileName', { title: count.value.election.title });

  if (request.format === 'pdf') {
    const { writeAnalysis } = await import('../../app/export/analysis-pdf.ts');
    const { DEFAULT_SETTINGS } = await import('../../app/report/settings.ts');
    const settings = { ...DEFAULT_SETTINGS, language: w.language };
    const job = { count: count.value, whatIf, against: against.value, settings };
    return saveAs(context, 'report', name, (file) => writeAnalysis(file, job, { signal }));
  }
  const { compareMethods } = await import('../../core/analysis/compare/compare.ts');
  const { comparisonCsv } = await import('../../app/export/comparison-csv.ts');
  const compared = compareMethods(count.value, whatIf);
  return compared.ok
    ? saveAs(context, 'csv', name, (file) => writeWhole(file, comparisonCsv(compared.value, w)))
    : compared;
}

export const compareCalls = { 'compare.export': call(requestSchema, save) };
