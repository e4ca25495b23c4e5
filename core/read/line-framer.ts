import { BLANK, isBlank } from '../values/bytes.js';
import { grouped } from '../values/money.js';
import { Unreadable } from './content.js';
import { Framer, type Line, type RecordSink, type Scout } from './framer.js';
import { isLabel, LABEL_BYTES } from './labels.js';
import { CR, endOfData, fileMarkAt, LF, lineEndAt } from './marks.js';
import { PaddedLine } from './padded-line.js';
import { isPlain } from './plain.js';
import type { RecordForm } from './record-form.js';
import { readRules } from './rules.js';
import type { Survey } from './survey.js';

/** Frames a file that has a record on each line. */
export class LineFramer extends Framer {
  /** A short line, held until the next shows whether it is the rest of it. */
  private held: Line | undefined;
  /** Most lines are longer than a record, so one of the right length is the odd one. */
  private readonly isOverlong: boolean;
  private readonly lineLength: number;
  /** For a file whose lines have lost their trailing blanks: the line at hand, and the next. */
  private readonly padded: readonly [PaddedLine, PaddedLine] | undefined;

  constructor(form: RecordForm, sink: RecordSink, scout: Scout, survey: Survey) {
    super(form, sink, scout);
    this.lineLength = survey.usualLength ?? form.length;
    this.isOverlong = this.lineLength > form.length;
    this.padded = survey.isTrimmed ? [new PaddedLine(form.length), new PaddedLine(form.length)] : undefined;
  }

  protected run(bytes: Buffer, view: DataView, from: number): number {
    if (this.isOverlong) return from;
    const at = this.held ? from : this.runWhole(bytes, view, from);
    return this.padded ? this.runTrimmed(bytes, view, at, ...this.padded) : at;
  }

  private runWhole(bytes: Buffer, view: DataView, from: number): number {
    const { length, sink } = this;
    let at = from;
    while (at + length + 1 < bytes.length) {
      const end = at + length;
      if ((bytes[end] !== LF && bytes[end] !== CR) || !isPlain(view, at, end) || !this.isData(bytes, at)) break;
      sink.whole(bytes, at);
      at = end + this.countLineEnd(bytes, end);
    }
    return at;
  }

  /** The quick way for short lines. It takes only those that {@link step} would find trimmed and nothing worse. */
  private runTrimmed(bytes: Buffer, view: DataView, from: number, first: PaddedLine, second: PaddedLine): number {
    const { held } = this;
    let [line, next, at] = [first, second, from];
    if (
      !line.load(bytes, view, at) ||
      (held && (held.bytes.at(-1) === BLANK || !this.standsApart(held.bytes.length, line)))
    )
      return at;
    this.flush();
    while (line.length < this.length && !isLabel(this.form, line.bytes, 0) && this.scout.isSound(line.bytes)) {
      const end = at + line.length;
      if (!next.load(bytes, view, end + lineEndAt(bytes, end)) || !this.standsApart(line.length, next)) break;
      this.sink.trimmed(line.bytes);
      at = end + this.countLineEnd(bytes, end);
      const done = line;
      line = next;
      next = done;
    }
    return at;
  }

  /** The line cannot be the rest of the short one before it. */
  private standsApart(lengthBefore: number, line: PaddedLine): boolean {
    return lengthBefore + line.length > this.lineLength || this.scout.opens(line.bytes, 0);
  }

  protected step(window: Buffer): number {
    const end = this.endOfLine(window);
    const bytes = window.subarray(0, end);
    const lineEnd = lineEndAt(window, end);
    const joined = this.held && this.joined(this.held, bytes);
    if (joined) this.held = undefined;
    else this.flush();
    if (!joined && isBlank(bytes, 0, end)) return this.skipBlanks(end, lineEnd);
    if (isLabel(this.form, bytes, 0) && isBlank(bytes, LABEL_BYTES, end)) {
      this.gaps.labels++;
      return this.skip(end, lineEnd);
    }
    const isUnended = lineEnd === 0 && end === endOfData(window);
    if (isUnended) this.gaps.lacksFinalLineEnd = true;
    else if (this.countLineEnd(window, end) === 0 && fileMarkAt(window, end) === 0) this.gaps.none++;
    const line = { bytes, isUnended, ...joined };
    if (line.bytes.length >= this.length) this.emit(line, this.isOverlong || line.bytes.length > this.length);
    else {
      this.held = { ...line, bytes: Buffer.from(line.bytes) };
      // The quick way for trimmed lines can take over from a held one, unless the scout remembers what it is shown.
      this.isWaiting ||= !this.padded || !this.scout.isSound(this.paddedCopy(line.bytes));
    }
    return end + lineEnd;
  }

  protected override flush(): void {
    const { held } = this;
    this.held = undefined;
    if (held) this.emit(held);
  }

  private endOfLine(window: Buffer): number {
    const { length } = this;
    const isLast = window.length < this.windowBytes;
    const lf = window.indexOf(LF);
    const cr = window.subarray(0, lf < 0 ? window.length : lf).indexOf(CR);
    const found = cr >= 0 && !this.isStray(window, cr, lf) ? cr : lf > 0 && window[lf - 1] === CR ? lf - 1 : lf;
    const end = found >= 0 ? found : isLast ? endOfData(window) : window.length;
    if (end <= length) return end;
    const mayBeBlock = (end % length === 0 || end === window.length) && end >= length * 2;
    if (fileMarkAt(window, length) > 0 || (mayBeBlock && this.opensAfterFirst(window))) return length;
    if (found >= 0 && found < this.windowBytes - 1) return end;
    if (isLast) return end;
    const message = `A line runs on for more than ${grouped(window.length - 2)} positions; a record has ${grouped(length)}.`;
    throw new Unreadable(readRules.recordLength, { message });
  }

  /** A carriage return inside a line of just the right length, in a file whose lines do not end so. */
  private isStray(window: Buffer, cr: number, lf: number): boolean {
    const lineLength = window[lf - 1] === CR ? lf - 1 : lf;
    return (
      lineLength === this.length &&
      cr < lineLength &&
      this.gaps.cr === 0 &&
      !this.opens(window.subarray(cr + 1, lineLength))
    );
  }

  private opensAfterFirst(window: Buffer): boolean {
    this.scout.reset();
    this.scout.opens(window, 0);
    return !isBlank(window, this.length, this.length * 2) && this.scout.opens(window, this.length);
  }

  private paddedCopy(line: Buffer): Buffer {
    const padded = Buffer.allocUnsafe(this.length).fill(BLANK);
    line.copy(padded);
    return padded;
  }

  private opens(line: Buffer): boolean {
    return this.scout.opens(this.paddedCopy(line), 0);
  }

  /** The two as one line, if a line break has split a record between them. */
  private joined(first: Line, second: Buffer): Line | undefined {
    const { lineLength, scout } = this;
    const lacking = lineLength - first.bytes.length - second.length;
    if (lacking < 0 || second.length === 0) return undefined;
    // The break was either added, or typed over one or two characters.
    const isExact = lacking <= 2;
    const withGap = (gap: number): Line => ({
      bytes: Buffer.concat([first.bytes, Buffer.alloc(gap, BLANK), second]),
      brokenAfter: first.brokenAfter ?? first.bytes.length,
    });
    if (isExact && (first.bytes.at(-1) === BLANK || second.at(-1) === BLANK)) return withGap(lacking);
    if (isBlank(second, 0, second.length) || this.opens(second)) return undefined;
    scout.reset();
    const [before, after] = [scout.misfits(first.bytes) ?? 0, scout.misfits(second) ?? 0];
    if (after < 2) return undefined;
    if (isExact) return withGap(lacking);
    if (first.bytes.at(-1) === BLANK || second.at(-1) === BLANK) return withGap(0);
    return before > 0 ? [withGap(0), withGap(1)].find(({ bytes }) => !scout.misfits(bytes)) : undefined;
  }
}
