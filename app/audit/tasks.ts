import type { Checked } from '../../core/problem.ts';
import type { CertifyRequest } from '../certify/certify.ts';
import type { Certified } from '../certify/issue.ts';
import { backUp, restore } from '../log/backup.ts';
import { exportEvents, type EventFormat } from '../log/export-events.ts';
import type { VerifyOptions } from '../log/verify.ts';
import { verifyFile } from '../verify/verify.ts';
import { auditLog } from './audit.ts';

export interface TaskInput extends VerifyOptions {
  readonly folder: string;
}

type WithFile = TaskInput & { readonly file: string };

/** Work that grows with the log or with a stranger's file, and so must not run on a window's thread. */
export const TASKS = {
  certify: async (request: CertifyRequest): Promise<Checked<Certified>> =>
    (await import('../certify/certify.ts')).certify(request),
  audit: (input: TaskInput & { readonly against?: string }): ReturnType<typeof auditLog> =>
    auditLog(input.folder, input),
  backUp: (input: WithFile): ReturnType<typeof backUp> => backUp(input.folder, input.file, input),
  restore: (input: WithFile): ReturnType<typeof restore> => restore(input.folder, input.file, input),
  exportEvents: (input: WithFile & { readonly format: EventFormat }): ReturnType<typeof exportEvents> =>
    exportEvents(input.folder, input.file, input.format),
  verify: (input: WithFile & { readonly signer?: string }): ReturnType<typeof verifyFile> =>
    verifyFile(input.folder, input.file, input.signer),
};

export type Tasks = typeof TASKS;
