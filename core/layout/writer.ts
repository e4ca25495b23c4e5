import { LINE_END_TEXT, type RecordForm } from '../read/record-form.js';
import { BLANK, ZERO } from '../values/bytes.js';
import { FedfileError } from '../values/errors.js';
import { ChunkBuffer } from '../write/chunk-buffer.js';
import type { Field } from './field.js';
import type { RecordLayout } from './record.js';

/** A `cents` field takes integer cents. Undefined or `''` leaves a field blank. */
export type FieldValue = string | number | bigint | undefined;

const CHUNK_BYTES = 1 << 18;

/** Writes `content` into a field that is blank. False, with the field half written, unless it is printable ASCII and fits. */
export function writePlain(bytes: Uint8Array, offset: number, { from, to, kind }: Field, content: string): boolean {
  const { length } = content;
  if (length > to - from) return false;
  let at = offset + from;
  if (kind === 'digits' || kind === 'cents') while (at < offset + to - length) bytes[at++] = ZERO;
  for (let index = 0; index < length; index++) {
    const code = content.charCodeAt(index);
    if (code < 32 || code > 126) return false;
    bytes[at + index] = code;
  }
  return true;
}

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

/** Writes records into chunks. A generator calls {@link take} or {@link lend} whenever {@link isFull}, and once at the end. */
export class RecordWriter {
  /** Records written so far. */
  count = 0;
  /** From one record's start to the next's. */
  readonly stride: number;
  private readonly chunk = new ChunkBuffer(CHUNK_BYTES * 2);
  private readonly lineEnd: string;

  constructor(private readonly form: RecordForm) {
    this.lineEnd = LINE_END_TEXT[form.lineEnd];
    this.stride = form.length + this.lineEnd.length;
  }

  /** The chunk at hand. It may be another after each record. */
  get bytes(): Buffer {
    return this.chunk.bytes;
  }

  get view(): DataView {
    return this.chunk.view;
  }

  /** How much of the chunk is written. */
  get used(): number {
    return this.chunk.used;
  }

  get isFull(): boolean {
    return this.used >= CHUNK_BYTES;
  }

  write<Name extends string>(layout: RecordLayout<Name>, values: Partial<Record<NoInfer<Name>, FieldValue>>): void {
    const offset = this.addRecord();
    for (const name in values) {
      const value = values[name as Name];
      if (value !== undefined) writeField(this.bytes, offset, layout.fields[name as Name], value);
    }
  }

  /** Writes a record that exists already. */
  copy(bytes: Buffer, from: number): void {
    const offset = this.addRecord();
    bytes.copy(this.bytes, offset, from, from + this.form.length);
  }

  /** Adds a blank record with its line end, and returns where it starts. */
  addRecord(): number {
    const offset = this.addBlank(this.stride);
    for (let index = 0; index < this.lineEnd.length; index++) {
      this.bytes[offset + this.form.length + index] = this.lineEnd.charCodeAt(index);
    }
    return offset;
  }

  /** Adds blanks in the place of whole records and their line ends. A word of spare room follows them. */
  addBlank(length: number): number {
    const { chunk } = this;
    const offset = chunk.used;
    chunk.reserve(length + 4);
    chunk.used += length;
    // Buffer's own fill checks its arguments at more cost than the filling.
    Uint8Array.prototype.fill.call(chunk.bytes, BLANK, offset, chunk.used);
    this.count += length / this.stride;
    return offset;
  }

  /** What was written since the last call. The caller may keep it. */
  take(): Buffer {
    return Buffer.from(this.lend());
  }

  /** As {@link take}, but valid only until the next write. */
  lend(): Buffer {
    return this.chunk.take();
  }

  /** Drops what was written. */
  clear(): void {
    this.chunk.used = 0;
  }
}
