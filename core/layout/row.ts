import type { Findings } from '../findings/findings.js';
import type { Fault, Place, Rule } from '../findings/rule.js';
import { holds, integerAt, isBlank, isDigits } from '../values/bytes.js';
import type { Field } from './field.js';
import type { FileLayout } from './file-layout.js';
import { hasMoved } from './moved.js';
import type { RecordLayout } from './record.js';
import { shownValue } from './show.js';

/** The record at hand, read in place. One object serves a whole pass, so keep values from it, never the row. */
export class Row {
  bytes: Buffer = Buffer.alloc(0);
  offset = 0;
  /** From 1. */
  number = 0;
  /** The record is misshapen and has had its finding. No field of it can be trusted: all count as failed. */
  damaged = false;
  /** The character at each position, for a record that holds any but printable ASCII. */
  characters: readonly string[] | undefined = undefined;
  /** Of such a record: the agency would read each position as one byte. */
  isOneByteEach = true;
  /** The last record that got a finding worth an excerpt. */
  lastFaulty = 0;
  /** For each position, the number of the last record in which the field that starts there failed. */
  private readonly failedIn: Uint32Array;
  private shiftedIn = 0;
  private wasShifted = false;

  constructor(
    public layout: RecordLayout,
    readonly file: FileLayout,
    readonly findings: Findings,
    private readonly itemOf?: (row: Row) => number,
  ) {
    this.failedIn = new Uint32Array(file.form.length);
  }

  /** The first record of the item that it belongs to. */
  get itemRecord(): number {
    return this.itemOf?.(this) ?? this.number;
  }

  /** Its fields may have moved, so any of them could hold a TIN. It is worked out only when a value is to be shown. */
  get shifted(): boolean {
    if (this.shiftedIn !== this.number) {
      this.shifted = hasMoved(this.layout, this.bytes.subarray(this.offset, this.offset + this.layout.length));
    }
    return this.wasShifted;
  }

  set shifted(isShifted: boolean) {
    this.shiftedIn = this.number;
    this.wasShifted = isShifted;
  }

  /** Every byte as one character. */
  raw(field: Field): string {
    return this.bytes.toString('latin1', this.offset + field.from, this.offset + field.to);
  }

  /** Without its trailing blanks. */
  text(field: Field): string {
    const from = this.offset + field.from;
    let to = this.offset + field.to;
    while (to > from && this.bytes[to - 1] === 32) to--;
    return to === from ? '' : this.bytes.toString('latin1', from, to);
  }

  /** As {@link text}, with the characters that its writer meant where the record is not all ASCII. */
  spelled(field: Field): string {
    return this.characters?.slice(field.from, field.to).join('').replace(/ +$/, '') ?? this.text(field);
  }

  /** The value as a message may quote it: trimmed, and masked where need be. */
  show(field: Field): string {
    return shownValue(this, field);
  }

  isBlank(field: Field): boolean {
    return isBlank(this.bytes, this.offset + field.from, this.offset + field.to);
  }

  is(field: Field, value: string): boolean {
    return holds(this.bytes, this.offset + field.from, this.offset + field.to, value);
  }

  /** For up to 15 digits; -1 unless all are digits. */
  integer(field: Field): number {
    return integerAt(this.bytes, this.offset + field.from, this.offset + field.to);
  }

  bigInteger(field: Field): bigint | undefined {
    return isDigits(this.bytes, this.offset + field.from, this.offset + field.to) ? BigInt(this.raw(field)) : undefined;
  }

  /** Compares the field with a copy made by {@link copyTo}, as a sort would: negative when the field comes first. */
  compare(field: Field, copy: Uint8Array): number {
    const { bytes } = this;
    const from = this.offset + field.from;
    for (let index = 0; index < copy.length; index++) {
      const difference = (bytes[from + index] as number) - (copy[index] as number);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  /** Keeps the field's bytes beyond this record without making a string. */
  copyTo(field: Field, copy: Uint8Array): void {
    const { bytes } = this;
    const from = this.offset + field.from;
    for (let index = 0; index < copy.length; index++) copy[index] = bytes[from + index] as number;
  }

  /** The field has had a finding, so an edit that depends on it stays quiet. */
  failed(field: Field): boolean {
    return this.damaged || this.failedIn[field.from] === this.number;
  }

  /** False when it had failed already. */
  markFailed(field: Field): boolean {
    if (this.failed(field)) return false;
    this.failedIn[field.from] = this.number;
    return true;
  }

  /** The field's place, for a finding that can only be made after this record has gone. */
  place(field: Field): Place & { readonly found: string } {
    return { record: this.number, field: field.name, start: field.start, end: field.end, found: this.show(field) };
  }

  /** Adds a finding on a field of this record, or on the whole record. Quote values through {@link show}. */
  report(rule: Rule, field: Field | undefined, message: string, more?: Partial<Fault>): void {
    if (field && (rule.effect === 'reject' || rule.effect === 'invalid')) this.markFailed(field);
    if (!this.findings.wantsDetail(rule)) {
      this.findings.count(rule, more?.itemRecord ?? this.itemRecord, more?.effect);
      return;
    }
    this.lastFaulty = this.number;
    const place = field ? this.place(field) : { record: this.number };
    this.findings.add(rule, { ...place, message, itemRecord: this.itemRecord, ...more });
  }
}
