import type { Scratch, ScratchFile } from './scratch.js';
import {
  bytesOfWords,
  compareItems,
  HEAD,
  HeldRun,
  MAJOR,
  MergedRuns,
  MINOR,
  type Run,
  SpilledRun,
  TEXT_BYTES,
  WORDS,
} from './sorted-run.js';

const MOST_HELD_BYTES = 24 * 2 ** 20;
const FIRST_WORDS = 1 << 12;
const SPILL_WORDS = 1 << 16;
const BLANKS = 0x20202020;

/** Fixed-width records are mostly blank, so of each 32 words only a mask and those that are not blank are kept. */
function pack(text: DataView, length: number, words: Int32Array, from: number): number {
  let at = from;
  for (let start = 0; start < length; start += 128) {
    const end = Math.min(length, start + 128);
    const maskAt = at++;
    let mask = 0;
    for (let place = start, bit = 1; place < end; place += 4, bit <<= 1) {
      const word = text.getInt32(place, true);
      if (word === BLANKS) continue;
      mask |= bit;
      words[at++] = word;
    }
    words[maskAt] = mask;
  }
  return at;
}

/** Writes the run's item into `text`, which is blank from `offset` on. Up to three bytes past its end are overwritten. */
export function unpack({ words, at: head }: Run, text: DataView, offset: number): void {
  const end = head + (words[head + WORDS] as number);
  for (let at = head + HEAD, start = offset; at < end; start += 128) {
    for (let mask = words[at++] as number; mask !== 0; mask &= mask - 1) {
      text.setInt32(start + 4 * (31 - Math.clz32(mask & -mask)), words[at++] as number, true);
    }
  }
}

/**
 * A stable sort of texts by two whole numbers, in one pass and bounded memory: whenever it is full, it spills what it
 * holds, in order, to a scratch file. Without scratch space it holds everything.
 */
export class Sorter {
  private words = new Int32Array(FIRST_WORDS);
  private used = 0;
  private starts: number[] = [];
  private file: ScratchFile | undefined;
  /** Where each spilled run ends in the file, in words. */
  private readonly runEnds: number[] = [];
  private readonly fullRuns: Run[] = [];

  constructor(
    private readonly scratch?: Scratch,
    private readonly mostHeldBytes = MOST_HELD_BYTES,
  ) {}

  /** The keys are below 2^31. `text` must reach to the next multiple of four bytes. */
  add(major: number, minor: number, text: DataView, length: number): void {
    this.makeRoom(HEAD + Math.ceil(length / 4) + Math.ceil(length / 128));
    const { words, used: at } = this;
    this.used = pack(text, length, words, at + HEAD);
    words[at + MAJOR] = major;
    words[at + MINOR] = minor;
    words[at + TEXT_BYTES] = length;
    words[at + WORDS] = this.used - at;
    this.starts.push(at);
  }

  /** Can be read once. */
  sorted(): Run {
    const { file, runEnds } = this;
    const spilled = file ? runEnds.map((end, index) => new SpilledRun(file, runEnds[index - 1] ?? 0, end)) : [];
    return new MergedRuns([...this.fullRuns, ...spilled, this.held()]);
  }

  close(): void {
    this.file?.close();
    this.file = undefined;
  }

  private held(): Run {
    const { words } = this;
    return new HeldRun(
      words,
      this.starts.sort((a, b) => compareItems(words, a, words, b)),
    );
  }

  private makeRoom(count: number): void {
    const most = this.mostHeldBytes >> 2;
    if (this.used > 0 && this.used + count > most) this.endRun();
    if (this.used + count <= this.words.length) return;
    // Memory that is never written costs nothing, so the second size is the last.
    const larger = new Int32Array(Math.max(most, count));
    larger.set(this.words.subarray(0, this.used));
    this.words = larger;
  }

  private endRun(): void {
    if (this.scratch) {
      this.file ??= this.scratch();
      spill(this.held(), this.file);
      this.runEnds.push((this.runEnds.at(-1) ?? 0) + this.used);
    } else {
      this.fullRuns.push(this.held());
      this.words = new Int32Array(0);
    }
    this.used = 0;
    this.starts = [];
  }
}

function spill(run: Run, file: ScratchFile): void {
  const batch = new Int32Array(SPILL_WORDS);
  let used = 0;
  while (run.next()) {
    const { words, at } = run;
    for (let from = at, end = at + (words[at + WORDS] as number); from < end; from++) {
      batch[used++] = words[from] as number;
      if (used < SPILL_WORDS) continue;
      file.append(bytesOfWords(batch, 0, used));
      used = 0;
    }
  }
  file.append(bytesOfWords(batch, 0, used));
}
