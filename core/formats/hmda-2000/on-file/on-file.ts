import type { JournalAddition, ReadJournal } from '../../../claims/journal.js';
import { Totals } from '../check/totals.js';
import { type Change, EntryWriter, readEntry } from './entry.js';
import { LoanNumbers } from './loan-numbers.js';

export const DELETE = 1;
export const INITIAL = 2;
export const REVISE = 3;

/** The timestamp of what is not on file. */
export const NOT_ON_FILE = -1;

/** A slot holds a loan's last change, and whether the loan is on file. The transmittal has the first. */
const SLOT = { isOnFile: 0, code: 1, timestamp: 2, traits: 3, amount: 4, width: 5 } as const;
const TRANSMITTAL = 0;

/** What one respondent has on file for one year: its journal played back, then this file's rows. */
export class OnFile {
  readonly totals = new Totals();
  private readonly numbers = new LoanNumbers();
  private slots = new Float64Array(SLOT.width * 16);
  private slotsUsed = 1;
  private readonly entry = new EntryWriter();

  private constructor(private readonly key: string) {}

  static async read(journal: ReadJournal, respondentKey: string, year: number): Promise<OnFile> {
    const onFile = new OnFile(`hmda/${respondentKey}/${year}`);
    for (const entry of await journal(onFile.key)) {
      await readEntry(onFile.key, entry.open(), (change) => onFile.apply(change));
    }
    return onFile;
  }

  get transmittalTimestamp(): number {
    return this.timestampAt(TRANSMITTAL);
  }

  get isEmpty(): boolean {
    return this.transmittalTimestamp === NOT_ON_FILE && this.totals.applications === 0;
  }

  get addition(): JournalAddition {
    const { key, entry } = this;
    return { key, permanent: false, bytes: () => entry.bytes() };
  }

  /** The timestamp on file for a loan number, or {@link NOT_ON_FILE}. */
  timestampOf(bytes: Buffer, from: number, to: number): number {
    const slot = this.numbers.get(0, bytes, from, to);
    return slot === 0 ? NOT_ON_FILE : this.timestampAt(slot * SLOT.width);
  }

  /** Puts a row of this file on file, once it has passed the syntactical edits. */
  record(change: Change): void {
    // A site may lower S028 to a warning, and so let a row through that has no timestamp.
    change.timestamp = Math.max(0, change.timestamp);
    this.entry.write(change);
    this.apply(change);
  }

  /**
   * A revision or deletion outlives the upload that brought its loan, if that is withdrawn or superseded. It then
   * waits in its slot, and takes effect again should the older data come back: resending a file undoes nothing.
   */
  private apply({ code, timestamp, traits, amount, bytes, from, to }: Change): void {
    const at = from === to ? TRANSMITTAL : this.slotOf(bytes, from, to);
    const { slots } = this;
    const wasOnFile = slots[at + SLOT.isOnFile] === 1;
    const brings = code !== REVISE && code !== DELETE;
    if (wasOnFile) this.count(at, -1);
    if (wasOnFile || !brings || (slots[at + SLOT.timestamp] as number) <= timestamp) {
      slots[at + SLOT.code] = code;
      slots[at + SLOT.timestamp] = timestamp;
      slots[at + SLOT.traits] = traits;
      slots[at + SLOT.amount] = amount;
    }
    if (!wasOnFile && !brings) return;
    if (slots[at + SLOT.code] === DELETE) slots.fill(0, at, at + SLOT.width);
    else {
      slots[at + SLOT.isOnFile] = 1;
      this.count(at, 1);
    }
  }

  private count(at: number, count: 1 | -1): void {
    const { slots, totals } = this;
    if (at !== TRANSMITTAL) totals.add(slots[at + SLOT.traits] as number, slots[at + SLOT.amount] as number, count);
  }

  private timestampAt(at: number): number {
    return this.slots[at + SLOT.isOnFile] === 1 ? (this.slots[at + SLOT.timestamp] as number) : NOT_ON_FILE;
  }

  /** Where a loan's slot starts. A new number gets an empty one. */
  private slotOf(bytes: Buffer, from: number, to: number): number {
    const known = this.numbers.add(0, bytes, from, to, this.slotsUsed);
    const at = (known || this.slotsUsed++) * SLOT.width;
    if (at === this.slots.length) {
      const larger = new Float64Array(at * 2);
      larger.set(this.slots);
      this.slots = larger;
    }
    return at;
  }
}
