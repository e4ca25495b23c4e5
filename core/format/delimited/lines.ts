import { CR, LF } from '../../read/marks.js';
import { unreadableSheet } from '../../read/worksheet/sheet-row.js';
import { grouped } from '../../values/money.js';
import type { Cells } from './cells.js';

const PIPE = 124;
const QUOTE = 34;
const LONGEST_LINE = 1 << 17;

/**
 * Reads plain pipe-delimited text in place, without making a string. Each step of a batch fills `cells` with a row.
 * Lines end in LF, CRLF or CR, and empty rows are passed over.
 */
export async function* pipeLines(chunks: AsyncIterable<Buffer>, cells: Cells): AsyncGenerator<Iterable<void>> {
  let line = 0;
  let rest: Buffer = Buffer.alloc(0);

  function* rowsOf(bytes: Buffer): Generator<void> {
    let at = 0;
    for (let end = split(bytes, at, cells); end >= 0; end = split(bytes, at, cells)) {
      if (end - at > LONGEST_LINE) throw tooLong(line + 1);
      at = end;
      cells.record = ++line;
      if (cells.filled > 0) yield;
    }
    rest = Buffer.from(bytes.subarray(at));
    if (rest.length > LONGEST_LINE) throw tooLong(line + 1);
  }

  // Copying a chunk behind the last one's unfinished line costs little beside reading it.
  let joined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const length = rest.length + chunk.length;
    if (length > joined.length) joined = Buffer.allocUnsafe(length + LONGEST_LINE);
    rest.copy(joined);
    chunk.copy(joined, rest.length);
    yield rowsOf(joined.subarray(0, length));
  }
  yield rowsOf(Buffer.concat([rest, Buffer.from([LF])]));
}

function tooLong(line: number): Error {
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
