import type { PaymentTotals, Reconciliation, Report, Status } from '../findings/report.js';
import type { Format } from '../format/format.js';
import { dollars } from '../values/money.js';
import { counted } from '../values/words.js';

/** Verdicts and reconciliations as sentences, for the reports, the console and the notices. */

const FOR_AGENCY: Readonly<Record<Status, string>> = {
  accepted: 'No edit that was run stops this file.',
  partial: 'The file would be taken, but its invalid items would not.',
  rejected: 'The agency would refuse the whole file.',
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
  format?: Pick<Format, 'isDraft'>,
): string {
  const meaning = (format?.isDraft ? FOR_DRAFT : FOR_AGENCY)[status];
  if (status !== 'partial' || !payable) return meaning;
  if (payable.items === 0) return 'No payment in this file would be paid.';
  return `${meaning} ${paymentsInWords(payable)} would be paid.`;
}

export function reconciliationInWords({ read, written, leftOut }: Reconciliation): string {
  return `read ${paymentsInWords(read)}, written ${paymentsInWords(written)}, left out ${paymentsInWords(leftOut)}`;
}
