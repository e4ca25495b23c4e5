import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError } from '../../../format/convert/errors.js';
import type { Fitter } from '../../../format/convert/fitter.js';
import { convertRules } from '../../../format/convert/rules.js';
import { cellsOf, type PaymentCells } from '../../../format/payments-csv/write.js';
import { entryClassOf, transactionCode } from '../../../payment/ach.js';
import type { BankAccount, Payment } from '../../../payment/payment.js';
import { routingFault } from '../../../values/routing-number.js';
import { INTERCHANGE } from '../check/addenda-text.js';
import { addendum } from '../records/addenda.js';
import { ctxEntry, entry, iatEntry } from '../records/entries.js';
import { rules } from '../rules.js';
import type { Draft } from './assembler.js';
import { iatAddenda } from './iat.js';
import { iatTermsOf } from './iat-terms.js';
import type { NachaSettings } from './settings.js';

const MOST_ADDENDA: Readonly<Record<string, number>> = { CTX: 9999, IAT: 2 };

/** What a NACHA file carries of a payment, or has no need of. The rest is named as it is left behind. */
const CARRIED = new Set<string>([
  ...['schedule_number', 'payment_type', 'method', 'entry_class', 'agency_text', 'employer_id', 'same_day'],
  ...['input_system', 'payment_id', 'payee_name', 'amount', 'routing_number', 'account_number', 'account_type'],
  ...['entry_type', 'addenda', 'alc', 'other'],
]);
const CARRIED_BY_IAT = /^(address_line|city|state|postal_code|country_code)/;

/** Without the empty ones that pad the end of a source's last record. */
function addendaOf({ addenda = [] }: Payment): readonly string[] {
  return addenda.slice(0, addenda.findLastIndex(Boolean) + 1);
}

/** Why no bank would take the payment as it is. Completes "The payment in record 3 …". */
function faultOf(payment: Payment, entryClass: string): string | undefined {
  const { amount, bank } = payment;
  const addenda = addendaOf(payment);
  if (addenda.length > (MOST_ADDENDA[entryClass] ?? 1)) return `has more addenda than ${entryClass} allows`;
  // A profile may have lowered the source's own edits of these to warnings.
  if (!bank?.accountNumber.trim() || routingFault(bank.routingNumber))
    return 'has no valid routing number and account number';
  if (!/[1-9]/.test(bank.accountNumber))
    return "has no bank account's number. Only Treasury can fill an order for savings bonds";
  if (amount !== 0 && bank.entry !== 'credit')
    return 'has an amount, but its transaction code is for an entry that moves no money';
  if (amount === 0 && bank.entry !== 'prenote') {
    if (entryClass === 'PPD') return 'is for zero dollars, which a PPD entry may be only as a prenote';
    if (entryClass !== 'IAT' && addenda.length === 0) return 'is for zero dollars, and so needs remittance text';
  }
  const isFreeText = entryClass === 'CTX' && addenda.length > 0 && !INTERCHANGE.test(addenda[0] as string);
  return isFreeText ? 'has CTX addenda that are not an X12 or EDIFACT interchange. Use CCD for plain text' : undefined;
}

export function checkEntry(payment: Payment, { paymentType }: NachaSettings): void {
  const fault = faultOf(payment, entryClassOf(payment.schedule, paymentType));
  if (fault) throw new ConversionError(`The payment in record ${payment.record} ${fault}.`);
}

/** A payment's entry and its addenda. */
export function draftsOf(payment: Payment, settings: NachaSettings, conversion: Conversion): [Draft, Draft[]] {
  const { record, amount, schedule } = payment;
  const { warn } = conversion;
  const bank = payment.bank as BankAccount;
  const isRemittance = amount === 0 && bank.entry === 'credit';
  const code = transactionCode(isRemittance ? { ...bank, entry: 'remittance' } : bank);
  if (isRemittance)
    warn(convertRules.codeChanged, { record, message: `The amount is zero, so the transaction code became ${code}.` });
  const accountNumber = bank.accountNumber.replaceAll(' ', '');
  if (accountNumber !== bank.accountNumber.trim()) {
    warn(rules.accountClosedUp, { record, message: 'The blanks inside the account number were left out.' });
  }
  const { routingNumber } = bank;
  const entryClass = entryClassOf(schedule, settings.paymentType);
  const texts = addendaOf(payment);
  if (entryClass === 'IAT') {
    const addenda = iatAddenda(iatTermsOf(payment, texts, settings, conversion));
    return [[iatEntry, { transactionCode: code, routingNumber, accountNumber, amount }], addenda];
  }
  const values = {
    transactionCode: code,
    routingNumber,
    accountNumber,
    amount,
    identificationNumber: schedule.batchHeader ? payment.agencyAccount : payment.id,
    payeeName: payment.payee.name,
  };
  return [
    [entryClass === 'CTX' ? ctxEntry : entry, values],
    texts.map((information) => [addendum, { addendaType: 5, information }]),
  ];
}

/** Makes the function that names what a payment has and NACHA lacks. A column that is settled is not looked at again. */
export function restLeaver(fitter: Fitter): (payment: Payment) => void {
  const isSettled: boolean[] = [];
  return (payment) => {
    const cells = cellsOf(payment);
    let index = -1;
    for (const name in cells) {
      if (isSettled[++index] || !cells[name as keyof PaymentCells]) continue;
      if (payment.schedule.entryClass === 'IAT' && CARRIED_BY_IAT.test(name)) continue;
      const isOwnNumber =
        name === 'agency_account' && payment.schedule.batchHeader && payment.schedule.entryClass !== 'IAT';
      if (isOwnNumber) continue;
      if (!CARRIED.has(name)) fitter.leave(payment.record, name);
      isSettled[index] = true;
    }
    fitter.leaveUnmapped(payment.record, payment.unmapped);
  };
}
