import type { Period } from '../period.js';
import type { LoanId } from '../read/uli.js';
import type { Census } from '../reference/census.js';
import type { Lenders } from '../settings.js';

/** All that an edit may know besides the row at hand. */
export interface Facts {
  readonly period: Period;
  /** The year whose edits run: the period's, or the last that has a guide. */
  readonly year: number;
  /** What the user has named of the period. The rest is taken from the file. */
  readonly named: Partial<Period>;
  readonly census?: Census;
  readonly lenders?: Lenders;
  /** The transmittal sheet's, where they have passed their edits. The LEI is in capitals. */
  readonly lei?: string;
  readonly agency?: number;
  /** Of the row at hand. */
  readonly loanId: LoanId;
}
