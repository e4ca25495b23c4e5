import type { ScratchFile } from './scratch.js';

/** An item is this many words of head, at these places, and then its packed text. */
export const [MAJOR, MINOR, TEXT_BYTES, WORDS, HEAD] = [0, 1, 2, 3, 4];

const WINDOW_WORDS = 1 << 15;

export function bytesOfWords(words: Int32Array, from: number, to: number): Uint8Array {
  return new Uint8Array(words.buffer, words.byteOffset + from * 4, (to - from) * 4);
}

/** Items in order. After `next`, the item at hand is in `words`, from `at` on. */
export interface Run {
  readonly words: Int32Array;
  readonly at: number;
  next(): boolean;
}

export class HeldRun implements Run {
  at = 0;
  private index = 0;

  constructor(
    readonly words: Int32Array,
    private readonly starts: readonly number[],
  ) {}

  next(): boolean {
    if (this.index === this.starts.length) return false;
    this.at = this.starts[this.index++] as number;
    return true;
  }
}

/** Reads a stretch of the scratch file through a small window, which grows only for an item that is larger. */
export class SpilledRun implements Run {
  words = new Int32Array(0);
  at = 0;
  private nextAt = 0;
  private filled = 0;

  /** `from` and `to` count words. */
  constructor(
    private readonly file: ScratchFile,
    private from: number,
    private readonly to: number,
  ) {}

  next(): boolean {
    this.at = this.nextAt;
    if (this.at === this.filled && this.from === this.to) return false;
    this.load(HEAD);
    this.load(this.words[this.at + WORDS] as number);
    this.nextAt = this.at + (this.words[this.at + WORDS] as number);
    return true;
  }

  private load(wanted: number): void {
    if (this.at + wanted <= this.filled) return;
    const rest = this.words.subarray(this.at, this.filled);
    if (wanted > this.words.length) this.words = new Int32Array(Math.max(wanted, WINDOW_WORDS));
    this.words.set(rest);
    this.at = 0;
    this.filled = Math.min(this.words.length, rest.length + this.to - this.from);
    this.file.read(bytesOfWords(this.words, rest.length, this.filled), this.from * 4);
    this.from += this.filled - rest.length;
  }
}

/** Merges runs. Of items with equal keys, those of an earlier run come first. */
export class MergedRuns implements Run {
  words: Int32Array = new Int32Array(0);
  at = 0;
  /** The runs that have an item at hand, by their numbers, with the least item last. */
  private readonly queue: number[] = [];
  private taken: number | undefined;

  constructor(private readonly runs: readonly Run[]) {
    for (const index of runs.keys()) this.advance(index);
  }

  next(): boolean {
    if (this.taken !== undefined) this.advance(this.taken);
    this.taken = this.queue.pop();
    if (this.taken === undefined) return false;
    ({ words: this.words, at: this.at } = this.runs[this.taken] as Run);
    return true;
  }

  private advance(index: number): void {
    if (!(this.runs[index] as Run).next()) return;
    const { queue } = this;
    let place = queue.length;
    for (; place > 0 && this.precedes(queue[place - 1] as number, index); place--)
      queue[place] = queue[place - 1] as number;
    queue[place] = index;
  }

  private precedes(first: number, second: number): boolean {
    const a = this.runs[first] as Run;
    const b = this.runs[second] as Run;
    return (compareItems(a.words, a.at, b.words, b.at) || first - second) < 0;
  }
}

export function compareItems(a: Int32Array, aAt: number, b: Int32Array, bAt: number): number {
  return (
    (a[aAt + MAJOR] as number) - (b[bAt + MAJOR] as number) || (a[aAt + MINOR] as number) - (b[bAt + MINOR] as number)
  );
}
