import { BLANK, NINE, ZERO } from '../values/bytes.js';
import type { Field } from './field.js';
import type { Row } from './row.js';

const ASCII = 1;
const EBCDIC = 2;

/** EBCDIC has the blank first, then punctuation, small letters, capitals and digits. */
function ebcdicClass(byte: number): number {
  if (byte >= ZERO && byte <= NINE) return 4;
  if (byte >= 65 && byte <= 90) return 3;
  if (byte >= 97 && byte <= 122) return 2;
  return byte === BLANK ? 0 : 1;
}

/**
 * Follows the order of a file's records by some of their fields. A mainframe sorts letters before digits and other
 * machines after, so either will do, but not both in one file. Each record is compared with the one before it, so
 * that a misplaced record makes one finding.
 */
export class SortOrder {
  /** The record that the last one was compared with. */
  previous = 0;
  private last = 0;
  private collations = ASCII | EBCDIC;
  private readonly keys: readonly { readonly field: Field; readonly kept: Uint8Array }[];

  /** The most significant field comes first. */
  constructor(...fields: readonly Field[]) {
    this.keys = fields.map((field) => ({ field, kept: new Uint8Array(field.to - field.from) }));
  }

  /** The next record may have any key. */
  restart(): void {
    this.last = 0;
  }

  /** Takes the next record, and returns the field that puts it out of order, if any. It skips one whose key failed. */
  misplacedBy(row: Row): Field | undefined {
    for (const { field } of this.keys) if (row.failed(field)) return undefined;
    const field = this.last === 0 ? undefined : this.firstDescending(row);
    for (const key of this.keys) row.copyTo(key.field, key.kept);
    this.previous = this.last;
    this.last = row.number;
    return field;
  }

  private firstDescending({ bytes, offset }: Row): Field | undefined {
    for (const { field, kept } of this.keys) {
      for (let index = 0; index < kept.length; index++) {
        const byte = bytes[offset + field.from + index] as number;
        const before = kept[index] as number;
        if (byte === before) continue;
        const inEbcdic = ebcdicClass(byte) - ebcdicClass(before) || byte - before;
        const ascending = this.collations & ((byte > before ? ASCII : 0) | (inEbcdic > 0 ? EBCDIC : 0));
        if (ascending === 0) return field;
        this.collations = ascending;
        return undefined;
      }
    }
    return undefined;
  }
}
