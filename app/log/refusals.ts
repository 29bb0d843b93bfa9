import {
  problem,
  refuse,
  refuseAll,
  type KeyAfter,
  type NamedValues,
  type Refusal,
  type Values,
} from '../../core/problem.ts';
import { errorCode, refuseFile } from '../files/file-problem.ts';

// An operation on the log can go wrong in three ways. A *fault* is a sign that the log is not as it was written. The
// system may refuse the file, as when the disk is full. Anything else is a bug, and is thrown on.

type FaultCode = `log:fault.${KeyAfter<'log:fault.'>}`;

/** The values that a fault's sentence needs besides its entry. */
type FaultValues<Of> = Omit<NamedValues<Of>, 'entry'> & Values;

/** SQLite gives these codes when it is called wrongly or fails within itself, whatever the file holds. */
const SQLITE_BUG = /^SQLITE_(MISUSE|RANGE|INTERNAL)/;

/** A fault, at the entry where it shows. */
export function fault<Of extends FaultCode>(code: Of, entry: number, values: FaultValues<Of>): Refusal {
  return refuseAll([{ code, place: {}, values: { entry: String(entry), ...values } }]);
}

/** Node gives its own errors a code too, as when a library fails to load. Only the system's errors name a call. */
export function refuseSystemError(file: string, error: unknown): Refusal {
  const isFromSystem = error instanceof Error && 'syscall' in error;
  if (!isFromSystem) throw error;
  return refuseFile(file, error);
}

/** Says why SQLite or the system refused the log. */
export function refuseLog(file: string, error: unknown): Refusal {
  const code = errorCode(error) ?? '';
  if (!code.startsWith('SQLITE')) return refuseSystemError(file, error);
  if (SQLITE_BUG.test(code)) throw error;
  if (/^SQLITE_(FULL|IOERR_WRITE)/.test(code)) return refuse('files:ENOSPC', { file });
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return refuse('log:busy', { file });
  if (/^SQLITE_(READONLY|CANTOPEN|PERM)/.test(code)) return refuse('log:unwritable', { file });
  if (code.startsWith('SQLITE_IOERR')) return refuse('files:other', { file }, { detail: code });
  return refuse('log:fault.damaged', { file });
}

/** Adds what to do about a damaged log, unless the refusal only says that the log could not be reached. */
export function withAdvice(refusal: Refusal): Refusal {
  const isFault = refusal.problems.some(({ code }) => code.startsWith('log:fault.'));
  return isFault ? refuseAll([...refusal.problems, problem('log:advice')]) : refusal;
}
