import { inertJson } from '../../values/inert.js';
import { ChunkBuffer, type JsonKey, jsonKey, writeKey } from '../../write/chunk-buffer.js';
import type { Cells } from './cells.js';
import type { Column } from './columns.js';

const QUOTE = 34;
const BACKSLASH = 92;
const CHUNK_BYTES = 1 << 18;
/** An escaped byte takes six, and a cell's key and wrapping well under a hundred. */
const MOST_BYTES_PER_BYTE = 6;
const MOST_BYTES_PER_CELL = 100;

/** Writes rows as lines of JSON, copying the usual cell byte for byte. */
export class RowsAsJsonLines extends ChunkBuffer {
  private readonly keys = new Map<readonly Column[], JsonKey[]>();

  constructor(private readonly cells: Cells) {
    super(CHUNK_BYTES * 2);
  }

  get isFull(): boolean {
    return this.used >= CHUNK_BYTES;
  }

  /** Writes the row at hand. `extra` is more JSON members, each led by a comma. Without columns it is written as `cells`. */
  write(type: string, columns: readonly Column[] | undefined, extra: string): void {
    const { cells } = this;
    const length = (cells.to[cells.count - 1] as number) - (cells.from[0] as number) + cells.count;
    this.reserve(((columns?.length ?? 0) + 1) * MOST_BYTES_PER_CELL + (length + extra.length) * MOST_BYTES_PER_BYTE);
    this.text(`{"record":${cells.record},"type":"${type}"${extra}`);
    if (!columns) this.text(`,"cells":${inertJson(cells.texts())}`);
    else {
      const keys = this.keys.get(columns) ?? columns.map(({ name }) => jsonKey(name));
      this.keys.set(columns, keys);
      for (let index = 0; index < columns.length; index++)
        this.member(keys[index] as JsonKey, columns[index] as Column);
    }
    this.text('}\n');
  }

  private member(key: JsonKey, column: Column): void {
    const { bytes: out, cells } = this;
    const { bytes } = cells;
    let at = writeKey(this.view, this.used, key);
    this.used = at;
    out[at++] = QUOTE;
    for (let index = cells.from[column.index] as number; index < (cells.to[column.index] as number); index++) {
      const byte = bytes[index] as number;
      if (byte < 32 || byte > 126 || byte === QUOTE || byte === BACKSLASH) {
        this.text(inertJson(cells.text(column)));
        return;
      }
      out[at++] = byte;
    }
    out[at++] = QUOTE;
    this.used = at;
  }
}
