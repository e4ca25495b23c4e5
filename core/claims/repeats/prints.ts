import { plainSpelling } from '../../values/ascii.js';

/** A record that is read in place, as a `Row` is. */
interface Bytes {
  readonly bytes: Uint8Array;
  readonly offset: number;
  readonly number: number;
}

interface Span {
  readonly from: number;
  readonly to: number;
}

export type Method = 'account' | 'check';

/** Payments in the order that they were added. A print is two words. */
export interface PrintBlock {
  prints: Uint32Array;
  readonly records: Uint32Array;
  readonly cents: Float64Array;
  size: number;
}

export const BLOCK_SIZE = 1 << 14;
/** More than the largest SPR file holds, and as many as fit a function's memory. */
export const MOST_PRINTS = 21_000_000;
/** All that a check holds of a name or an address line, so a longer one equals its shortened copy. */
const WIDTH = 35;

const ZERO = 0x30;
const END_OF_PART = 1;
/** Letters in upper case, digits and all beyond ASCII. Blanks and punctuation are 0, and count for nothing. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return byte > 127 ? byte : /[a-z\d]/i.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
});

const stirHigh = (state: number, value: number): number =>
  Math.imul(((state << 13) | (state >>> 19)) ^ value, 0x9e3779b1);
const stirLow = (state: number, value: number): number =>
  Math.imul(((state << 17) | (state >>> 15)) + value, 0xc2b2ae3d);

function spread(state: number): number {
  const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * Takes a 64-bit print of each payment of a file: where it goes, and how much. A payment to an account goes to its
 * routing and account number, and a check to its payee's name and first address line. Case, blanks, punctuation and
 * leading zeros make no difference. A print is no secret, so the ledger encrypts it. To change how one is made is to
 * change the version of the stored digests.
 *
 * Hand in only what pays: no debit, and no prenote. A zero amount is dropped here, and an invalid payment later.
 */
export class PaymentPrints {
  readonly blocks: PrintBlock[] = [];
  /** How many were handed in, kept or not. */
  offered = 0;
  isComplete = true;
  private high = 0;
  private low = 0;

  /** From the bytes of a fixed-width record: the routing and account number, or the name and first address line. */
  addRecord({ bytes, offset, number }: Bytes, method: Method, first: Span, second: Span, cents: number): void {
    this.start(method);
    this.stir(bytes, offset + first.from, offset + first.to);
    this.stir(bytes, offset + second.from, offset + second.to);
    this.finish(number, cents);
  }

  addTexts(record: number, method: Method, texts: readonly [string, string], cents: number): void {
    this.start(method);
    for (const text of texts) {
      const bytes = Buffer.from((plainSpelling(text) ?? text).trim().slice(0, WIDTH));
      this.stir(bytes, 0, bytes.length);
    }
    this.finish(record, cents);
  }

  private start(method: Method): void {
    this.high = this.low = method === 'account' ? 0x243f6a88 : 0x13198a2e;
  }

  private stir(bytes: Uint8Array, from: number, to: number): void {
    let { high, low } = this;
    let at = from;
    while (at < to && (bytes[at] === ZERO || PLAIN[bytes[at] as number] === 0)) at++;
    for (; at < to; at++) {
      const character = PLAIN[bytes[at] as number] as number;
      if (character === 0) continue;
      high = stirHigh(high, character);
      low = stirLow(low, character);
    }
    this.high = stirHigh(high, END_OF_PART);
    this.low = stirLow(low, END_OF_PART);
  }

  private finish(record: number, cents: number): void {
    this.offered++;
    const block = cents > 0 ? this.openBlock() : undefined;
    if (!block) return;
    const upper = (cents / 2 ** 32) | 0;
    const high = spread(stirHigh(stirHigh(spread(this.high), cents | 0), upper));
    const low = spread(stirLow(stirLow(spread(this.low), cents | 0), upper));
    const at = block.size++;
    block.prints[2 * at] = high;
    block.prints[2 * at + 1] = low;
    block.records[at] = record;
    block.cents[at] = cents;
  }

  private openBlock(): PrintBlock | undefined {
    const last = this.blocks[this.blocks.length - 1];
    if (last && last.size < BLOCK_SIZE) return last;
    this.isComplete = this.blocks.length * BLOCK_SIZE < MOST_PRINTS;
    if (!this.isComplete) return undefined;
    const [prints, records] = [new Uint32Array(2 * BLOCK_SIZE), new Uint32Array(BLOCK_SIZE)];
    const block = { prints, records, cents: new Float64Array(BLOCK_SIZE), size: 0 };
    this.blocks.push(block);
    return block;
  }
}
