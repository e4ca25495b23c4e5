import { isAscii } from 'node:buffer';
import { isBlank } from '../values/bytes.js';
import { Unreadable } from './content.js';
import { Framer, type RecordSink, type Scout } from './framer.js';
import { isLabel, LABEL_BYTES } from './labels.js';
import { CR, endOfData, fileMarkAt, LF, lineEndAt } from './marks.js';
import { isPlain } from './plain.js';
import type { RecordForm } from './record-form.js';
import { Resync } from './resync.js';
import { readRules } from './rules.js';

/** Frames a file whose records follow each other at once. A line end is passed over where a record ends. */
export class UnbrokenFramer extends Framer {
  constructor(
    form: RecordForm,
    sink: RecordSink,
    scout: Scout,
    /** The content was made into UTF-8 from an encoding in which each character took one position. */
    private readonly countsCharacters: boolean,
  ) {
    super(form, sink, scout);
  }

  /** A record is whole only if the next starts where it should. */
  protected run(bytes: Buffer, view: DataView, from: number): number {
    const { length, sink, scout, gaps } = this;
    let at = from;
    while (at + length * 2 <= bytes.length) {
      const end = at + length;
      if (!isPlain(view, at, end) || !this.isData(bytes, at) || (bytes[end] as number) < 32 || !scout.opens(bytes, end))
        break;
      sink.whole(bytes, at);
      gaps.none++;
      at = end;
    }
    return at;
  }

  protected step(window: Buffer): number {
    const { length, gaps } = this;
    const isLast = window.length < this.windowBytes;
    if (isLabel(this.form, window, 0)) {
      gaps.labels++;
      const end = Math.min(LABEL_BYTES, ...[LF, CR].map((byte) => window.indexOf(byte)).filter((at) => at >= 0));
      return this.skip(end, lineEndAt(window, end));
    }
    let blanks = 0;
    while (blanks < length && window[blanks] === 32) blanks++;
    if (blanks === length || lineEndAt(window, blanks) > 0 || (isLast && blanks >= endOfData(window))) {
      return this.skipBlanks(blanks, lineEndAt(window, blanks));
    }
    const resync = new Resync(window, isLast, this.form, this.scout);
    if (resync.isLost()) {
      const message = 'The data from here on cannot be read as records: no known record type starts nearby.';
      throw new Unreadable(readRules.recordLength, { message });
    }
    const end =
      this.countsCharacters && !isAscii(window.subarray(0, length)) ? this.characters(window) : resync.endOfRecord();
    this.scout.reset();
    const bytes = window.subarray(0, end);
    const lineEnd = lineEndAt(window, end);
    const isFinal = isLast && isBlank(window, end + lineEnd, endOfData(window));
    const brokenAfter = end > length && end <= length + 2 ? bytes.findIndex((byte) => byte === LF || byte === CR) : -1;
    this.emit({ bytes, isUnended: isFinal, ...(brokenAfter >= 0 && { brokenAfter }) });
    const hasBlocks = gaps.lf + gaps.crlf + gaps.cr > 0;
    if (lineEnd > 0 && isFinal && !hasBlocks && gaps.none > 0) return end;
    if (this.countLineEnd(window, end) === 0 && !isFinal && fileMarkAt(window, end) === 0) gaps.none++;
    return end + lineEnd;
  }

  /** Where a record's worth of UTF-8 characters ends. */
  private characters(window: Buffer): number {
    let end = 0;
    for (let count = 0; count < this.length && end < window.length; count++) {
      do end++;
      while (((window[end] ?? 0) & 0xc0) === 0x80);
    }
    return end;
  }
}
