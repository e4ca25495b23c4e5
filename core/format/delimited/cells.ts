import { isAscii } from 'node:buffer';
import { decodeLines } from '../../read/worksheet/text.js';
import { BLANK, integerAt, ZERO } from '../../values/bytes.js';
import type { Column } from './columns.js';

/** What a cell reads as when it is not a number. All are below zero. */
export const MALFORMED = -1;
export const NA = -2;
export const EMPTY = -3;

const POINT = 46;
const POWERS_OF_TEN = Array.from({ length: 10 }, (_, power) => 10 ** power);

/** The cells of the row at hand, as ranges of bytes. One object serves a whole pass, so keep values, not the object. */
export class Cells {
  bytes: Buffer = Buffer.alloc(0);
  readonly from: number[];
  readonly to: number[];
  /** The line of the file or the row of the sheet, from 1. */
  record = 0;
  /** How many cells the row has. */
  count = 0;
  /** How many it has up to the last that is not empty. */
  filled = 0;
  /** What is wrong with the row's columns, if anything is. Its values are then neither respelled nor edited. */
  misshape: string | undefined = undefined;
  private scratch: Buffer = Buffer.alloc(0);

  /** `widest` is the most columns that a row should have. */
  constructor(private readonly widest: number) {
    this.from = Array.from({ length: widest }, () => 0);
    this.to = [...this.from];
  }

  /** Sets a cell to a range of `bytes`, less the blanks around it. */
  set(index: number, from: number, to: number): void {
    const { bytes } = this;
    let first = from;
    let last = to;
    while (first < last && (bytes[first] as number) <= BLANK) first++;
    while (last > first && (bytes[last - 1] as number) <= BLANK) last--;
    if (last > first) this.filled = index + 1;
    this.from[index] = first;
    this.to[index] = last;
  }

  /** Ends a row of `count` cells. The columns after them read as empty. */
  close(count: number): void {
    this.count = count;
    for (let index = count; index < this.widest; index++) this.from[index] = this.to[index] = 0;
  }

  /** Makes the row from text. */
  load(texts: readonly string[]): void {
    const most = texts.reduce((sum, text) => sum + text.length * 3, 0);
    if (most > this.scratch.length) this.scratch = Buffer.alloc(most * 2);
    this.bytes = this.scratch;
    this.filled = 0;
    let at = 0;
    texts.forEach((text, index) => {
      const from = at;
      at += writeText(this.scratch, at, text);
      this.set(index, from, at);
    });
    this.close(texts.length);
  }

  width({ index }: Column): number {
    return (this.to[index] as number) - (this.from[index] as number);
  }

  text({ index }: Pick<Column, 'index'>): string {
    return decodeLines(this.bytes.subarray(this.from[index], this.to[index]));
  }

  /** The first `count` cells. An ASCII row, as nearly all are, is decoded in one go. */
  texts(count = this.count): string[] {
    const start = this.from[0] as number;
    const row = this.bytes.subarray(start, this.to[this.count - 1]);
    const ascii = isAscii(row) ? row.toString('latin1') : undefined;
    const texts: string[] = [];
    for (let index = 0; index < count; index++) {
      if (index >= this.count) texts.push('');
      else if (ascii === undefined) texts.push(this.text({ index }));
      else texts.push(ascii.slice((this.from[index] as number) - start, (this.to[index] as number) - start));
    }
    return texts;
  }

  /** A number of `least` to `most` digits, or else {@link NA}, {@link EMPTY} or {@link MALFORMED}. */
  number({ index }: Pick<Column, 'index'>, least: number, most = least): number {
    const { bytes } = this;
    const from = this.from[index] as number;
    const width = (this.to[index] as number) - from;
    if (width === 0) return EMPTY;
    if (width === 2 && bytes[from] === 78 && bytes[from + 1] === 65) return NA;
    return width < least || width > most ? MALFORMED : integerAt(bytes, from, from + width);
  }

  /** As {@link number}, for a code of one digit. */
  digit(column: Pick<Column, 'index'>): number {
    const from = this.from[column.index] as number;
    const digit = (this.bytes[from] as number) - ZERO;
    return this.to[column.index] === from + 1 && digit >>> 0 <= 9 ? digit : this.number(column, 1);
  }

  /** As {@link number}, by the column's own type. */
  value(column: Column): number {
    const { least, most, places } = column.type;
    if (places === 0) return this.number(column, least, most);
    const { bytes } = this;
    const from = this.from[column.index] as number;
    const point = (this.to[column.index] as number) - places - 1;
    if (point - from < least || point - from > most || bytes[point] !== POINT) return this.number(column, 0);
    const whole = integerAt(bytes, from, point);
    const fraction = integerAt(bytes, point + 1, point + 1 + places);
    return whole < 0 || fraction < 0 ? MALFORMED : whole * (POWERS_OF_TEN[places] as number) + fraction;
  }

  /** Whether the cell holds just these bytes. */
  holds({ index }: Column, value: Uint8Array): boolean {
    const from = this.from[index] as number;
    if ((this.to[index] as number) - from !== value.length) return false;
    for (let at = 0; at < value.length; at++) if (this.bytes[from + at] !== value[at]) return false;
    return true;
  }

  copyOf({ index }: Column): Uint8Array {
    return Uint8Array.prototype.slice.call(this.bytes, this.from[index], this.to[index]);
  }
}

/** Cells are short, and for short ASCII a loop is several times as fast as a call into the runtime. */
function writeText(bytes: Buffer, at: number, text: string): number {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return bytes.write(text, at);
    bytes[at + index] = code;
  }
  return text.length;
}
