import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { FedfileError } from '../core/values/index.js';
import { fileError } from './file-error.js';
import { isStream } from './file-source.js';
import { removeOnExit } from './scratch.js';

type Write = (bytes: Uint8Array) => Promise<void>;

function explained<Result>(path: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw fileError('write', path, error);
  });
}

function intoStream(path: string): Write {
  let isWritten = false;
  return async (bytes) => {
    if (isWritten) throw new FedfileError(`What was written to ${path} is out of date. Discard it, and try again.`);
    isWritten = true;
    await explained(path, writeFile(path, bytes));
  };
}

/**
 * Writes a file that goes with a change made elsewhere. `change` writes the bytes, as often as it must, before it
 * commits; the file gets them only once it has. A file that is there already is never replaced.
 */
export async function writeNewFile<Result>(path: string, change: (write: Write) => Promise<Result>): Promise<Result> {
  if (await isStream(path)) return change(intoStream(path));
  await explained(path, mkdir(dirname(path), { recursive: true }));
  await (await explained(path, open(path, 'wx'))).close();
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.part`);
  const keepers = [path, temporary].map(removeOnExit);
  const result = await change((bytes) => explained(path, writeFile(temporary, bytes, { flush: true })))
    .catch(async (error: unknown) => {
      await Promise.allSettled([path, temporary].map((each) => rm(each, { force: true })));
      throw error;
    })
    .finally(() => {
      for (const keep of keepers) keep();
    });
  await explained(`${path} from ${temporary}, which holds it`, rename(temporary, path));
  return result;
}
