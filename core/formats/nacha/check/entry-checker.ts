import { PaymentPrints } from '../../../claims/repeats/prints.js';
import type { Run } from '../../../format/format.js';
import { checkRouting, type RoutingDirectory } from '../../../format/routing/directory.js';
import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import type { Row } from '../../../layout/row.js';
import { PaymentCount } from '../../../payment/payment-count.js';
import { integerAt } from '../../../values/bytes.js';
import { dollars } from '../../../values/money.js';
import { advEntry, entry } from '../records/entries.js';
import { type TransactionCode, transactionCodeAt } from '../records/transaction-codes.js';
import { rules } from '../rules.js';
import { AddendaChecker } from './addenda-checker.js';
import type { Batch } from './batch.js';
import { checkCode } from './codes.js';
import { MICRO_ENTRIES } from './descriptions.js';

const { routingNumber, traceNumber } = entry.fields;
const BANK_DIGITS = 8;
const MOST_MICRO_CENTS = 99;

/** The edits of an entry against its batch and the entry before. Every entry passes here, so it makes no object. */
export class EntryChecker {
  /** The open entry is a return or a change. */
  isAnswer = false;
  /** The entries that have had no finding that would return them. */
  readonly valid = new PaymentCount();
  readonly prints: PaymentPrints | undefined;
  private readonly addenda: AddendaChecker;
  private openCents = 0;
  /** For each transaction code, the batch in which it was last found to be in order. */
  private readonly suitsBatch = new Uint32Array(100);
  private batchRecord = 0;
  private lastSequence = -1;
  private lastRecord = 0;
  private layout: RecordLayout = entry;
  private amount: Field = entry.fields.amount;

  constructor(
    private readonly run: Run,
    private readonly directory: RoutingDirectory | undefined,
  ) {
    this.addenda = new AddendaChecker(run);
    this.prints = run.wantsPrints ? new PaymentPrints() : undefined;
  }

  /** The record of the entry that addenda would belong to, or 0. */
  get openRecord(): number {
    return this.addenda.record;
  }

  entry(row: Row, batch: Batch): void {
    const { bytes, offset, layout } = row;
    this.close();
    if (layout !== this.layout) [this.layout, this.amount] = [layout, layout.fields.amount as Field];
    const code = row.damaged ? undefined : transactionCodeAt(bytes, offset);
    const bank = row.damaged
      ? -1
      : integerAt(bytes, offset + routingNumber.from, offset + routingNumber.from + BANK_DIGITS);
    const cents = code ? row.integer(this.amount) : -1;
    batch.sums.add(bank, cents, code?.isDebit === true);
    this.isAnswer = code?.purpose === 'return';
    if (this.directory) checkRouting(this.directory, rules.routingDirectory, row, routingNumber);
    const sequence = layout === advEntry || row.damaged ? -1 : this.checkTrace(row, batch);
    // What else is asked of an entry goes by its code, so one whose code is wrong is asked nothing more.
    const suits = code !== undefined && this.suits(row, batch, code);
    if (suits && cents >= 0) this.checkAmount(row, batch, code, cents);
    if (this.prints && code?.purpose === 'live' && !code.isDebit && !batch.header?.undoes) {
      this.prints.addRecord(row, 'account', routingNumber, layout.fields.accountNumber as Field, cents);
    }
    this.openCents = cents;
    this.addenda.open(row, batch, suits ? code : undefined, sequence);
  }

  addendum(row: Row, batch: Batch): void {
    this.addenda.addendum(row, batch);
  }

  close(): void {
    const { record } = this.addenda;
    this.addenda.close();
    if (record !== 0 && !this.run.findings.invalidItems.has(record)) this.valid.add(this.openCents);
  }

  /** What follows the open entry cannot be read, so nothing can be said of its addenda. */
  abandon(): void {
    this.addenda.abandon();
  }

  private suits(row: Row, batch: Batch, code: TransactionCode): boolean {
    if (this.suitsBatch[code.code] === batch.record) return true;
    if (!batch.header) return false;
    const verdict = checkCode(row, batch.header, code, batch.record);
    if (verdict === 'unsuited') return false;
    if (verdict === 'good') this.suitsBatch[code.code] = batch.record;
    if (code.purpose === 'return') {
      batch.admitReturn(row);
      return true;
    }
    batch.admit(row, 'forward');
    if (code.isDebit) batch.hasForwardDebit = true;
    else batch.hasForwardCredit = true;
    return true;
  }

  /** Returns the trace number's last seven digits, or -1 if it has had a finding. */
  private checkTrace(row: Row, { header, record }: Batch): number {
    if (row.failed(traceNumber)) return -1;
    const from = row.offset + traceNumber.from;
    const sequence = integerAt(row.bytes, from + BANK_DIGITS, row.offset + traceNumber.to);
    if (header && header.bank >= 0 && integerAt(row.bytes, from, from + BANK_DIGITS) !== header.bank) {
      const bank = String(header.bank).padStart(BANK_DIGITS, '0');
      const message = `Trace number ${row.show(traceNumber)} does not start with ${bank}, the batch's originating bank.`;
      row.report(rules.traceNumber, traceNumber, message);
      return -1;
    }
    if (header && record === this.batchRecord && sequence <= this.lastSequence) {
      const relation = sequence === this.lastSequence ? 'the same as' : 'lower than';
      row.report(
        rules.traceOrder,
        traceNumber,
        `Trace number ${row.show(traceNumber)} is ${relation} that of record ${this.lastRecord}.`,
      );
    }
    this.batchRecord = record;
    this.lastSequence = sequence;
    this.lastRecord = row.number;
    return sequence;
  }

  private checkAmount(
    row: Row,
    { entryClass, header }: Batch,
    { purpose, code, isDebit }: TransactionCode,
    cents: number,
  ): void {
    const { amount } = this;
    const { id } = entryClass;
    if (!entryClass.movesMoney || purpose === 'prenote' || purpose === 'zero-dollar') {
      if (cents === 0) return;
      const what = entryClass.movesMoney
        ? `transaction code ${code} is for a ${purpose} entry, which`
        : `an entry of class ${id}`;
      row.report(rules.amountNotZero, amount, `The amount is ${dollars(cents)}, but ${what} moves no money.`);
    } else if (purpose !== 'live') return;
    else if (cents === 0) {
      row.report(rules.zeroAmount, amount, `The amount is zero, but transaction code ${code} moves money.`);
    } else if (cents > entryClass.mostCents) {
      const rule = id === 'RCK' || id === 'XCK' ? rules.smallCheckLimit : rules.checkLimit;
      row.report(
        rule,
        amount,
        `The amount is ${dollars(cents)}; class ${id} allows ${dollars(entryClass.mostCents)} at most.`,
      );
    } else if (header?.timing && cents > header.timing.sameDayLimit) {
      const message = `This entry of ${dollars(cents)} is dated for the day it is sent, and the same-day limit is ${dollars(header.timing.sameDayLimit)}.`;
      row.report(rules.sameDayLimit, amount, message);
    } else if (header?.isMicro && !isDebit && cents > MOST_MICRO_CENTS) {
      row.report(
        rules.description,
        amount,
        `A credit described as ${MICRO_ENTRIES} must be under $1.00; this one is ${dollars(cents)}.`,
      );
    }
  }
}
