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
  // Node gives a code to its own errors too, as when it is called wrongly. Only `ERR_FS_` ones are about the file.
  if (code === undefined || /^ERR_(?!FS_)/.test(code)) throw error;
  return refuse(`files:${CAUSES[code] ?? 'other'}`, { file }, { detail: code });
}
