import type { PaymentTotals, Reconciliation, Report, Status } from '../findings/report.js';
import type { Format } from '../format/format.js';
import { dollars } from '../values/money.js';
import { counted } from '../values/words.js';

/** Verdicts and reconciliations as sentences, for the reports, the console and the notices. */

const FOR_FILE: Readonly<Record<Status, string>> = {
  accepted: 'The file passed the checks that fedfile ran, and should be accepted.',
  partial: 'The file would be accepted, but the items marked invalid would not be processed.',
  rejected: 'The whole file would be rejected.',
};

const FOR_DRAFT: Readonly<Record<Status, string>> = {
  accepted: 'The sheet is ready to convert to a payment file. No agency takes the sheet itself.',
  partial: 'The sheet has invalid rows, which must be corrected or left out before it is converted.',
  rejected: 'The sheet cannot be converted to a payment file as it is.',
};

function paymentsInWords({ items, amount }: PaymentTotals): string {
  return `${counted(items, 'payment')} (${dollars(amount)})`;
}

export function verdictMeaning(
  { status, payable }: Pick<Report, 'status' | 'payable'>,
  format?: Pick<Format, 'isDraft' | 'receiver'>,
): string {
  if (status === 'rejected' && format?.receiver) return `${format.receiver} would reject the whole file.`;
  const meaning = (format?.isDraft ? FOR_DRAFT : FOR_FILE)[status];
  if (status !== 'partial' || !payable) return meaning;
  if (payable.items === 0) return 'No payment in this file would be paid.';
  return `${meaning} ${paymentsInWords(payable)} would be paid.`;
}

export function reconciliationInWords({ read, written, leftOut }: Reconciliation): string {
  return `read ${paymentsInWords(read)}, written ${paymentsInWords(written)}, left out ${paymentsInWords(leftOut)}`;
}
