import { BLANK, isDigits, ZERO } from '../values/bytes.js';
import { ChunkBuffer, type JsonKey, jsonKey, viewOf, writeKey } from '../write/chunk-buffer.js';
import type { Field } from './field.js';
import type { RecordLayout } from './record.js';
import type { Row } from './row.js';

const QUOTE = 34;
const BACKSLASH = 92;
const HEX = Buffer.from('0123456789abcdef');
/** An escaped byte takes six, and each field's key and wrapping well under a hundred. */
const WORST_BYTES_PER_POSITION = 6;
const WORST_BYTES_PER_FIELD = 100;

/**
 * Writes each record as one line of JSON that loses nothing. Text drops its trailing blanks, cents become `"12.50"`,
 * a blank filler is left out, and a number that is not all digits becomes `{"raw":"…"}`. A byte outside printable
 * ASCII becomes the `\u00XX` of the same value.
 */
export class JsonLinesWriter extends ChunkBuffer {
  private input: Buffer | undefined;
  private inputView = this.view;
  private readonly keys = new Map<RecordLayout, JsonKey[]>();

  constructor() {
    super(1 << 21);
  }

  /** `extra` is more JSON members, each led by a comma. */
  write(row: Row, extra: string): void {
    const { layout, bytes, offset } = row;
    let keys = this.keys.get(layout);
    if (!keys) {
      keys = layout.list.map(({ name }) => jsonKey(name));
      this.keys.set(layout, keys);
    }
    if (bytes !== this.input) {
      this.input = bytes;
      this.inputView = viewOf(bytes);
    }
    this.reserve(
      layout.length * WORST_BYTES_PER_POSITION + (keys.length + 1) * WORST_BYTES_PER_FIELD + extra.length * 3,
    );
    const { bytes: out, view, inputView } = this;
    let at = this.used + out.write(`{"record":${row.number},"type":"${layout.type}"${extra}`, this.used);
    for (let index = 0; index < keys.length; index++) {
      const field = layout.list[index] as Field;
      const from = offset + field.from;
      let to = offset + field.to;
      while (to - from >= 4 && inputView.getInt32(to - 4) === 0x20202020) to -= 4;
      while (to > from && bytes[to - 1] === BLANK) to--;
      if (to === from && field.kind === 'filler') continue;
      at = writeKey(view, at, keys[index] as JsonKey);
      if (to === from || field.kind === 'text' || field.kind === 'filler') at = writeString(out, at, bytes, from, to);
      else if (!isDigits(bytes, from, offset + field.to)) at = writeRaw(out, at, bytes, from, offset + field.to);
      else at = field.kind === 'cents' ? writeCents(out, at, bytes, from, to) : writeString(out, at, bytes, from, to);
    }
    out[at++] = 125;
    out[at++] = 10;
    this.used = at;
  }
}

function writeString(out: Buffer, start: number, bytes: Buffer, from: number, to: number): number {
  let at = start;
  out[at++] = QUOTE;
  for (let index = from; index < to; index++) {
    const byte = bytes[index] as number;
    if (byte < 32 || byte > 126) {
      at += out.write('\\u00', at, 'latin1');
      out[at++] = HEX[byte >> 4] as number;
      out[at++] = HEX[byte & 15] as number;
      continue;
    }
    if (byte === QUOTE || byte === BACKSLASH) out[at++] = BACKSLASH;
    out[at++] = byte;
  }
  out[at++] = QUOTE;
  return at;
}

function writeRaw(out: Buffer, start: number, bytes: Buffer, from: number, to: number): number {
  const at = writeString(out, start + out.write('{"raw":', start, 'latin1'), bytes, from, to);
  out[at] = 125;
  return at + 1;
}

function writeCents(out: Buffer, start: number, bytes: Buffer, from: number, to: number): number {
  let at = start;
  let index = from;
  while (index < to - 3 && bytes[index] === ZERO) index++;
  out[at++] = QUOTE;
  if (to - from === 2) out[at++] = ZERO;
  for (; index < to; index++) {
    if (index === to - 2) out[at++] = 46;
    out[at++] = bytes[index] as number;
  }
  out[at++] = QUOTE;
  return at;
}
