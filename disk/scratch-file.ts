import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ScratchFile } from '../core/format/index.js';
import { FedfileError } from '../core/values/index.js';
import { fileError } from './file-error.js';

/** A program may ask for a conversion and never read it. */
const abandoned = new FinalizationRegistry<number>((descriptor) => closeSync(descriptor));

function inScratch<Result>(action: 'read' | 'write', work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileError(action, `a scratch file in ${tmpdir()} (set TMPDIR to use another folder)`, error);
  }
}

/**
 * A file in the temporary folder that only its owner can read. It loses its name before anything is written to it, so
 * the system removes it however the process ends.
 */
export function scratchFile(): ScratchFile {
  const path = join(tmpdir(), `fedfile-${crypto.randomUUID()}`);
  const descriptor = inScratch('write', () => openSync(path, 'wx+', 0o600));
  inScratch('write', () => unlinkSync(path));
  const file: ScratchFile = {
    append(bytes) {
      for (let done = 0; done < bytes.length; ) done += inScratch('write', () => writeSync(descriptor, bytes, done));
    },
    read(into, position) {
      for (let done = 0; done < into.length; ) {
        const count = inScratch('read', () => readSync(descriptor, into, done, into.length - done, position + done));
        if (count === 0) throw new FedfileError('A scratch file was cut short while the payments were being sorted.');
        done += count;
      }
    },
    close() {
      if (abandoned.unregister(file)) closeSync(descriptor);
    },
  };
  abandoned.register(file, descriptor, file);
  return file;
}
