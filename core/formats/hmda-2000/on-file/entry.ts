import { FedfileError } from '../../../values/errors.js';
import type { Traits } from '../check/totals.js';

/**
 * A journal entry holds one upload's changes to one respondent's year. It is the five bytes `HMDA` and version 1, then
 * a change for the transmittal and one for each loan that was loaded. A change is, with numbers little-endian: transaction
 * code (1 byte), timestamp (6), traits (2), amount in thousands (4), the loan number's length (4) and the loan number,
 * which is empty for the transmittal.
 */
const MARK = 'HMDA';
const VERSION = 1;
const HEAD_BYTES = MARK.length + 1;
const AT = { code: 0, timestamp: 1, traits: 7, amount: 9, length: 13, number: 17 } as const;
const CHUNK_BYTES = 1 << 16;

/** One row's change. Its loan number is `bytes` from `from` up to `to`. */
export interface Change {
  code: number;
  timestamp: number;
  traits: Traits;
  amount: number;
  bytes: Buffer;
  from: number;
  to: number;
}

export function emptyChange(): Change {
  return { code: 0, timestamp: 0, traits: 0, amount: 0, bytes: Buffer.alloc(0), from: 0, to: 0 };
}

export class EntryWriter {
  private readonly full: Buffer[] = [Buffer.from([...Buffer.from(MARK), VERSION])];
  private chunk: Buffer = Buffer.alloc(0);
  private used = 0;

  write({ code, timestamp, traits, amount, bytes, from, to }: Change): void {
    const size = AT.number + to - from;
    if (this.used + size > this.chunk.length) {
      if (this.used > 0) this.full.push(this.chunk.subarray(0, this.used));
      this.chunk = Buffer.alloc(Math.max(CHUNK_BYTES, size));
      this.used = 0;
    }
    const { chunk, used } = this;
    chunk[used + AT.code] = code;
    chunk.writeUIntLE(timestamp, used + AT.timestamp, 6);
    chunk.writeUInt16LE(traits, used + AT.traits);
    chunk.writeUInt32LE(amount, used + AT.amount);
    chunk.writeUInt32LE(to - from, used + AT.length);
    for (let at = from; at < to; at++) chunk[used + AT.number + at - from] = bytes[at] as number;
    this.used += size;
  }

  bytes(): Uint8Array[] {
    return [...this.full, this.chunk.subarray(0, this.used)];
  }
}

function damaged(key: string): FedfileError {
  return new FedfileError(`An entry of the journal ${key} is damaged.`);
}

function checkHead(bytes: Buffer, key: string): void {
  if (bytes.toString('latin1', 0, MARK.length) !== MARK) throw damaged(key);
  const version = bytes[MARK.length] as number;
  if (version > VERSION) {
    throw new FedfileError(`The journal ${key} has an entry of version ${version}, which needs a newer fedfile.`);
  }
}

/** Hands each change to `take`, in one object that is valid only during the call. */
export async function readEntry(
  key: string,
  chunks: AsyncIterable<Uint8Array>,
  take: (change: Change) => void,
): Promise<void> {
  const change = emptyChange();
  let rest: Buffer = Buffer.alloc(0);
  let hasHead = false;
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    let at = 0;
    if (!hasHead && bytes.length >= HEAD_BYTES) {
      checkHead(bytes, key);
      hasHead = true;
      at = HEAD_BYTES;
    }
    change.bytes = bytes;
    while (hasHead && at + AT.number <= bytes.length) {
      change.from = at + AT.number;
      change.to = change.from + bytes.readUInt32LE(at + AT.length);
      if (change.to > bytes.length) break;
      change.code = bytes[at + AT.code] as number;
      change.timestamp = bytes.readUIntLE(at + AT.timestamp, 6);
      change.traits = bytes.readUInt16LE(at + AT.traits);
      change.amount = bytes.readUInt32LE(at + AT.amount);
      take(change);
      at = change.to;
    }
    rest = bytes.subarray(at);
  }
  if (!hasHead || rest.length > 0) throw damaged(key);
}
