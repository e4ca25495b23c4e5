import { type FileHandle, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { FedfileError } from '../core/values/index.js';
import { fileError } from './file-error.js';
import { isStream } from './file-source.js';
import { removeOnExit } from './scratch.js';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Each chunk is written from a copy while the next is being made. */
async function writeAll(handle: FileHandle, chunks: Chunks): Promise<void> {
  let copy = Buffer.alloc(0);
  let writing: Promise<void> | undefined;
  try {
    for await (const chunk of chunks) {
      await writing;
      if (chunk.length > copy.length) copy = Buffer.allocUnsafeSlow(chunk.length * 2);
      copy.set(chunk);
      writing = writeWhole(handle, copy.subarray(0, chunk.length));
      writing.catch(() => {});
    }
    await writing;
  } finally {
    await writing?.catch(() => {});
    await handle.close();
  }
}

/** `writeFile` would cut it into pieces, each of which waits for this thread. */
async function writeWhole(handle: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) done += (await handle.write(bytes, done)).bytesWritten;
}

/** Refuses an output that would take the place of an input, under whatever name. */
export async function assertInputsKept(inputs: readonly string[], outputs: readonly string[]): Promise<void> {
  const resolved = (path: string): Promise<string | undefined> => realpath(path).catch(() => undefined);
  const kept = await Promise.all(inputs.filter((path) => path !== '-').map(resolved));
  for (const path of outputs) {
    const target = await resolved(path);
    if (target && kept.includes(target) && !(await isStream(path))) {
      throw new FedfileError(`Writing ${path} would replace the file that is being read. Write somewhere else.`);
    }
  }
}

/** Writes all of the files or none: each goes to a hidden name first, and takes its own only when all are whole. */
export async function writeFiles(files: readonly { path: string; open(): Chunks }[]): Promise<void> {
  const staged: { temporary: string; target: string; keep: () => void }[] = [];
  let path = '';
  try {
    for (const file of files) {
      path = file.path;
      if (await isStream(path)) {
        await writeAll(await open(path, 'w'), file.open());
        continue;
      }
      await mkdir(dirname(path), { recursive: true });
      const target = await realpath(path).catch(() => path);
      const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.part`);
      staged.push({ temporary, target, keep: removeOnExit(temporary) });
      // These files hold TINs and accounts, so one that was private stays private when it is replaced.
      const replaced = await stat(target).catch(() => undefined);
      await writeAll(await open(temporary, 'w', replaced && replaced.mode & 0o777), file.open());
    }
    for (const { temporary, target } of staged) {
      path = target;
      await rename(temporary, target);
    }
  } catch (error) {
    await Promise.allSettled(staged.map(({ temporary }) => rm(temporary, { force: true })));
    throw fileError('write', path, error);
  } finally {
    for (const { keep } of staged) keep();
  }
}
