import { FedfileError } from '../core/values/index.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'the name is too long',
};

/** Puts an error of the file system into one plain line. Any other error is returned as it is. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  return new FedfileError(`Cannot ${action} ${path}: ${CAUSES[String(error.code)] ?? error.code}.`, { cause: error });
}

/** Whether {@link fileError} made this of a full disk. */
export function isDiskFull(error: unknown): boolean {
  return error instanceof FedfileError && (error.cause as NodeJS.ErrnoException | undefined)?.code === 'ENOSPC';
}
