import type { PaymentPrints } from '../../../claims/repeats/prints.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { looseIntegerAt } from '../../../values/bytes.js';
import { KeyTable } from '../../../values/key-table.js';
import { dollars } from '../../../values/money.js';
import type { Terms } from '../records/field-checks.js';
import { achPayment, checkPayment } from '../records/records.js';
import type { SprRules } from '../rules.js';

const { amount: amountField, routingNumber, countryCode, transactionCode, paymentId } = achPayment.fields;
const SAME_DAY_LIMIT = 100_000_000;

/** The cents of an ACH or check payment as PAM reads them, or -1. */
export function amountOf(row: Row): number {
  return looseIntegerAt(row.bytes, row.offset + amountField.from, row.offset + amountField.to);
}

export function addPrint(prints: PaymentPrints, row: Row, isCheck: boolean, amount: number): void {
  if (isCheck) prints.addRecord(row, 'check', checkPayment.fields.payeeName, checkPayment.fields.addressLine1, amount);
  else prints.addRecord(row, 'account', routingNumber, achPayment.fields.accountNumber, amount);
}

/** The edits of a payment record that look beyond one field: at its other fields, or at the payments before it. */
export class PaymentChecker {
  sameDay = false;
  private readonly ids = new KeyTable(paymentId.to - paymentId.from);
  private lastSortKey = -1;
  private lastSorted = 0;
  private firstPrenote = 0;
  private firstWithMoney = 0;

  constructor(private readonly rules: SprRules) {}

  startSchedule(): void {
    this.ids.clear();
    this.lastSortKey = -1;
    this.firstPrenote = this.firstWithMoney = 0;
  }

  checkId(row: Row, id: Field): void {
    if (row.failed(id)) return;
    const earlier = this.ids.add(row.bytes, row.offset + id.from, row.offset + id.to, row.number);
    if (earlier === 0) return;
    const rule = this.rules.duplicatePaymentId;
    if (!row.findings.wantsDetail(rule)) row.findings.count(rule);
    else row.report(rule, id, `Payment id "${row.show(id)}" is also that of record ${earlier}.`);
  }

  checkOffset(row: Row, offsetAmount: Field, amount: number): void {
    const eligible = row.integer(offsetAmount);
    if (amount < 0 || eligible <= amount || row.failed(amountField)) return;
    const message = `${dollars(eligible)} is eligible for offset, but the payment is for ${dollars(amount)}.`;
    row.report(this.rules.offsetExceedsPayment, offsetAmount, message);
  }

  checkAch(row: Row, terms: Terms, amount: number): void {
    if (row.damaged) return;
    this.checkOrder(row, terms.entryClass === 'IDD');
    if (amount < 0) return;
    this.checkAmountAgainstCode(row, terms.entryClass, amount);
    if (this.sameDay && amount > SAME_DAY_LIMIT) {
      row.report(
        this.rules.sameDayAmount,
        amountField,
        `${dollars(amount)} is over the same-day limit of $1,000,000.00.`,
      );
    }
  }

  /** IDD payments go by country first. */
  private checkOrder(row: Row, byCountry: boolean): void {
    if (row.failed(routingNumber) || (byCountry && row.failed(countryCode))) {
      row.findings.notChecked(
        this.rules.sortOrder,
        'a valid routing number on each payment; those without one were passed over',
      );
      return;
    }
    const country = byCountry ? row.bytes.readUInt16BE(row.offset + countryCode.from) : 0;
    const key = country * 1e9 + row.integer(routingNumber);
    if (key < this.lastSortKey) {
      const [subject, order] = byCountry
        ? ['This payment', 'by country code and routing number ']
        : [`Routing number ${row.show(routingNumber)}`, ''];
      row.report(
        this.rules.sortOrder,
        routingNumber,
        `${subject} sorts ${order}before that of record ${this.lastSorted}.`,
      );
    }
    this.lastSortKey = key;
    this.lastSorted = row.number;
  }

  private checkAmountAgainstCode(row: Row, entryClass: string, amount: number): void {
    const { rules } = this;
    const code = row.integer(transactionCode);
    const isPrenote = code === 23 || code === 33 || code === 43 || code === 53;
    if (isPrenote && amount > 0) {
      row.report(
        rules.prenoteAmount,
        amountField,
        `Transaction code ${code} is a prenote, but the amount is ${dollars(amount)}.`,
      );
    } else if (isPrenote) {
      if (this.firstPrenote === 0 && this.firstWithMoney !== 0) {
        row.report(
          rules.prenoteAmount,
          transactionCode,
          `This prenote shares its schedule with a payment of money, in record ${this.firstWithMoney}.`,
        );
      }
      this.firstPrenote ||= row.number;
    } else if (amount === 0) {
      if (entryClass !== 'CTX' && entryClass !== '') {
        row.report(rules.zeroAmount, amountField, 'The amount is zero, but the transaction code is not a prenote.');
      }
    } else {
      if (this.firstWithMoney === 0 && this.firstPrenote !== 0) {
        row.report(
          rules.prenoteAmount,
          amountField,
          `This payment of ${dollars(amount)} shares its schedule with a prenote, in record ${this.firstPrenote}.`,
        );
      }
      this.firstWithMoney ||= row.number;
      if ((code === 24 || code === 34) && !row.failed(transactionCode)) {
        const rule = entryClass === 'CTX' ? rules.remittanceAmount : rules.remittanceCode;
        row.report(
          rule,
          amountField,
          `Transaction code ${code} is a zero-dollar credit, but the amount is ${dollars(amount)}.`,
        );
      }
    }
  }
}
