import { BLANK, isBlank } from '../values/bytes.js';
import { Unreadable } from './content.js';
import { isLabel } from './labels.js';
import { CR, CTRL_Z, fileMarkAt, lineEndAt } from './marks.js';
import { isPlain } from './plain.js';
import type { RecordForm } from './record-form.js';
import { readRules } from './rules.js';

/** What stands in a record's place but is not plainly one: its length or its characters are odd. */
export interface Line {
  readonly bytes: Buffer;
  /** The file stops here, with no line end. */
  readonly isUnended?: boolean;
  /** It was put together from several lines; the first had this many bytes. */
  readonly brokenAfter?: number;
}

/** The bytes are valid only during the call. */
export interface RecordSink {
  /** Printable ASCII, of exactly the form's length. */
  whole(bytes: Buffer, offset: number): void;
  /** A line that has only lost its trailing blanks, with them put back. The scout has found it {@link Scout.isSound}. */
  trimmed(bytes: Buffer): void;
  odd(line: Line): void;
  /** A Ctrl-Z or a byte-order mark stands before the next record. */
  seam(): void;
}

/** Tells how much like a record some bytes are, without taking them as one. */
export interface Scout {
  /** A quick look: the type is known and a few telling fields fit. */
  opens(bytes: Buffer, offset: number): boolean;
  /** How many fields do not fit; Infinity for an unknown type, and undefined when no field can be tested. */
  misfits(bytes: Buffer): number | undefined;
  /** No field is out of place. Always false in a file whose records' types depend on those before them. */
  isSound(record: Buffer): boolean;
  /** Forgets what it was shown that was no record, since a record's type may depend on those before it. */
  reset(): void;
}

/** All that was found between the records. */
export class Gaps {
  lf = 0;
  crlf = 0;
  cr = 0;
  /** Records that the next follows at once. */
  none = 0;
  blankLines = 0;
  labels = 0;
  /** Blanks stand between two records in a record's place, where they may as well be part of one. */
  hasBlankRecord = false;
  /** Any line end at all, even after a blank line or a label. */
  hasLineEnd = false;
  lacksFinalLineEnd = false;
  hasEndMark = false;
  hasStrayByteOrderMark = false;
}

/** An odd place is judged by this many records' worth of what follows, and a longer line is given up on. */
const WINDOW_RECORDS = 16;
const MOST_IDLE_BYTES = 1 << 20;

/**
 * Cuts content into records. A run of clean ones is handed on in place. Anything else is settled from a window of
 * fixed size, so that neither the result nor the memory depends on how the content is split into chunks.
 */
export abstract class Framer {
  readonly gaps = new Gaps();
  protected readonly length: number;
  protected readonly windowBytes: number;
  /** Something waits on the next record, which therefore may not go the quick way. */
  protected isWaiting = true;
  private rest: Buffer = Buffer.alloc(0);
  private hasBegun = false;
  private blankRecords = 0;
  private isAtSeam = false;
  private idleBytes = 0;

  constructor(
    protected readonly form: RecordForm,
    protected readonly sink: RecordSink,
    protected readonly scout: Scout,
  ) {
    this.length = form.length;
    this.windowBytes = Math.max(form.length * WINDOW_RECORDS, 4096);
  }

  push(chunk: Buffer): void {
    const { rest, windowBytes } = this;
    const bridge = Buffer.concat([rest, chunk.subarray(0, windowBytes)]);
    const at = this.cut(bridge, 0, false);
    if (chunk.length <= windowBytes) this.rest = bridge.subarray(at);
    else this.rest = Buffer.from(chunk.subarray(this.cut(chunk, at - rest.length, false)));
  }

  end(): void {
    this.cut(this.rest, 0, true);
    this.flush();
    this.gaps.blankLines += this.blankRecords;
  }

  /** Hands on clean records from `from`, and returns where they stop. */
  protected abstract run(bytes: Buffer, view: DataView, from: number): number;

  /** Settles what the window starts with, and returns its length. A window short of full holds the end of the file. */
  protected abstract step(window: Buffer): number;

  /** Hands on whatever is held back. */
  protected flush(): void {}

  /** Of plain bytes in a record's place: they are neither blank nor a label. */
  protected isData(bytes: Buffer, at: number): boolean {
    if (bytes[at] === BLANK) return !isBlank(bytes, at, at + this.length);
    return !isLabel(this.form, bytes, at);
  }

  /** Counts the line end after a record, and returns its length. */
  protected countLineEnd(bytes: Buffer, at: number): number {
    const width = lineEndAt(bytes, at);
    if (width === 2) this.gaps.crlf++;
    else if (bytes[at] === CR) this.gaps.cr++;
    else if (width === 1) this.gaps.lf++;
    return width;
  }

  /** Blanks as long as a record are one, unless they end the file. */
  protected skipBlanks(count: number, lineEnd: number): number {
    if (count === this.length) this.blankRecords++;
    else this.gaps.blankLines++;
    return this.skip(count, lineEnd);
  }

  /** Passes over what is no record. */
  protected skip(count: number, lineEnd = 0): number {
    this.isWaiting = true;
    this.gaps.hasLineEnd ||= lineEnd > 0;
    this.idleBytes += count + lineEnd;
    if (this.idleBytes > MOST_IDLE_BYTES) {
      throw new Unreadable(readRules.recordLength, { message: 'More than a megabyte of the file holds no record.' });
    }
    return count + lineEnd;
  }

  protected emit(line: Line, isOdd = line.bytes.length !== this.length): void {
    const { sink, gaps } = this;
    if (this.isAtSeam) sink.seam();
    gaps.hasBlankRecord ||= this.blankRecords > 0;
    for (; this.blankRecords > 0; this.blankRecords--) sink.whole(Buffer.alloc(this.length, BLANK), 0);
    if (this.isAtSeam) gaps.hasEndMark = gaps.hasStrayByteOrderMark = false;
    this.isAtSeam = this.isWaiting = false;
    this.hasBegun = true;
    this.idleBytes = 0;
    const { bytes } = line;
    if (isOdd || line.brokenAfter !== undefined || !isPlain(viewOf(bytes), 0, bytes.length)) sink.odd(line);
    else sink.whole(bytes, 0);
  }

  private cut(bytes: Buffer, from: number, isFinal: boolean): number {
    const view = viewOf(bytes);
    let at = from;
    for (;;) {
      if (!this.isWaiting) at = this.run(bytes, view, at);
      if (isFinal ? at >= bytes.length : at + this.windowBytes > bytes.length) return at;
      const window = bytes.subarray(at, at + this.windowBytes);
      at += fileMarkAt(window, 0) > 0 ? this.skipFileMark(window) : this.step(window);
    }
  }

  private skipFileMark(window: Buffer): number {
    this.flush();
    this.isAtSeam = this.hasBegun;
    if (window[0] === CTRL_Z) this.gaps.hasEndMark = true;
    else this.gaps.hasStrayByteOrderMark = true;
    const width = fileMarkAt(window, 0);
    return this.skip(width, lineEndAt(window, width));
  }
}

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
