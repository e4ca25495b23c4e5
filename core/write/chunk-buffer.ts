/** Gathers output that is written byte by byte. A writer reserves room, writes into `bytes` and moves `used` on. */
export class ChunkBuffer {
  bytes: Buffer;
  /** The same memory, for writing four bytes at once. */
  view: DataView;
  used = 0;

  constructor(size: number) {
    this.bytes = Buffer.allocUnsafe(size);
    this.view = viewOf(this.bytes);
  }

  reserve(length: number): void {
    if (this.used + length <= this.bytes.length) return;
    this.bytes = Buffer.concat([this.bytes], (this.used + length) * 2);
    this.view = viewOf(this.bytes);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.used);
    this.used += bytes.length;
  }

  text(text: string): void {
    this.used += this.bytes.write(text, this.used);
  }

  /** What was written since the last call. It is valid until the next write. */
  take(): Buffer {
    const written = this.bytes.subarray(0, this.used);
    this.used = 0;
    return written;
  }
}

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** `,"name":` as whole words, which copy four times as fast as bytes. */
export interface JsonKey {
  readonly words: Int32Array;
  readonly length: number;
}

export function jsonKey(name: string): JsonKey {
  const key = `,"${name}":`;
  const padded = Buffer.alloc((key.length + 3) & ~3);
  padded.write(key, 'latin1');
  const words = Int32Array.from({ length: padded.length / 4 }, (_, word) => padded.readInt32LE(word * 4));
  return { words, length: key.length };
}

/** Returns where the key ends. Up to three bytes past that are overwritten. */
export function writeKey(view: DataView, at: number, { words, length }: JsonKey): number {
  for (let word = 0; word < words.length; word++) view.setInt32(at + word * 4, words[word] as number, true);
  return at + length;
}
