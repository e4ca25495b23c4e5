import { LINE_END_TEXT, type RecordForm } from '../read/record-form.js';
import { BLANK, ZERO } from '../values/bytes.js';
import { FedfileError } from '../values/errors.js';
import type { Field } from './field.js';
import type { RecordLayout } from './record.js';

/** A `cents` field takes integer cents. Undefined or `''` leaves a field blank. */
export type FieldValue = string | number | bigint | undefined;

const CHUNK_BYTES = 1 << 18;

/** Writes one field into the record at `offset`, padded as its kind asks. It never cuts a value. */
export function writeField(bytes: Uint8Array, offset: number, field: Field, value: FieldValue): void {
  const content = value === undefined ? '' : String(value);
  const width = field.to - field.from;
  if (content.length > width) {
    throw new FedfileError(`${field.label} has ${content.length} characters; the field holds ${width}.`);
  }
  const zeroFilled = content !== '' && (field.kind === 'digits' || field.kind === 'cents');
  const first = zeroFilled ? width - content.length : 0;
  for (let index = 0; index < width; index++) {
    const inContent = index >= first && index < first + content.length;
    const code = inContent ? content.charCodeAt(index - first) : zeroFilled ? ZERO : BLANK;
    if (code > 255 || code === 10 || code === 13) {
      throw new FedfileError(`${field.label} holds a character that a fixed-width file cannot.`);
    }
    bytes[offset + field.from + index] = code;
  }
}

/** Writes records into chunks. A generator calls {@link take} whenever {@link isFull}, and once at the end. */
export class RecordWriter {
  /** Records written so far. */
  count = 0;
  private chunk: Buffer = Buffer.allocUnsafe(CHUNK_BYTES * 2);
  private used = 0;
  private readonly lineEnd: string;

  constructor(private readonly form: RecordForm) {
    this.lineEnd = LINE_END_TEXT[form.lineEnd];
  }

  write<Name extends string>(layout: RecordLayout<Name>, values: Partial<Record<NoInfer<Name>, FieldValue>>): void {
    const offset = this.reserve();
    this.chunk.fill(BLANK, offset, offset + layout.length);
    for (const name in values) {
      const value = values[name as Name];
      if (value !== undefined) writeField(this.chunk, offset, layout.fields[name as Name], value);
    }
  }

  /** Writes a record that exists already. */
  copy(bytes: Buffer, from: number): void {
    const offset = this.reserve();
    bytes.copy(this.chunk, offset, from, from + this.form.length);
  }

  get isFull(): boolean {
    return this.used >= CHUNK_BYTES;
  }

  /** What was written since the last call. The caller may keep it. */
  take(): Buffer {
    const written = Buffer.from(this.chunk.subarray(0, this.used));
    this.used = 0;
    return written;
  }

  private reserve(): number {
    const offset = this.used;
    this.used += this.form.length + this.lineEnd.length;
    if (this.used > this.chunk.length) this.chunk = Buffer.concat([this.chunk], this.used * 2);
    for (let index = 0; index < this.lineEnd.length; index++) {
      this.chunk[offset + this.form.length + index] = this.lineEnd.charCodeAt(index);
    }
    this.count++;
    return offset;
  }
}
