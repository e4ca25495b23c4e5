import { BLANK } from '../values/bytes.js';
import { CR, LF } from './marks.js';
import { isPlain } from './plain.js';

/** A line of printable ASCII that ends in no blank, copied and filled with blanks to a record's length. */
export class PaddedLine {
  readonly bytes: Buffer;
  /** Without the added blanks. */
  length = 0;

  constructor(recordLength: number) {
    this.bytes = Buffer.alloc(recordLength, BLANK);
  }

  /** False unless the line at `from` is such a one, with its LF or CRLF in `chunk`. */
  load(chunk: Buffer, view: DataView, from: number): boolean {
    const lf = chunk.indexOf(LF, from);
    const to = lf > from && chunk[lf - 1] === CR ? lf - 1 : lf;
    const length = to - from;
    if (length <= 0 || length > this.bytes.length || chunk[to - 1] === BLANK || !isPlain(view, from, to)) return false;
    this.bytes.set(new Uint8Array(chunk.buffer, chunk.byteOffset + from, length));
    if (length < this.length) Uint8Array.prototype.fill.call(this.bytes, BLANK, length, this.length);
    this.length = length;
    return true;
  }
}
