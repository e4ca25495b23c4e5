import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { collect } from '../../core/read/source.js';
import { spooled } from '../../disk/spool.js';
import { temporaryFolder } from '../support/cli.js';

const folder = temporaryFolder();
const MIB = 1 << 20;
afterEach(() => vi.unstubAllEnvs());

/** Reuses one buffer for its chunks, as a source may. */
function counted(bytes) {
  const source = {
    name: 'file',
    size: bytes.length,
    opened: 0,
    async *open() {
      source.opened++;
      const buffer = Buffer.alloc(300_001);
      for (let at = 0; at < bytes.length; at += buffer.length) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
    },
  };
  return source;
}

async function fetchesInThreePasses(bytes, room) {
  const source = counted(bytes);
  const copy = spooled(source, room);
  for (let pass = 0; pass < 3; pass++) expect((await collect(copy.open())).equals(bytes)).toBe(true);
  expect(readdirSync(folder)).toEqual([]);
  await copy.close();
  return source.opened;
}

it.each([1, MIB, 3 * MIB + 7])('fetches %d bytes once, and names no file', async (size) => {
  vi.stubEnv('TMPDIR', folder);
  expect(await fetchesInThreePasses(randomBytes(size), 4 * MIB)).toBe(1);
});

it('holds more than its room of what compresses, and fetches again what does not', async () => {
  expect(await fetchesInThreePasses(Buffer.alloc(5 * MIB, ' '), MIB)).toBe(1);
  expect(await fetchesInThreePasses(randomBytes(5 * MIB), MIB)).toBe(3);
});

it('fetches again when the disk refuses the copy', async () => {
  vi.stubEnv('TMPDIR', join(folder, 'missing'));
  expect(await fetchesInThreePasses(randomBytes(3 * MIB), 4 * MIB)).toBe(3);
});

it('keeps nothing of a pass that was left half-way', async () => {
  const bytes = randomBytes(3 * MIB);
  const source = counted(bytes);
  const copy = spooled(source, 4 * MIB);
  for await (const _ of copy.open()) break;
  for (let pass = 0; pass < 2; pass++) expect((await collect(copy.open())).equals(bytes)).toBe(true);
  await copy.close();
  expect(source.opened).toBe(2);
});
