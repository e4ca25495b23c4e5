import { FedfileError, printable } from '../core/values/index.js';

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

/** Line ends, a run of blanks, a row of delimiters, or a name longer than any file system allows. */
const LIKE_CONTENT = /[\0\r\n]| {4}|([,;|\t][^,;|\t/]*){3}|[^/\\]{256}|^.{4096}/;

/** Puts an error of the file system into one plain line. Any other error is returned as it is. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): unknown {
  // The text may hold TINs and account numbers, and the system's own error quotes it too.
  if (action === 'read' && LIKE_CONTENT.test(path)) {
    return new FedfileError(
      `Cannot read the path: its ${path.length} characters look like a file's text. Give the file's path, or its bytes.`,
    );
  }
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  return new FedfileError(`Cannot ${action} ${printable(path)}: ${CAUSES[String(error.code)] ?? error.code}.`, {
    cause: error,
  });
}

/** Whether {@link fileError} made this of a full disk. */
export function isDiskFull(error: unknown): boolean {
  return error instanceof FedfileError && (error.cause as NodeJS.ErrnoException | undefined)?.code === 'ENOSPC';
}
