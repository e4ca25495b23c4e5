import type { Totals as FileTotals } from '../../../findings/report.js';
import { NA } from '../../../format/delimited/cells.js';
import { decimal, Sum } from '../../../values/money.js';
import { loanColumns as column } from '../records/columns.js';
import { isMade, type Loan, within } from '../records/loan.js';

/**
 * What the macro edits ask of a loan besides its amount, in 16 bits. Journals store it, so the bits never move:
 * the action in 0-2 and the purpose in 3-5 (0 when not valid), then three flags.
 */
export type Traits = number;

const SOLD = 1 << 6;
const LOW_INCOME = 1 << 7;
const NO_MSA = 1 << 8;

/** A column that has failed gives no trait: its loan counts in the whole of each share, but never in the part. */
export function traitsOf(loan: Loan): Traits {
  const { failed } = loan;
  return (
    (failed & column.action.bit ? 0 : loan.action) |
    (failed & column.purpose.bit ? 0 : loan.purpose << 3) |
    (!(failed & column.purchaser.bit) && loan.purchaser > 0 ? SOLD : 0) |
    (!(failed & column.income.bit) && within(loan.income, 1, 9) ? LOW_INCOME : 0) |
    (!(failed & column.msa.bit) && loan.msa === NA ? NO_MSA : 0)
  );
}

/** In thousands of dollars. */
export function amountOf(loan: Loan): number {
  return loan.failed & column.loanAmount.bit ? 0 : loan.amount;
}

/** What Q011 and Q028 compare with. */
export interface YearTotals {
  readonly applications: number;
  /** Home purchase loans and refinancings that were originated or purchased. */
  readonly salable?: number;
  readonly sold?: number;
}

/** One respondent's year, as the macro edits see it. */
export class Totals implements YearTotals {
  applications = 0;
  homePurchases = 0;
  homePurchasesOriginated = 0;
  notAccepted = 0;
  withdrawn = 0;
  incomplete = 0;
  multifamily = 0;
  lowIncome = 0;
  noMsa = 0;
  salable = 0;
  sold = 0;
  readonly amount = new Sum();
  readonly multifamilyAmount = new Sum();

  /** A `count` of -1 takes a loan out again. */
  add(traits: Traits, amount: number, count: 1 | -1 = 1): void {
    const action = traits & 7;
    const purpose = (traits >> 3) & 7;
    this.applications += count;
    this.amount.add(amount * count);
    if (purpose <= 1) this.homePurchases += count;
    if (purpose === 1 && action === 1) this.homePurchasesOriginated += count;
    if (action === 2) this.notAccepted += count;
    if (action === 4) this.withdrawn += count;
    if (action === 5) this.incomplete += count;
    if (purpose === 4) {
      this.multifamily += count;
      this.multifamilyAmount.add(amount * count);
    }
    if (traits & LOW_INCOME) this.lowIncome += count;
    if (traits & NO_MSA) this.noMsa += count;
    if (isMade(action) && (purpose === 1 || purpose === 3)) {
      this.salable += count;
      if (traits & SOLD) this.sold += count;
    }
  }
}

const CENTS_PER_THOUSAND = 100_000n;

/** The totals of a whole file, for its report. */
export function totalsOf(records: number, items: number, thousands: Sum): FileTotals {
  return { records, items, amount: decimal(thousands.total * CENTS_PER_THOUSAND) };
}
