/** The Payment Types/Sub-Types Chart (Figure 8). */

/** The four sets of record layouts. */
export type Kind = 'check' | 'ach' | 'sameDay' | 'summary';

export const PAYMENT_TYPES: Readonly<Record<string, { readonly kind: Kind; readonly title: string }>> = {
  C: { kind: 'check', title: 'Check' },
  N: { kind: 'check', title: 'Manual check' },
  A: { kind: 'ach', title: 'ACH' },
  P: { kind: 'ach', title: 'ACH prenote' },
  D: { kind: 'sameDay', title: 'Same-day payment' },
  M: { kind: 'summary', title: 'Summary' },
  Y: { kind: 'summary', title: 'Summary prenote' },
};

interface SubType {
  readonly title: string;
  /** Its addendum code in an ACH schedule. */
  readonly entryClass: 'CCD' | 'PPD';
  /** The nearest type of payment in the neutral payment's words. */
  readonly neutral: string;
  readonly isDebit?: true;
}

/** An ACH schedule may have any of them. */
export const SUB_TYPES: Readonly<Record<string, SubType>> = {
  V: { title: 'Vendor', entryClass: 'CCD', neutral: 'Vendor' },
  S: { title: 'Salary', entryClass: 'PPD', neutral: 'Salary' },
  T: { title: 'Travel', entryClass: 'PPD', neutral: 'Travel' },
  M: { title: 'Miscellaneous', entryClass: 'CCD', neutral: 'Miscellaneous' },
  F: { title: 'Miscellaneous', entryClass: 'PPD', neutral: 'Miscellaneous' },
  X: { title: 'Tax', entryClass: 'PPD', neutral: 'Refund' },
  O: { title: 'OPM Benefit', entryClass: 'PPD', neutral: 'Monthly Benefit' },
  R: { title: 'RRB Benefit', entryClass: 'PPD', neutral: 'Monthly Benefit' },
  B: { title: 'SSA Benefit', entryClass: 'PPD', neutral: 'Monthly Benefit' },
  D: { title: 'SSI Benefit', entryClass: 'PPD', neutral: 'Monthly Benefit' },
  C: { title: 'VA Benefit', entryClass: 'PPD', neutral: 'Monthly Benefit' },
  P: { title: 'Preauthorized Debit', entryClass: 'PPD', neutral: 'Miscellaneous', isDebit: true },
  Q: { title: 'Preauthorized Debit', entryClass: 'CCD', neutral: 'Miscellaneous', isDebit: true },
};

export const DIRECT_MAIL_SUB_TYPES = ['X', 'O', 'R', 'B', 'D', 'C'];
export const CHECK_SUB_TYPES = ['V', 'M', ...DIRECT_MAIL_SUB_TYPES];
export const MANUAL_CHECK_SUB_TYPES = ['V', 'M', 'X'];

export const MOST_PAYMENTS = 60;
export const MOST_ACCOUNT_SYMBOLS = 10;
export const MOST_DAYS_AHEAD = 15;
export const FINANCIAL_CENTERS = ['AFC', 'KFC', 'PFC', 'SFC'];
