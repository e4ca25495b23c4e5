import type { Cells } from '../../../format/delimited/cells.js';
import type { Respondent } from './respondent.js';

const MOST_WAITING = 100_000;

interface WaitingLoan {
  readonly record: number;
  /** Its cells as JSON, which takes far less room than they do. */
  readonly json: string;
  readonly misshape?: string;
  /** The transmittal that it stands under. */
  readonly under?: Respondent;
}

/** Is called with a waiting loan back in the cells. */
type Take = (under?: Respondent) => void;

/** Loans above their transmittal wait for it, since their edits need its year. Only so many can. */
export class WaitingLoans {
  /** Too many have had to wait at once. From then on none does. */
  hasOverflowed = false;
  private readonly byRespondent = new Map<string, WaitingLoan[]>();
  private count = 0;

  constructor(private readonly cells: Cells) {}

  /** Keeps the row at hand. */
  add(key: string, under?: Respondent): void {
    const loans = this.byRespondent.get(key) ?? [];
    const { record, misshape } = this.cells;
    loans.push({ record, json: JSON.stringify(this.cells.texts()), misshape, under });
    this.byRespondent.set(key, loans);
    if (++this.count > MOST_WAITING) this.hasOverflowed = true;
  }

  release(key: string, take: Take): void {
    const loans = this.byRespondent.get(key) ?? [];
    this.byRespondent.delete(key);
    this.count -= loans.length;
    for (const { record, json, misshape, under } of loans) {
      this.cells.load(JSON.parse(json));
      this.cells.record = record;
      this.cells.misshape = misshape;
      take(under);
    }
  }

  releaseAll(take: Take): void {
    for (const key of this.byRespondent.keys()) this.release(key, take);
  }
}
