import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FedfileError } from '../../core/values/index.js';
import { fileError } from '../../disk/file-error.js';
import { readable, stamped } from '../../functions/stored.js';

/** A kill at any moment leaves the old content or the new. */
export function writeJson(path: string, data: object): void {
  writeFileSync(`${path}.part`, JSON.stringify(stamped(data)));
  renameSync(`${path}.part`, path);
}

export function readJson<Data>(path: string): Data {
  return readable(JSON.parse(readFileSync(path, 'utf8')), path);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Takes a data folder for this process alone, making it if need be. Returns a function that gives it up. */
export function claimFolder(folder: string): () => void {
  const [stamp, lock] = [join(folder, 'fedfile.json'), join(folder, 'lock.json')];
  try {
    // It will hold the uploads themselves.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (existsSync(stamp)) readJson(stamp);
    else writeJson(stamp, {});
    const { pid } = existsSync(lock) ? readJson<{ pid: number }>(lock) : process;
    if (pid !== process.pid && isRunning(pid)) {
      throw new FedfileError(`${folder} is in use by process ${pid}. If that is not "fedfile local", delete ${lock}.`);
    }
    writeJson(lock, { pid: process.pid });
  } catch (error) {
    throw fileError('write', folder, error);
  }
  return () => rmSync(lock, { force: true });
}
