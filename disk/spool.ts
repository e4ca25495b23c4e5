import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import type { ScratchFile } from '../core/format/index.js';
import type { Source } from '../core/read/index.js';
import { scratchFile } from './scratch-file.js';

const BLOCK_BYTES = 1 << 20;
const [deflate, inflate] = [promisify(deflateRaw), promisify(inflateRaw)];

/** The bytes of one pass. Whole blocks are compressed, since a fixed-width file is mostly blanks. */
class Copy {
  /** Set when there is no room for more, and the copy is of no use. */
  isFull = false;
  private file?: ScratchFile;
  private readonly lengths: number[] = [];
  private stored = 0;
  private block = Buffer.allocUnsafeSlow(BLOCK_BYTES);
  private filled = 0;
  private storing: Promise<void> = Promise.resolve();

  constructor(private readonly room: number) {}

  async add(chunk: Uint8Array): Promise<void> {
    for (let at = 0; at < chunk.length && !this.isFull; ) {
      const taken = chunk.subarray(at, at + BLOCK_BYTES - this.filled);
      this.block.set(taken, this.filled);
      this.filled += taken.length;
      at += taken.length;
      if (this.filled < BLOCK_BYTES) continue;
      // One block is stored while the next arrives.
      await this.storing;
      this.storing = this.store(this.block).catch(() => {
        this.isFull = true;
      });
      [this.block, this.filled] = [Buffer.allocUnsafeSlow(BLOCK_BYTES), 0];
    }
  }

  /** Whether all that was added can be read back. */
  async isSound(): Promise<boolean> {
    await this.storing;
    return !this.isFull;
  }

  async *read(): AsyncGenerator<Uint8Array> {
    let position = 0;
    for (const length of this.lengths) {
      const packed = Buffer.allocUnsafe(length);
      this.file?.read(packed, position);
      position += length;
      yield await inflate(packed, { chunkSize: BLOCK_BYTES });
    }
    if (this.filled > 0) yield Buffer.from(this.block.subarray(0, this.filled));
  }

  async discard(): Promise<void> {
    await this.storing;
    this.file?.close();
  }

  private async store(block: Buffer): Promise<void> {
    const packed = await deflate(block, { level: 1, chunkSize: BLOCK_BYTES });
    this.stored += packed.length;
    this.isFull ||= this.stored > this.room;
    if (this.isFull) return;
    this.file ??= scratchFile();
    this.file.append(packed);
    this.lengths.push(packed.length);
  }
}

export interface Spooled extends Source {
  close(): Promise<void>;
}

/**
 * A source that is slow to fetch, fetched once: passes after the first whole one read a copy in the temporary folder.
 * If the copy would take more than `room` bytes, or the disk refuses it, each pass fetches the source again.
 */
export function spooled(source: Source & { readonly size: number }, room: number, signal?: AbortSignal): Spooled {
  let whole: Copy | undefined;
  let mayCopy = true;

  async function* copying(): AsyncGenerator<Uint8Array> {
    const copy = new Copy(room);
    let bytes = 0;
    mayCopy = false;
    try {
      for await (const chunk of source.open()) {
        await copy.add(chunk);
        bytes += chunk.length;
        // The reader of an archive never asks for what follows its last byte.
        if (bytes === source.size && (await copy.isSound())) whole = copy;
        yield chunk;
      }
    } finally {
      if (whole !== copy) await copy.discard();
      mayCopy = !copy.isFull;
    }
  }

  async function* pass(): AsyncGenerator<Uint8Array> {
    for await (const chunk of whole?.read() ?? (mayCopy ? copying() : source.open())) {
      signal?.throwIfAborted();
      yield chunk;
    }
  }

  return { name: source.name, size: source.size, open: pass, close: async () => whole?.discard() };
}
