import { BLANK } from '../values/bytes.js';
import { viewOf } from '../write/chunk-buffer.js';
import type { Field } from './field.js';
import type { Row } from './row.js';

const EIGHT_BLANKS = new DataView(new Uint8Array(8).fill(BLANK).buffer).getFloat64(0);

/**
 * Reads many fields of one record as text. Making a string from bytes costs several times as much as cutting one from
 * another, so the record is made into a string once.
 */
export class RecordText {
  private bytes: Buffer = Buffer.alloc(0);
  private view = viewOf(this.bytes);
  private offset = 0;
  private filled = 0;
  private text = '';

  load({ bytes, offset, layout }: Row): void {
    if (bytes !== this.bytes) this.view = viewOf(bytes);
    this.bytes = bytes;
    this.offset = offset;
    // Most records end in hundreds of blanks, which then need neither copying nor a second look.
    this.filled = this.trimmed(offset, offset + layout.length);
    this.text = bytes.toString('latin1', offset, this.filled);
  }

  /** Without its trailing blanks. Empty for a field that this record or version lacks. */
  of(field: Field | undefined): string {
    const { offset, filled } = this;
    if (!field || offset + field.from >= filled) return '';
    const to = this.trimmed(offset + field.from, Math.min(offset + field.to, filled)) - offset;
    return to === field.from ? '' : this.text.slice(field.from, to);
  }

  private trimmed(from: number, end: number): number {
    const { bytes, view } = this;
    let to = end;
    while (to - from >= 8 && view.getFloat64(to - 8, true) === EIGHT_BLANKS) to -= 8;
    while (to > from && bytes[to - 1] === BLANK) to--;
    return to;
  }
}
