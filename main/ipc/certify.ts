import { z } from 'zod';
import { inBackground } from '../../app/audit/background.ts';
import { statementSchema } from '../../app/certify/record.ts';
import { settingsSchema } from '../../app/report/settings.ts';
import { problemsOfIssue } from '../../core/count/issues.ts';
import { parseCount } from '../../core/count/parse.ts';
import { refuseAll } from '../../core/problem.ts';
import { call } from './call.ts';

const typedSchema = z.object({ settings: settingsSchema, statement: statementSchema });

/** The page sends the count and never a result. What the official typed is refused in words, not thrown out. */
const requestSchema = z.object({
  count: z.unknown(),
  settings: z.unknown(),
  statement: z.unknown(),
  passphrase: z.string(),
});

export const certifyCalls = {
  certify: call(requestSchema, (request, { dataDir, signal, progress }) => {
    const count = parseCount(request.count);
    if (!count.ok) return count;
    const typed = typedSchema.safeParse(request);
    if (!typed.success) return refuseAll(typed.error.issues.flatMap((issue) => problemsOfIssue(request, issue)));
    const { passphrase } = request;
    return inBackground('certify', {
      folder: dataDir,
      count: count.value,
      ...typed.data,
      passphrase,
      signal,
      onProgress: progress,
    });
  }),
};
