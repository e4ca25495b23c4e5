import { grouped } from '../values/money.js';
import { Unreadable } from './content.js';
import { LF } from './marks.js';
import { readRules } from './rules.js';

/** Reads the length of a record's data from the four bytes before it; negative when they cannot be a prefix. */
export type PrefixStyle = (bytes: Buffer, at: number) => number;

type Chunk = Parameters<PrefixStyle>[0];

const PREFIX_BYTES = 4;

/** IBM's descriptor word, which counts itself. That of a block has the same form as that of a record. */
const DESCRIPTOR_WORD: PrefixStyle = (bytes, at) =>
  bytes.readUInt16BE(at + 2) === 0 ? bytes.readUInt16BE(at) - PREFIX_BYTES : -1;

/** IBM's, then COBOL compilers' variants of it. */
const STYLES: readonly PrefixStyle[] = [
  DESCRIPTOR_WORD,
  (bytes, at) => (bytes.readUInt16BE(at + 2) === 0 ? bytes.readUInt16BE(at) || -1 : -1),
  (bytes, at) => (bytes.readUInt16BE(at) === 0 ? bytes.readUInt16BE(at + 2) || -1 : -1),
];

/** The style in which the first prefixes lead from one to the next, if there is one. */
export function prefixStyleOf(start: Buffer): PrefixStyle | undefined {
  return STYLES.find((lengthAt) => {
    let [at, records] = [0, 0];
    for (; records < 3 && at + PREFIX_BYTES <= start.length; records++) {
      const length = lengthAt(start, at);
      if (length < 0) return false;
      at += PREFIX_BYTES + length;
    }
    return records > 1 || (records === 1 && at === start.length);
  });
}

/** The file starts with a block descriptor word, and prefixed records fill that block exactly, as far as it is there. */
export function hasBlockPrefixes(start: Chunk): boolean {
  const end = start.length < PREFIX_BYTES * 2 ? 0 : PREFIX_BYTES + DESCRIPTOR_WORD(start, 0);
  let at = PREFIX_BYTES;
  while (at < end && at + PREFIX_BYTES <= start.length) {
    const length = DESCRIPTOR_WORD(start, at);
    if (length < 0) return false;
    at += PREFIX_BYTES + length;
  }
  return at > PREFIX_BYTES && at <= end;
}

/** Drops the prefixes of blocks and of the records in them, and ends each record with LF. */
export function withoutBlockPrefixes(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  return withoutPrefixes(withoutPrefixes(chunks, DESCRIPTOR_WORD, 'block'), DESCRIPTOR_WORD);
}

/** Drops each record's prefix and ends it with LF. A record that is cut short gets none, and neither does a block. */
export async function* withoutPrefixes(
  chunks: AsyncIterable<Buffer>,
  lengthAt: PrefixStyle,
  unit: 'record' | 'block' = 'record',
): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let records = 0;
  const broken = (problem: string): Unreadable =>
    new Unreadable(readRules.recordLength, {
      ...(unit === 'record' && { record: records + 1 }),
      message: `The length prefix of ${unit} ${grouped(records + 1)} ${problem}, so no more records can be found.`,
    });
  for await (const chunk of chunks) {
    // The output is written over this copy, behind the place being read.
    const bytes = Buffer.concat([rest, chunk]);
    let [at, used, length] = [0, 0, 0];
    for (; at + PREFIX_BYTES <= bytes.length; at += PREFIX_BYTES + length, records++) {
      length = lengthAt(bytes, at);
      if (length < 0 || at + PREFIX_BYTES + length > bytes.length) break;
      used += bytes.copy(bytes, used, at + PREFIX_BYTES, at + PREFIX_BYTES + length);
      if (unit === 'record') bytes[used++] = LF;
    }
    rest = bytes.subarray(at);
    yield bytes.subarray(0, used);
    if (length < 0) throw broken('is not valid');
  }
  if (rest.length > PREFIX_BYTES) yield rest.subarray(PREFIX_BYTES);
  else if (rest.length > 0) throw broken('is where the file stops');
}
