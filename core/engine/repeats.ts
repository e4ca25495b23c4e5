import { PaymentIndex, type Scramble } from '../claims/repeats/payment-index.js';
import { PaymentPrints } from '../claims/repeats/prints.js';
import type { Payment } from '../payment/payment.js';
import type { RecordSet } from '../values/record-set.js';
import { type Checked, reread } from './check.js';

function addPayment(prints: PaymentPrints, { record, amount = 0, schedule, bank, payee, address }: Payment): void {
  if (schedule.method === 'check') prints.addTexts(record, 'check', [payee.name, address?.lines[0] ?? ''], amount);
  else if (bank && bank.entry !== 'debit' && bank.entry !== 'prenote') {
    prints.addTexts(record, 'account', [bank.routingNumber, bank.accountNumber], amount);
  }
}

/** The payments that a file would pay; none if it is rejected. */
export async function paymentIndexOf(checked: Checked, scramble?: Scramble): Promise<PaymentIndex> {
  const readPayments = checked.report.status === 'rejected' ? undefined : checked.format?.readPayments;
  const prints = new PaymentPrints();
  if (readPayments) {
    for await (const payments of reread(checked, readPayments)) {
      for (const payment of payments) addPayment(prints, payment);
    }
  }
  return new PaymentIndex(prints, checked.findings.invalidItems, scramble);
}

/** The records of the file's payments that the earlier files hold. One payment there stands for one here. */
export async function repeatedRecords(checked: Checked, earlier: readonly Checked[]): Promise<RecordSet> {
  const own = await paymentIndexOf(checked);
  const matches = [];
  for (const file of earlier) matches.push(await own.match([(await paymentIndexOf(file)).digests]));
  return own.repeatsOf(matches).records;
}
