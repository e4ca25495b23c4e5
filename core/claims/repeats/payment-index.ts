import { decimal, Sum } from '../../values/money.js';
import { RecordSet } from '../../values/record-set.js';
import { BLOCK_SIZE, type PaymentPrints, type PrintBlock } from './prints.js';
import { type Sorted, sortDigests } from './sort.js';

/** Turns prints into digests in place, two words each. */
export type Scramble = (prints: Uint32Array) => void;

/** The payments that one other file holds too, by their positions in the index. */
export type Matches = RecordSet;

/** The payments of a file that others hold. */
export interface Repeats {
  readonly items: number;
  readonly amount: string;
  readonly records: RecordSet;
  /** The lowest few of `records`. */
  readonly firstRecords: readonly number[];
  holds(payment: { readonly record: number; readonly amount?: number }): boolean;
}

type Pieces = AsyncIterable<Uint32Array> | Iterable<Uint32Array>;

export const NAMED_RECORDS = 10;
const NEAR = 8;

/** A file's payments in the order of their digests, which one pass compares with another file's. */
export class PaymentIndex {
  readonly size: number;
  readonly isComplete: boolean;
  private readonly sorted: Sorted;
  private readonly blocks: readonly PrintBlock[];

  /** It uses the prints up. Invalid payments are left out, since they are not paid. */
  constructor({ blocks, isComplete }: PaymentPrints, invalid: RecordSet, scramble?: Scramble) {
    let size = 0;
    for (const block of blocks) {
      scramble?.(block.prints.subarray(0, 2 * block.size));
      for (let at = 0; at < block.size; at++) if (!invalid.has(block.records[at] as number)) size++;
    }
    this.sorted = sortDigests(size, (visit) => {
      for (const [index, { prints, records, size: filled }] of blocks.entries()) {
        for (let at = 0; at < filled; at++) {
          if (invalid.has(records[at] as number)) continue;
          visit(prints[2 * at] as number, prints[2 * at + 1] as number, index * BLOCK_SIZE + at);
        }
      }
    });
    for (const block of blocks) block.prints = new Uint32Array(0);
    this.size = size;
    this.isComplete = isComplete;
    this.blocks = blocks.splice(0);
  }

  /** Two words for each payment, the higher first, in rising order. */
  get digests(): Uint32Array {
    return this.sorted.digests;
  }

  /** The record of each payment, in the order of `digests`. */
  get records(): Uint32Array {
    return this.sorted.places.map(
      (place) => this.blocks[Math.floor(place / BLOCK_SIZE)]?.records[place % BLOCK_SIZE] as number,
    );
  }

  /** The positions that pass a test, such as those that two `Matches` have in common. */
  where(test: (at: number) => boolean): Matches {
    const matches = new RecordSet();
    for (let at = 0; at < this.size; at++) if (test(at)) matches.add(at);
    return matches;
  }

  /** Whether some digest's higher word is within the bounds, both included. */
  hasBetween(least: number, most: number): boolean {
    const at = this.seek(0, least, 0);
    return at < this.size && (this.digests[2 * at] as number) <= most;
  }

  /**
   * Takes another index's `digests`, in pieces. Each of them matches one payment at most, the earliest that is left.
   * Given the `matches` of other files, it adds to them.
   */
  async match(pieces: Pieces, matches: Matches = new RecordSet()): Promise<Matches> {
    let at = 0;
    for await (const piece of pieces) at = this.matchPiece(piece, at, matches);
    return matches;
  }

  /** The other way round: the positions among another index's `digests` of the payments that this one lacks. */
  async lacking(pieces: Pieces): Promise<Matches> {
    const lacked = new RecordSet();
    let [at, position] = [0, 0];
    for await (const piece of pieces) {
      for (let word = 0; word < piece.length; word += 2, position++) {
        const [high, low] = [piece[word] as number, piece[word + 1] as number];
        at = this.seek(at, high, low);
        if (this.isAt(at, high, low)) at++;
        else lacked.add(position);
      }
    }
    return lacked;
  }

  /** A payment that several files hold counts once. */
  repeatsOf(all: readonly Matches[]): Repeats {
    const places = new RecordSet();
    for (const matches of all) {
      for (let at = 0; at < this.size; at++) if (matches.has(at)) places.add(this.sorted.places[at] as number);
    }
    const [sum, records] = [new Sum(), new RecordSet()];
    let firstRecords: number[] = [];
    for (const [index, block] of this.blocks.entries()) {
      for (let at = 0; at < block.size; at++) {
        if (!places.has(index * BLOCK_SIZE + at)) continue;
        const record = block.records[at] as number;
        sum.add(block.cents[at] as number);
        records.add(record);
        if (record >= (firstRecords[NAMED_RECORDS - 1] ?? Infinity)) continue;
        firstRecords = [...new Set([...firstRecords, record])].sort((a, b) => a - b).slice(0, NAMED_RECORDS);
      }
    }
    const spared = this.othersIn(records, places);
    const holds: Repeats['holds'] = ({ record, amount }) =>
      records.has(record) && !spared.has(`${record} ${amount}`) && (amount ?? 0) > 0;
    return { items: places.size, amount: decimal(sum.total), records, firstRecords, holds };
  }

  /**
   * A worksheet's row may make two payments, of which one repeats. This gives the record and amount of each such other
   * payment. Where the two are equal, both are named, so that a conversion leaves neither out unasked.
   */
  private othersIn(records: RecordSet, places: RecordSet): Set<string> {
    const others = new Set<string>();
    for (const [index, block] of this.blocks.entries()) {
      for (let at = 0; at < block.size; at++) {
        const record = block.records[at] as number;
        if (records.has(record) && !places.has(index * BLOCK_SIZE + at)) others.add(`${record} ${block.cents[at]}`);
      }
    }
    return others;
  }

  private matchPiece(piece: Uint32Array, from: number, matches: Matches): number {
    const { digests, size } = this;
    let at = from;
    for (let word = 0; word < piece.length && at < size; word += 2) {
      const high = piece[word] as number;
      if ((digests[2 * at] as number) > high) continue;
      const low = piece[word + 1] as number;
      at = this.seek(at, high, low);
      while (this.isAt(at, high, low) && matches.has(at)) at++;
      if (this.isAt(at, high, low)) matches.add(at++);
    }
    return at;
  }

  private isAt(at: number, high: number, low: number): boolean {
    const { digests } = this.sorted;
    return at < this.size && digests[2 * at] === high && digests[2 * at + 1] === low;
  }

  /** The first position from `from` whose digest is not lower. Between files of one size, it is a step or two away. */
  private seek(from: number, high: number, low: number): number {
    const { digests } = this.sorted;
    let least = from;
    let most = this.size;
    for (let steps = 0; least < most; steps++) {
      const at = steps < NEAR ? least : (least + most) >>> 1;
      const own = digests[2 * at] as number;
      if (own < high || (own === high && (digests[2 * at + 1] as number) < low)) least = at + 1;
      else most = at;
    }
    return least;
  }
}
