import { createCipheriv, randomBytes } from 'node:crypto';
import type { PaymentIndex, Scramble } from '../../../core/claims/index.js';
import { type Checked, paymentIndexOf } from '../../../core/engine/index.js';
import { FedfileError } from '../../../core/values/index.js';
import type { Gateway } from '../../gateway.js';
import { DIGESTS } from '../../resources.js';
import { readable, STORED_VERSION } from '../../stored.js';

/**
 * A submission's digests are one object of the ledger bucket: the four letters of `MARK`, the version, and then the
 * index's words, all little-endian. They say nothing without the gateway's secret, which is in the table.
 * Where a payment file is made of it, a second object of the same form has each digest's record number.
 */

const MARK = 'FFPD';
const DIGEST_BYTES = 8;
const SECRET = { pk: 'secret#payment-digests', sk: 'secret' };

const digestsKeyOf = (id: string): string => `${DIGESTS.prefix}${id}`;
const recordsKeyOf = (id: string): string => `${digestsKeyOf(id)}-records`;

async function secretOf({ table }: Gateway): Promise<Buffer> {
  for (;;) {
    const stored = await table.get<{ secret: string }>(SECRET);
    if (stored) return Buffer.from(stored.secret, 'base64');
    await table.putIf({ ...SECRET, secret: randomBytes(32).toString('base64') }, 0);
  }
}

/** A digest is half the AES block of a print and zeros: a keyed function, at a small part of an HMAC's cost. */
function scrambleWith(secret: Buffer): Scramble {
  const cipher = createCipheriv('aes-256-ecb', secret, null).setAutoPadding(false);
  return (prints) => {
    const blocks = new Uint32Array(2 * prints.length);
    for (let word = 0; word < prints.length; word++) blocks[(word & ~1) + word] = prints[word] as number;
    new Uint8Array(blocks.buffer).set(cipher.update(blocks));
    for (let word = 0; word < prints.length; word++) prints[word] = blocks[(word & ~1) + word] as number;
  };
}

export async function keyedIndexOf(
  gateway: Gateway,
  checked: Checked,
  only?: Parameters<typeof paymentIndexOf>[2],
): Promise<PaymentIndex> {
  return paymentIndexOf(checked, scrambleWith(await secretOf(gateway)), only);
}

async function writeWords({ ledger }: Gateway, key: string, words: Uint32Array): Promise<void> {
  const header = Buffer.alloc(DIGEST_BYTES, MARK);
  header.writeUInt32LE(STORED_VERSION, MARK.length);
  await ledger.write(key, 'application/octet-stream', [header, new Uint8Array(words.buffer)]);
}

/** In pieces of whole digests, each valid only until the next is asked for. */
async function* readWords({ ledger }: Gateway, key: string, signal?: AbortSignal): AsyncGenerator<Uint32Array> {
  const what = `The object ${key}`;
  let buffer = Buffer.alloc(0);
  let [filled, headerBytes] = [0, DIGEST_BYTES];
  for await (const chunk of ledger.read(key, { signal })) {
    if (filled + chunk.length > buffer.length) {
      const larger = Buffer.allocUnsafeSlow(DIGEST_BYTES + chunk.length);
      buffer.copy(larger, 0, 0, filled);
      buffer = larger;
    }
    buffer.set(chunk, filled);
    filled += chunk.length;
    const whole = filled - (filled % DIGEST_BYTES);
    if (whole === 0) continue;
    if (headerBytes > 0) {
      if (buffer.toString('latin1', 0, MARK.length) !== MARK) throw new FedfileError(`${what} holds no digests.`);
      readable({ version: buffer.readUInt32LE(MARK.length) }, what);
    }
    yield new Uint32Array(buffer.buffer, headerBytes, (whole - headerBytes) / 4);
    buffer.copyWithin(0, whole, filled);
    [filled, headerBytes] = [filled - whole, 0];
  }
}

export function writeDigests(gateway: Gateway, id: string, { digests }: PaymentIndex): Promise<void> {
  return writeWords(gateway, digestsKeyOf(id), digests);
}

export function readDigests(gateway: Gateway, id: string, signal?: AbortSignal): AsyncGenerator<Uint32Array> {
  return readWords(gateway, digestsKeyOf(id), signal);
}

/** Words are read in pairs, so an odd count is padded. */
export function writeRecords(gateway: Gateway, id: string, { records, size }: PaymentIndex): Promise<void> {
  const padded = new Uint32Array(size + (size % 2));
  padded.set(records);
  return writeWords(gateway, recordsKeyOf(id), padded);
}

export function readRecords(gateway: Gateway, id: string, signal?: AbortSignal): AsyncGenerator<Uint32Array> {
  return readWords(gateway, recordsKeyOf(id), signal);
}
