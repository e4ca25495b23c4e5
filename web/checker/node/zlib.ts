/**
 * Stands in for what the core uses of `node:zlib`. The browser's own decompressor does not say where a stream ended,
 * which a zip's reader must know.
 */
import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from 'pako';

const [RAW, GZIP] = [-15, 31];

class Engine {
  bytesWritten = 0;
  private readonly stream = new ZStream();
  private readonly listeners = new Map<string, (value?: unknown) => void>();
  private hasEnded = false;

  constructor(
    private readonly windowBits: number,
    private readonly chunkSize: number,
  ) {
    zlibInflateInit2(this.stream, windowBits);
  }

  on(event: string, listener: (value?: unknown) => void): void {
    this.listeners.set(event, listener);
  }

  once(event: string, listener: () => void): void {
    this.on(event, listener);
  }

  write(input: Uint8Array, done: () => void): void {
    const { stream } = this;
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    for (let hasMore = true; hasMore; ) {
      if (this.hasEnded) {
        // Another member may follow in a gzip file; zeros only fill its last block.
        if (this.windowBits !== GZIP || !input[stream.next_in]) break;
        zlibInflateReset(stream);
      }
      const output = Buffer.allocUnsafe(this.chunkSize);
      Object.assign(stream, { output, next_out: 0, avail_out: output.length });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (stream.next_out > 0) this.listeners.get('data')?.(output.subarray(0, stream.next_out));
      this.hasEnded = status === Z_STREAM_END;
      const isSound = this.hasEnded || status === Z_OK || status === Z_BUF_ERROR;
      if (!isSound) this.fail('Z_DATA_ERROR');
      hasMore = isSound && (this.hasEnded || stream.avail_out === 0);
    }
    this.bytesWritten += stream.next_in;
    done();
  }

  end(): void {
    if (this.hasEnded) this.destroy();
    else this.fail('Z_BUF_ERROR');
  }

  destroy(): void {
    this.listeners.get('close')?.();
  }

  private fail(code: string): void {
    this.listeners.get('error')?.({ code });
    this.destroy();
  }
}

export const createInflateRaw = ({ chunkSize }: { chunkSize: number }): Engine => new Engine(RAW, chunkSize);
export const createGunzip = ({ chunkSize }: { chunkSize: number }): Engine => new Engine(GZIP, chunkSize);
