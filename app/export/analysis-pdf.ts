import type { Checked } from '../../core/problem.ts';
import type { AnalysisJob } from '../../templates/analysis.ts';
import { writeWhole } from '../files/write.ts';
import { fingerprintOf } from '../identity/fingerprint.ts';
import { renderDocument, type RenderOptions } from '../report/render.ts';

/** Writes a comparison as an unsigned PDF. It touches neither the seal nor the log. */
export async function writeAnalysis(
  file: string,
  job: Omit<AnalysisJob, 'fingerprint'>,
  options?: RenderOptions,
): Promise<Checked<null>> {
  const pdf = await renderDocument('analysis', { ...job, fingerprint: fingerprintOf(job.count) }, options);
  return pdf.ok ? writeWhole(file, pdf.value) : pdf;
}
