import { viewOf } from '../write/chunk-buffer.js';
import type { Field } from './field.js';
import type { Row } from './row.js';

/**
 * Reads many fields of one record as text. Making a string from bytes costs several times as much as cutting one from
 * another, so the record is made into a string once.
 */
export class RecordText {
  private bytes: Buffer = Buffer.alloc(0);
  private view = viewOf(this.bytes);
  private offset = 0;
  private text = '';

  load({ bytes, offset, layout }: Row): void {
    if (bytes !== this.bytes) this.view = viewOf(bytes);
    this.bytes = bytes;
    this.offset = offset;
    this.text = bytes.toString('latin1', offset, offset + layout.length);
  }

  /** Without its trailing blanks. Empty for a field that this record or version lacks. */
  of(field: Field | undefined): string {
    if (!field) return '';
    const { bytes, view, offset } = this;
    const from = offset + field.from;
    let to = offset + field.to;
    while (to - from >= 4 && view.getInt32(to - 4, true) === 0x20202020) to -= 4;
    while (to > from && bytes[to - 1] === 32) to--;
    return to === from ? '' : this.text.slice(field.from, to - offset);
  }
}
