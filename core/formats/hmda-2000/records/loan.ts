import { type Cells, EMPTY } from '../../../format/delimited/cells.js';
import type { Lender } from '../reference/panel.js';
import { loanColumns as column } from './columns.js';

/**
 * The loan at hand, whatever form it came in, with each value as a number or as `NA`, `EMPTY` or `MALFORMED`.
 * One object serves a whole pass.
 */
export class Loan {
  /** The activity year, or 0 when it is not known. */
  year = 0;
  /** The respondent's entry on the panel. */
  lender: Lender | undefined;
  /** The columns that are absent or have had a finding. An edit that needs one stays quiet. */
  failed = 0;

  agency = EMPTY;
  hasNumber = false;
  /** CCYYMMDD. */
  dateReceived = EMPTY;
  loanType = EMPTY;
  purpose = EMPTY;
  occupancy = EMPTY;
  amount = EMPTY;
  action = EMPTY;
  actionDate = EMPTY;
  msa = EMPTY;
  state = EMPTY;
  county = EMPTY;
  /** In hundredths. */
  tract = EMPTY;
  applicantRace = EMPTY;
  coApplicantRace = EMPTY;
  applicantSex = EMPTY;
  coApplicantSex = EMPTY;
  income = EMPTY;
  purchaser = EMPTY;
  reason1 = EMPTY;
  reason2 = EMPTY;
  reason3 = EMPTY;

  read(cells: Cells): void {
    this.agency = cells.digit(column.agencyCode);
    this.hasNumber = cells.width(column.loanNumber) > 0;
    this.dateReceived = cells.value(column.dateReceived);
    this.loanType = cells.digit(column.loanType);
    this.purpose = cells.digit(column.purpose);
    this.occupancy = cells.digit(column.occupancy);
    this.amount = cells.value(column.loanAmount);
    this.action = cells.digit(column.action);
    this.actionDate = cells.value(column.actionDate);
    this.msa = cells.value(column.msa);
    this.state = cells.value(column.state);
    this.county = cells.value(column.county);
    this.tract = cells.value(column.tract);
    this.applicantRace = cells.digit(column.applicantRace);
    this.coApplicantRace = cells.digit(column.coApplicantRace);
    this.applicantSex = cells.digit(column.applicantSex);
    this.coApplicantSex = cells.digit(column.coApplicantSex);
    this.income = cells.value(column.income);
    this.purchaser = cells.digit(column.purchaser);
    this.reason1 = cells.digit(column.denialReason1);
    this.reason2 = cells.digit(column.denialReason2);
    this.reason3 = cells.digit(column.denialReason3);
  }
}

export function within(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}

export function yearOf(date: number): number {
  return Math.floor(date / 10_000);
}

export function monthOf(date: number): number {
  return Math.floor(date / 100) % 100;
}

/** Originated or purchased. */
export function isMade(action: number): boolean {
  return action === 1 || action === 6;
}
