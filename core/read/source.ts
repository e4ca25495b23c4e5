/**
 * A file that can be read from its start any number of times.
 * A chunk is valid only until the next is asked for, so that a source may reuse its buffer.
 */
export interface Source {
  /** The name without its folder. Some formats' edits look at it. */
  readonly name: string;
  /** The file came without a name, as from a pipe, and `name` is only a label for it. */
  readonly isNameless?: boolean;
  /** Set where another file of the same run has the same name. */
  readonly path?: string;
  /** Known ahead for a file on disk or in a bucket. */
  readonly size?: number;
  open(): AsyncIterable<Uint8Array>;
}

const CHUNK_BYTES = 1 << 20;

export function sourceOfBytes(name: string, bytes: Uint8Array): Source {
  return {
    name,
    size: bytes.length,
    async *open(): AsyncGenerator<Uint8Array> {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
    },
  };
}

/** The same memory, with Buffer's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** All of a stream that is known to be small. */
export async function collect(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<Buffer> {
  const copies: Buffer[] = [];
  for await (const chunk of chunks) copies.push(Buffer.from(chunk));
  return Buffer.concat(copies);
}

/** Gives the path to each file whose name another has too. */
export function toldApart(sources: readonly Source[], paths: readonly (string | undefined)[]): Source[] {
  const isShared = ({ name }: Source): boolean => sources.filter((other) => other.name === name).length > 1;
  return sources.map((source, at) => (isShared(source) ? { ...source, path: paths[at] } : source));
}
