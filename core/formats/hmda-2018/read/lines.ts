import { LineJoiner, LONGEST_LINE, tooLong } from '../../../format/delimited/lines.js';
import type { Content } from '../../../read/content.js';
import { CR, LF } from '../../../read/marks.js';
import type { Layout } from '../records/layout.js';
import { loan } from '../records/loan.js';
import { transmittal } from '../records/transmittal.js';
import { Row } from './row.js';

/** A first line with more fields than this is a loan, and the transmittal sheet is missing. */
const MOST_LIKE_A_TRANSMITTAL = 60;

/** Tells each line's layout as the platform does, by its place. */
export class LineReader {
  readonly row = new Row();
  private hasStarted = false;

  /** Fills `row`, and overwrites the byte at `to`. A line with nothing in any field has no layout. */
  read(bytes: Buffer, from: number, to: number): Layout | undefined {
    const { row } = this;
    row.read(bytes, from, to, loan.usual);
    if (row.filled === 0) return undefined;
    if (this.hasStarted) return loan;
    this.hasStarted = true;
    if (row.filled > MOST_LIKE_A_TRANSMITTAL) return loan;
    row.read(bytes, from, to, transmittal.usual);
    return transmittal;
  }
}

/** Its fields are where they belong, whatever pipes follow them. */
export function isWhole(row: Row, { list }: Layout): boolean {
  return row.count >= list.length && row.filled <= list.length;
}

export type TakeLine = (row: Row, layout: Layout | undefined) => void;

/** The lines of a pipe-delimited file. */
export class Lines {
  count = 0;
  private withReturn = 0;
  /** The platform ends a line at LF only. A file that has none is read by its CRs, to find its other faults. */
  private readonly end: number;

  constructor(private readonly content: Content) {
    const text = content.head.text.trimEnd();
    this.end = text.includes('\r') && !text.includes('\n') ? CR : LF;
  }

  get framing(): 'lf' | 'crlf' | 'cr' {
    return this.end === CR ? 'cr' : this.withReturn * 2 >= Math.max(1, this.count) ? 'crlf' : 'lf';
  }

  /** Hands over each line, and yields after each chunk. */
  async *read(take: TakeLine): AsyncGenerator<void> {
    const reader = new LineReader();
    const joiner = new LineJoiner();
    let unfinished = 0;
    for await (const chunk of this.content.chunks) {
      const bytes = joiner.join(chunk);
      const rest = bytes.subarray(this.readLines(bytes, reader, take));
      joiner.keep(rest, this.count + 1);
      unfinished = rest.length;
      yield;
    }
    if (unfinished > 0) this.readLines(joiner.join(Buffer.from([this.end])), reader, take);
    yield;
  }

  /** Returns where the unfinished line starts. */
  private readLines(bytes: Buffer, reader: LineReader, take: TakeLine): number {
    let from = 0;
    for (let end = bytes.indexOf(this.end); end >= 0; end = bytes.indexOf(this.end, from)) {
      reader.row.record = ++this.count;
      if (end - from > LONGEST_LINE) throw tooLong(this.count);
      const hasReturn = end > from && bytes[end - 1] === CR;
      if (hasReturn) this.withReturn++;
      take(reader.row, reader.read(bytes, from, hasReturn ? end - 1 : end));
      from = end + 1;
    }
    return from;
  }
}
