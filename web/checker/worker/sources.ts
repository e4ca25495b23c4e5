import { type Source, sourceOfBytes } from '../../../core/read/index.js';
import { FedfileError } from '../../../core/values/index.js';
import type { EmbeddedSite } from '../messages.js';

const CHUNK_BYTES = 1 << 22;

/** Reads a slice ahead. `onRead` hears what share of the file each pass has reached. */
export function fileSource(file: File, onRead: (share: number) => void): Source {
  const { name, size } = file;
  const read = (at: number): Promise<ArrayBuffer | undefined> =>
    file
      .slice(at, at + CHUNK_BYTES)
      .arrayBuffer()
      .catch(() => undefined);
  async function* open(): AsyncGenerator<Uint8Array> {
    for (let at = 0, next = read(0); at < size || at === 0; at += CHUNK_BYTES) {
      const chunk = await next;
      if (!chunk)
        throw new FedfileError(
          `${name} cannot be read. It may be a folder, or have changed since you chose it. Choose it again.`,
        );
      next = read(at + CHUNK_BYTES);
      onRead(at / (size || 1));
      yield new Uint8Array(chunk);
    }
  }
  return { name, size, open };
}

export async function tablesOf({ tables }: EmbeddedSite): Promise<Record<string, Source>> {
  const sources: Record<string, Source> = {};
  for (const [key, { name, content }] of Object.entries(tables)) {
    const packed = new Blob([Uint8Array.from(atob(content), (character) => character.charCodeAt(0))]);
    const bytes = await new Response(packed.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
    sources[key] = sourceOfBytes(name, new Uint8Array(bytes));
  }
  return sources;
}
