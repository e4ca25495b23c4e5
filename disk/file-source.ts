import { type FileHandle, open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Source } from '../core/read/index.js';
import { FedfileError } from '../core/values/index.js';
import { fileError } from './file-error.js';

const CHUNK_BYTES = 1 << 20;

/** Reads ahead into one buffer while the other is in use, and allocates nothing more. */
async function* readChunks(path: string, size: number): AsyncGenerator<Uint8Array> {
  let handle: FileHandle | undefined;
  let pending: Promise<Buffer> | undefined;
  try {
    const file = await open(path);
    handle = file;
    const length = Math.min(CHUNK_BYTES, size + 4096);
    let [filling, spare] = [Buffer.allocUnsafeSlow(length), Buffer.allocUnsafeSlow(length)];
    const readNext = async (): Promise<Buffer> => {
      [filling, spare] = [spare, filling];
      const { buffer, bytesRead } = await file.read(filling, 0, length, null);
      return buffer.subarray(0, bytesRead);
    };
    for (let chunk = await readNext(); chunk.length > 0; chunk = await pending) {
      pending = readNext();
      pending.catch(() => {});
      yield chunk;
    }
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    await pending?.catch(() => {});
    await handle?.close();
  }
}

/** Whether the path is a pipe or a device, which can be read only once. */
export async function isStream(path: string): Promise<boolean> {
  const stats = await stat(path).catch(() => undefined);
  return stats !== undefined && !stats.isFile() && !stats.isDirectory();
}

export async function fileSource(path: string, name: string = basename(path)): Promise<Source> {
  const stats = await stat(path).catch((error: unknown) => {
    throw fileError('read', path, error);
  });
  if (stats.isDirectory()) throw new FedfileError(`${path} is a folder, not a file.`);
  // A path such as /dev/stdin or /dev/fd/63 does not name the file behind it.
  const isNameless = name === basename(path) && /^\/dev\/(stdin$|fd\/)/.test(path);
  if (!stats.isFile()) return { name, isNameless, open: () => readChunks(path, CHUNK_BYTES) };
  return { name, isNameless, size: stats.size, open: () => readChunks(path, stats.size) };
}
