import type { Effect } from './rule.js';

/** `rejected` with any `reject` finding, else `partial` with any `invalid` one, else `accepted`. */
export type Status = 'accepted' | 'partial' | 'rejected';

/** One fault in a file. Records and positions count from 1, as the specifications do. */
export interface Finding {
  rule: string;
  /** The agency's own code, such as `G5M3` or `V215`. */
  code?: string;
  effect: Effect;
  /** The effect that the rule has where the profile does not lower it. */
  loweredFrom?: Effect;
  /** The heading that the agency's own report files it under. */
  category?: string;
  record?: number;
  /** The name that the agency knows the item by, such as a loan number. */
  item?: string;
  field?: string;
  start?: number;
  end?: number;
  /** The cell of a worksheet, such as `D7`. */
  cell?: string;
  /** TINs and account numbers show their last four characters only. */
  found?: string;
  message: string;
  fix: string;
  source: string;
}

/** An edit that did not run, and what it lacks. */
export interface NotChecked {
  rule: string;
  needs: string;
}

/** What was counted, not what a trailer says. A format may add totals of its own, such as `pounds`. */
export interface Totals {
  records: number;
  /** Payments, receipts or loans. */
  items: number;
  /** Dollars and cents, such as `500.10`. */
  amount: string;
  [other: string]: number | string;
}

/** A number of payments, and their sum in dollars and cents. */
export interface PaymentTotals {
  items: number;
  amount: string;
}

/** Where a conversion's payments went. What was read is what was written and what was left out. */
export interface Reconciliation {
  read: PaymentTotals;
  /** Counted by reading the converted files back. */
  written: PaymentTotals;
  /** Invalid, held, already sent, or of a kind that the target cannot hold. A warning names each. */
  leftOut: PaymentTotals;
}

/** One schedule of a payment file, as counted. */
export interface ScheduleTotals {
  /** The record of its header. */
  record: number;
  number: string;
  alc?: string;
  /** In words, such as `ACH PPD Salary`. */
  kind: string;
  items: number;
  amount: string;
}

/** A table that a format adds to the report, such as each macro edit's share. */
export interface ReportTable {
  title: string;
  columns: string[];
  rows: string[][];
}

/** The verdict on one file. */
export interface Report {
  schemaVersion: 1;
  file: {
    name: string;
    /** As it was given, where another file that was checked with it has the same name. */
    path?: string;
    bytes: number;
    encoding: string;
    framing: string;
    /** `gzip` or `zip`, when the file came in one. */
    container?: string;
  };
  /** Null when the file was not recognised. */
  format: string | null;
  specVersion: string | null;
  status: Status;
  /** Given by the gateway to a payment file that is not rejected. It is not Treasury's. */
  controlNumber?: string;
  totals: Totals;
  /** In a partial file of payments: those that would be paid. */
  payable?: PaymentTotals;
  /** The first 1,000 schedules. */
  schedules?: ScheduleTotals[];
  /** Sentences that a format puts at the head of the report. */
  remarks?: string[];
  tables?: ReportTable[];
  /** The first 1,000 of each rule, in file order. */
  findings: Finding[];
  /** Complete counts by rule. */
  findingCounts: Record<string, number>;
  notChecked: NotChecked[];
}
