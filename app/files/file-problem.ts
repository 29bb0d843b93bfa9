import { refuse, type Refusal } from '../../core/problem.ts';

const CAUSES: Readonly<Record<string, 'ENOENT' | 'EISDIR' | 'ENOTDIR' | 'EACCES' | 'EROFS' | 'ENOSPC'>> = {
  ENOENT: 'ENOENT',
  EISDIR: 'EISDIR',
  ENOTDIR: 'ENOTDIR',
  EEXIST: 'ENOTDIR',
  EACCES: 'EACCES',
  EPERM: 'EACCES',
  EBUSY: 'EACCES',
  EROFS: 'EROFS',
  ENOSPC: 'ENOSPC',
  EDQUOT: 'ENOSPC',
  EFBIG: 'ENOSPC',
};

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error ? String(error.code) : undefined;

/** Says why the system refused a file. Any other error is a bug, and is thrown on. */
export function refuseFile(file: string, error: unknown): Refusal {
  const code = errorCode(error);
  if (code === undefined) throw error;
  return refuse(`files:${CAUSES[code] ?? 'other'}`, { file }, { detail: code });
}
