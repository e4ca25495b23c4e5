import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError } from '../../../format/convert/errors.js';
import type { Fitter } from '../../../format/convert/fitter.js';
import { convertRules } from '../../../format/convert/rules.js';
import { cellsOf, type PaymentCells } from '../../../format/payments-csv/write.js';
import { entryClassOf, transactionCode } from '../../../payment/ach.js';
import type { BankAccount, Payment } from '../../../payment/payment.js';
import { routingFault } from '../../../values/routing-number.js';
import { addendum, ctxEntry, entry } from '../records/records.js';
import type { NachaSettings } from './headers.js';

const MOST_CTX_ADDENDA = 9999;

/** What a NACHA file carries of a payment, or has no need of. The rest is named as it is left behind. */
const CARRIED = new Set<string>([
  ...['schedule_number', 'payment_type', 'method', 'entry_class', 'agency_text', 'employer_id', 'same_day'],
  ...['input_system', 'payment_id', 'payee_name', 'amount', 'routing_number', 'account_number', 'account_type'],
  ...['entry_type', 'addenda', 'alc', 'other'],
]);

/** Without the empty ones that pad the end of a source's last record. */
export function addendaOf({ addenda = [] }: Payment): readonly string[] {
  return addenda.slice(0, addenda.findLastIndex(Boolean) + 1);
}

/** Refuses a payment that no bank would take as it is. */
export function checkEntry(payment: Payment, { paymentType }: NachaSettings): void {
  const { record, amount, bank } = payment;
  const entryClass = entryClassOf(payment.schedule, paymentType);
  const subject = `The payment in record ${record}`;
  if (addendaOf(payment).length > (entryClass === 'CTX' ? MOST_CTX_ADDENDA : 1)) {
    throw new ConversionError(`${subject} has more addenda than ${entryClass} allows.`);
  }
  // A profile may have lowered the source's own edits of these to warnings.
  if (routingFault(bank?.routingNumber ?? '') || !bank?.accountNumber.trim()) {
    throw new ConversionError(`${subject} has no valid routing number and account number.`);
  }
  if (amount !== 0 && bank?.entry !== 'credit') {
    throw new ConversionError(
      `${subject} has an amount, but its transaction code is for an entry that moves no money.`,
    );
  }
}

/** Writes a payment's entry and its addenda. */
export function writeEntry(
  fitter: Fitter,
  payment: Payment,
  entryNumber: number,
  settings: NachaSettings,
  warn: Conversion['warn'],
): void {
  const { record, amount, schedule } = payment;
  const bank = payment.bank as BankAccount;
  const addenda = addendaOf(payment);
  const isCtx = entryClassOf(schedule, settings.paymentType) === 'CTX';
  const isRemittance = amount === 0 && bank.entry === 'credit';
  const code = transactionCode(isRemittance ? { ...bank, entry: 'remittance' } : bank);
  if (isRemittance) {
    warn(convertRules.codeChanged, { record, message: `The amount is zero, so the transaction code became ${code}.` });
  }
  fitter.write(isCtx ? ctxEntry : entry, record, {
    transactionCode: code,
    routingNumber: bank.routingNumber,
    accountNumber: bank.accountNumber.trim(),
    amount,
    identificationNumber: payment.id,
    addendaCount: isCtx ? addenda.length : undefined,
    payeeName: payment.payee.name,
    addendaIndicator: Math.min(addenda.length, 1),
    originatingBank: settings.origin.slice(0, 8),
    entryNumber,
  });
  for (const [index, information] of addenda.entries()) {
    fitter.write(addendum, record, { addendaType: 5, information, addendumNumber: index + 1, entryNumber });
  }
  const cells = cellsOf(payment);
  for (const name in cells) if (cells[name as keyof PaymentCells] && !CARRIED.has(name)) fitter.leave(record, name);
  fitter.leaveUnmapped(record, payment.unmapped);
}
