import { CR, LF } from '../../read/marks.js';
import { unreadableSheet } from '../../read/worksheet/sheet-row.js';
import { grouped } from '../../values/money.js';
import type { Cells } from './cells.js';

const PIPE = 124;
const QUOTE = 34;
export const LONGEST_LINE = 1 << 17;

/** Puts each chunk behind the unfinished line of the one before, in memory that the reader may write to. */
export class LineJoiner {
  private rest: Buffer = Buffer.alloc(0);
  private joined: Buffer = Buffer.alloc(0);

  /** The copy costs little beside reading the chunk. It is valid until the next call. */
  join(chunk: Buffer): Buffer {
    const length = this.rest.length + chunk.length;
    if (length > this.joined.length) this.joined = Buffer.allocUnsafe(length + LONGEST_LINE);
    this.rest.copy(this.joined);
    chunk.copy(this.joined, this.rest.length);
    return this.joined.subarray(0, length);
  }

  /** Keeps the start of line number `line` for the next chunk. */
  keep(start: Buffer, line: number): void {
    if (start.length > LONGEST_LINE) throw tooLong(line);
    this.rest = Buffer.from(start);
  }
}

/**
 * Reads plain pipe-delimited text in place, without making a string. Each step of a batch fills `cells` with a row.
 * Lines end in LF, CRLF or CR, and empty rows are passed over.
 */
export async function* pipeLines(chunks: AsyncIterable<Buffer>, cells: Cells): AsyncGenerator<Iterable<void>> {
  const joiner = new LineJoiner();
  let line = 0;

  function* rowsOf(bytes: Buffer): Generator<void> {
    let at = 0;
    for (let end = split(bytes, at, cells); end >= 0; end = split(bytes, at, cells)) {
      if (end - at > LONGEST_LINE) throw tooLong(line + 1);
      at = end;
      cells.record = ++line;
      if (cells.filled > 0) yield;
    }
    joiner.keep(bytes.subarray(at), line + 1);
  }

  for await (const chunk of chunks) yield rowsOf(joiner.join(chunk));
  yield rowsOf(joiner.join(Buffer.from([LF])));
}

export function tooLong(line: number): Error {
  return unreadableSheet(`Row ${line} is longer than ${grouped(LONGEST_LINE)} characters.`, line);
}

/** Fills `cells` from the line at `start`. Returns where the next line starts, or -1 if this one has no end yet. */
function split(bytes: Buffer, start: number, cells: Cells): number {
  const { length } = bytes;
  let count = 0;
  let from = start;
  cells.bytes = bytes;
  cells.filled = 0;
  for (let at = start; at < length; at++) {
    const byte = bytes[at] as number;
    if (byte !== PIPE && (byte > CR || (byte !== LF && byte !== CR))) continue;
    const quotes = bytes[from] === QUOTE && at - from > 1 && bytes[at - 1] === QUOTE ? 1 : 0;
    cells.set(count++, from + quotes, at - quotes);
    from = at + 1;
    if (byte === PIPE) continue;
    cells.close(count);
    if (byte === LF) return from;
    if (from === length) break;
    return bytes[from] === LF ? from + 1 : from;
  }
  return -1;
}
