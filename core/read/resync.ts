import { isAscii } from 'node:buffer';
import { isBlank } from '../values/bytes.js';
import type { Scout } from './framer.js';
import { isLabel, LABEL_BYTES } from './labels.js';
import { endOfData, fileMarkAt, lineEndAt } from './marks.js';
import type { RecordForm } from './record-form.js';

/** How much like a record some bytes are. */
const [UNKNOWN, POOR, FAIR, SOUND] = [0, 1, 2, 3];
const RECORDS_WEIGHED = 4;
/** A slip of up to this many bytes is likely enough to need less proof. */
const NEAR = 8;

/** Finds where a record ends in an unbroken file that may have lost or gained bytes, by where the next ones start. */
export class Resync {
  private readonly length: number;
  /** Where the data ends, when the window holds the end of the file. */
  private readonly end: number;

  constructor(
    private readonly window: Buffer,
    isLast: boolean,
    private readonly form: RecordForm,
    private readonly scout: Scout,
  ) {
    this.length = form.length;
    this.end = isLast ? endOfData(window) : Infinity;
  }

  /** Nothing in a whole window is a record, in step or out of it. */
  isLost(): boolean {
    if (this.end < Infinity) return false;
    this.scout.reset();
    for (let at = 0; at + this.length <= this.window.length; at += this.length) {
      if (this.grade(at) > UNKNOWN) return false;
    }
    return this.slippedEnd() === undefined;
  }

  endOfRecord(): number {
    const { window, length, end } = this;
    if (end <= length) return end;
    const own = this.rewind();
    const next = this.pastGaps(length);
    if (next > length && this.grade(next) > POOR) return length;
    if (next === length && own === SOUND && next + length <= end && this.scout.opens(window, next)) return length;
    const slipped = this.slippedEnd();
    if (slipped !== undefined) return this.isNextAtFault(own, slipped) ? length : slipped;
    if (end >= length * 2) return length;
    const isOwnTail = end <= length + NEAR && (own < FAIR || !isAscii(window.subarray(0, length)));
    return isOwnTail || isBlank(window, length, end) ? end : length;
  }

  /** A slip in the next record puts the later ones out of step just as one in this record does. */
  private isNextAtFault(own: number, slipped: number): boolean {
    if (slipped > this.length * 1.5) return own > UNKNOWN;
    return own === SOUND && this.grade(this.length) === POOR && this.grade(this.pastGaps(slipped)) < SOUND;
  }

  /** The end, other than the proper one, after which the records are clearly sounder. The nearest wins a tie. */
  private slippedEnd(): number | undefined {
    const { length } = this;
    const inStep = this.score(length);
    const first = this.grade(this.pastGaps(length));
    if (inStep >= SOUND * RECORDS_WEIGHED - 1) return undefined;
    let best: { end: number; score: number } | undefined;
    for (let distance = 1; distance <= (first === UNKNOWN ? length + NEAR : NEAR); distance++) {
      if (best?.score === SOUND * RECORDS_WEIGHED) break;
      for (const end of [length - distance, length + distance]) {
        if (end <= 0 || end >= this.end) continue;
        const grade = this.grade(this.pastGaps(end));
        if (grade < FAIR || grade <= first) continue;
        const score = this.score(end);
        const isBorneOut = first === UNKNOWN || score - grade > inStep - first;
        const isProven = distance <= NEAR ? isBorneOut && score >= inStep + 2 : grade === SOUND && score >= inStep + 5;
        if (isProven && score > (best?.score ?? 0) + (best ? 1 : 0)) best = { end, score };
      }
    }
    return best?.end;
  }

  /** Brings the scout back to just after the record at hand, and grades that. */
  private rewind(): number {
    this.scout.reset();
    return this.grade(0);
  }

  private score(from: number): number {
    let score = 0;
    this.rewind();
    for (let count = 0, at = from; count < RECORDS_WEIGHED; count++, at += this.length) {
      at = this.pastGaps(at);
      if (at > this.end) break;
      score += this.grade(at);
      if (at === this.end) at -= this.length;
    }
    this.rewind();
    return score;
  }

  /** The end of the file, met exactly, is as good as a sound record. */
  private grade(at: number): number {
    if (at >= this.end) return at === this.end ? SOUND : UNKNOWN;
    const misfits = this.scout.misfits(this.window.subarray(at, Math.min(at + this.length, this.end)));
    if (misfits === Infinity) return UNKNOWN;
    if (misfits === undefined || misfits === 1 || at + this.length > this.end) return FAIR;
    return misfits === 0 ? SOUND : POOR;
  }

  /** Past line ends, marks, labels and blank records. */
  private pastGaps(from: number): number {
    const { window, length } = this;
    let at = from;
    while (at < this.end) {
      const label = isLabel(this.form, window, at) ? Math.min(LABEL_BYTES, this.end - at) : 0;
      const gap = lineEndAt(window, at) || fileMarkAt(window, at) || label;
      if (gap === 0 && !isBlank(window, at, at + length)) break;
      at += gap || length;
    }
    return at;
  }
}
