import { Cells } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { BLANK, EXEMPT, FORM, NA, TEXT } from '../records/kinds.js';

export const LOAN_FIELDS = 110;

/** What the platform takes out of a line before it reads the fields, as one bit each. */
export const DROPPED = { quotes: 1, controls: 2, byteOrderMark: 4, spaces: 8 } as const;

const [SPACE, QUOTE, APOSTROPHE, COMMA, MINUS, POINT, ZERO, PIPE] = [32, 34, 39, 44, 45, 46, 48, 124];
const MARK_LEAD = 0xef;
const SHORTEST_WIDTH = 100;
/** A double holds this many digits exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => 10 ** power);

const [MAY_BE_DROPPED, PARTS_WORDS] = [1, 2];
const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte < SPACE || byte === QUOTE || byte === MARK_LEAD) return MAY_BE_DROPPED;
  return byte === SPACE || byte === COMMA ? PARTS_WORDS : 0;
});

/** The line at hand, read in place as the platform reads it. One object serves a whole pass. */
export class Row extends Cells {
  /** Each field as a number, or as `BLANK`, `NA`, `EXEMPT` or `TEXT`. */
  readonly values = new Float64Array(LOAN_FIELDS);
  /** The first `unusualCount` are the fields whose form needs a closer look. */
  readonly unusual = new Uint8Array(LOAN_FIELDS);
  unusualCount = 0;
  /** Bits of {@link DROPPED}. */
  dropped = 0;
  /** The line as it stands in the file, without its end. */
  line: Buffer = Buffer.alloc(0);
  lineFrom = 0;
  lineTo = 0;
  private cleaned: Buffer = Buffer.alloc(0);

  constructor() {
    super(LOAN_FIELDS);
  }

  /** Reads a line, and overwrites the byte at `to`. `usual` has each field's usual forms. */
  read(line: Buffer, from: number, to: number, usual: Uint16Array): void {
    this.line = line;
    this.lineFrom = from;
    this.lineTo = to;
    this.dropped = 0;
    if (this.split(line, from, to, usual)) return;
    const end = this.clean(line, from, to);
    this.split(this.cleaned, 0, end, usual);
  }

  of({ index }: Pick<Column, 'index'>): number {
    return this.values[index] as number;
  }

  startOf({ index }: Pick<Column, 'index'>): number {
    return this.from[index] as number;
  }

  /** Whether the field is this word, which is given in small letters, in any case. */
  spells(field: Column, word: string): boolean {
    if (this.width(field) !== word.length) return false;
    const from = this.startOf(field);
    for (let at = 0; at < word.length; at++) {
      if (((this.bytes[from + at] as number) | 32) !== word.charCodeAt(at)) return false;
    }
    return true;
  }

  /** Cuts and classifies in one pass, since this is the hottest loop. False if the line may hold something to drop. */
  private split(bytes: Buffer, start: number, end: number, usual: Uint16Array): boolean {
    const { values, from, to, unusual } = this;
    let [count, unusualCount, at, classes] = [0, 0, start, 0];
    bytes[end] = PIPE;
    for (; at <= end && count < LOAN_FIELDS; count++, at++) {
      const first = at;
      const lead = bytes[at] as number;
      let form: number = FORM.blank;
      if (lead === PIPE) values[count] = BLANK;
      else if (bytes[at + 1] === PIPE && (lead - ZERO - 1) >>> 0 < 9) {
        values[count] = lead - ZERO;
        form = FORM.whole;
        at++;
      } else if (lead === 78 && bytes[at + 1] === 65 && bytes[at + 2] === PIPE) {
        values[count] = NA;
        form = FORM.na;
        at += 2;
      } else {
        const digitsFrom = lead === MINUS ? ++at : at;
        let byte = bytes[at] as number;
        let value = 0;
        for (; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at] as number) value = value * 10 + (byte - ZERO);
        const digits = at - digitsFrom;
        const isPadded = digits > 1 && bytes[digitsFrom] === ZERO;
        let places = 0;
        if (byte === POINT && digits > 0) {
          for (byte = bytes[++at] as number; (byte - ZERO) >>> 0 <= 9; byte = bytes[++at] as number) {
            value = value * 10 + (byte - ZERO);
            places++;
          }
          form = isPadded ? FORM.word : FORM.decimal;
        } else form = isPadded || digits > 9 ? FORM.digits : value === 0 ? FORM.zero : FORM.whole;
        if (byte === PIPE && digits > 0 && digits + places <= EXACT_DIGITS) {
          if (places > 0) value /= POWERS_OF_TEN[places] as number;
          values[count] = lead === MINUS ? -value : value;
        } else {
          let seen = 0;
          for (; byte !== PIPE; byte = bytes[++at] as number) seen |= CLASSES[byte] as number;
          if (lead === SPACE || bytes[at - 1] === SPACE) seen |= MAY_BE_DROPPED;
          classes |= seen;
          const isExempt = at - first === 6 && lead === 69 && isExemptAt(bytes, first);
          values[count] = isExempt ? EXEMPT : TEXT;
          if (isExempt) form = FORM.exempt;
          else if (at - first > SHORTEST_WIDTH || lead === APOSTROPHE) form = FORM.doubtful;
          else form = seen & PARTS_WORDS ? FORM.phrase : FORM.word;
        }
      }
      from[count] = first;
      to[count] = at;
      if (((usual[count] as number) & form) === 0) unusual[unusualCount++] = count;
    }
    this.bytes = bytes;
    this.unusualCount = unusualCount;
    this.close(count);
    this.filled = count;
    while (this.filled > 0 && values[this.filled - 1] === BLANK) this.filled--;
    for (; at <= end; at++) {
      const byte = bytes[at] as number;
      if (byte === PIPE) this.count++;
      else {
        this.filled = this.count + 1;
        classes |= MAY_BE_DROPPED;
      }
    }
    return (classes & MAY_BE_DROPPED) === 0;
  }

  /** Copies the line without what the platform drops, and returns the copy's length. */
  private clean(line: Buffer, from: number, to: number): number {
    if (this.cleaned.length <= to - from) this.cleaned = Buffer.alloc((to - from) * 2 + 1);
    const { cleaned } = this;
    let [length, fieldStart] = [0, 0];
    for (let at = from; at <= to; at++) {
      const byte = line[at] as number;
      if (byte < SPACE) this.dropped |= DROPPED.controls;
      else if (byte === QUOTE) this.dropped |= DROPPED.quotes;
      else if (byte === SPACE && length === fieldStart) this.dropped |= DROPPED.spaces;
      else if (byte === MARK_LEAD && line[at + 1] === 0xbb && line[at + 2] === 0xbf) {
        this.dropped |= DROPPED.byteOrderMark;
        at += 2;
      } else if (byte === PIPE) {
        for (; length > fieldStart && cleaned[length - 1] === SPACE; length--) this.dropped |= DROPPED.spaces;
        cleaned[length++] = PIPE;
        fieldStart = length;
      } else cleaned[length++] = byte;
    }
    return length - 1;
  }
}

function isExemptAt(bytes: Buffer, at: number): boolean {
  for (let index = 1; index < 6; index++) if (bytes[at + index] !== 'Exempt'.charCodeAt(index)) return false;
  return true;
}
