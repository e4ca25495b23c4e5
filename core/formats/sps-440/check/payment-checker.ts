import type { Findings } from '../../../findings/findings.js';
import type { Place } from '../../../findings/rule.js';
import { checkRouting, NEEDS_DIRECTORY, type RoutingDirectory } from '../../../format/routing/directory.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { dollars, Sum } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import { type Terms, validNumber, validText } from '../records/field-checks.js';
import { MOST_ACCOUNT_SYMBOLS, MOST_PAYMENTS } from '../records/payment-types.js';
import { symbolsOf } from '../records/records.js';
import type { SpsRules } from '../rules.js';
import { CheckLines } from './check-lines.js';
import { checkNumber, Numbering } from './order.js';
import type { TasChecker } from './tas-checker.js';

interface OpenPayment {
  readonly amount: number | undefined;
  readonly amountAt: Place;
  readonly lines: CheckLines | undefined;
  /** False once a record of it could not be read or was out of place. */
  isWhole: boolean;
}

/** The edits across the payments of a check, ACH or same-day schedule. */
export class PaymentChecker {
  readonly numbers = new Numbering();
  readonly sum = new Sum();
  /** Each account symbol's total, in order of first use. */
  private readonly symbols = new Map<string, number>();
  private open: OpenPayment | undefined;
  /** Each has had its finding, so the control record is not held to it. */
  private readonly lost = { count: false, amount: false, symbols: false };
  private mayHaveSkipped = false;

  constructor(
    private readonly rules: SpsRules,
    private readonly terms: Terms,
    private readonly tas: TasChecker,
    private readonly findings: Findings,
    private readonly routing: RoutingDirectory | undefined,
  ) {}

  payment(row: Row): void {
    // A stray record just before the first payment may be one of its own.
    const isWhole = !row.damaged && (this.open !== undefined || !this.mayHaveSkipped);
    const { fields } = row.layout;
    // A repeated record parts the first copy from its stub and TAS-BETCs.
    if (this.open && row.integer(fields.paymentNumber as Field) === this.numbers.last) this.open.isWhole = false;
    this.close();
    const amountField = fields.amount as Field;
    const amount = validNumber(row, amountField);
    this.checkSequence(row, fields.paymentNumber as Field);
    if (!row.damaged) this.sum.add(Math.max(0, row.integer(amountField)));
    if (amount === undefined) this.lost.amount = true;
    if (fields.accountSymbol && !this.terms.isReporter) this.addSymbol(row, fields.accountSymbol, amount ?? 0);
    const lines = fields.enclosureCode && new CheckLines(row, this.rules);
    this.open = { amount, amountAt: row.place(amountField), lines, isWhole };
    this.checkAgainstLists(row);
  }

  /** A stub or TAS-BETC record of the open payment. */
  child(row: Row): void {
    const { open, numbers } = this;
    if (row.damaged && open) open.isWhole = false;
    if (!open?.isWhole) return;
    if (!checkNumber(row, this.rules.paymentNumber, numbers.last, (stated) => numbers.isLast(stated))) this.disturb();
    else if (row.layout.code === '07') this.tas.paymentRecord(row);
    else open.lines?.stub(row);
  }

  /** For a record that could have been a payment, or a part of one. */
  disturb(): void {
    if (this.open) this.open.isWhole = false;
    this.lost.count = this.lost.amount = this.mayHaveSkipped = true;
  }

  close(): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    if (open.isWhole) open.lines?.close(this.findings);
    if (this.terms.isReporter) this.tas.closePayment(open.amountAt, open.amount, open.isWhole);
  }

  /** The payments' numbers, unless one may have been lost or repeated. */
  get reliableNumbers(): Numbering | undefined {
    return this.lost.count ? undefined : this.numbers;
  }

  /** Version 4's record 09. */
  control(row: Row): void {
    const { numbers, rules, lost } = this;
    const [countField, amountField] = [row.layout.fields.paymentCount, row.layout.fields.totalAmount] as [Field, Field];
    if (lost.count) return;
    checkNumber(row, rules.recordNumber, numbers.count + 1, (stated) => numbers.isLast(stated - 1));
    const [count, amount] = [validNumber(row, countField), validNumber(row, amountField)];
    if (count !== undefined && count !== numbers.count) {
      const message = `The control record counts ${counted(count, 'payment')}, but the schedule has ${numbers.count}.`;
      row.report(rules.controlTotals, countField, message);
    }
    if (lost.amount) return;
    const isUnbalanced = amount !== undefined && BigInt(amount) !== this.sum.total;
    if (isUnbalanced) {
      const message = `The control record's amount is ${dollars(amount)}, but the payments add up to ${dollars(this.sum.total)}.`;
      row.report(rules.controlTotals, amountField, message);
    } else if (!lost.symbols) this.checkSymbolTotals(row);
  }

  private checkSequence(row: Row, field: Field): void {
    const { numbers, rules } = this;
    const isInStep = numbers.next(row.failed(field) ? undefined : row.integer(field));
    if (!isInStep && !this.mayHaveSkipped) {
      checkNumber(row, rules.paymentNumber, numbers.count, () => false);
      this.lost.count = true;
    }
    this.mayHaveSkipped = false;
    if (numbers.count === MOST_PAYMENTS + 1) {
      row.report(
        rules.paymentLimit,
        undefined,
        `This is payment ${numbers.count}; a schedule has at most ${MOST_PAYMENTS}.`,
      );
    }
  }

  private addSymbol(row: Row, field: Field, amount: number): void {
    const { symbols } = this;
    const symbol = validText(row, field);
    if (symbol === undefined) this.lost.symbols = true;
    if (symbol === undefined || symbols.size > MOST_ACCOUNT_SYMBOLS) return;
    symbols.set(symbol, (symbols.get(symbol) ?? 0) + amount);
    if (symbols.size <= MOST_ACCOUNT_SYMBOLS) return;
    row.report(this.rules.symbolLimit, field, `Account symbol ${row.show(field)} is the schedule's eleventh.`);
    this.lost.symbols = true;
  }

  private checkSymbolTotals(row: Row): void {
    const used = [...this.symbols];
    for (const [index, { symbol, total }] of symbolsOf(row.layout).entries()) {
      const [expected = '', amount = 0] = used[index] ?? [];
      if (row.failed(symbol) || row.failed(total)) return;
      if (row.text(symbol) !== expected) {
        const message = `${symbol.label} must be ${expected || 'blank'}, by the order in which the payments first use them.`;
        row.report(this.rules.symbolTotals, symbol, message);
        return;
      }
      if (expected === '' && row.integer(total) !== 0) {
        const message = `${total.label} must be zeros, like the total of every account symbol that is not used.`;
        row.report(this.rules.symbolTotals, total, message);
        return;
      }
      if (row.integer(total) !== amount) {
        const message = `${total.label} must be ${dollars(amount)}, the sum of the payments with that symbol.`;
        row.report(this.rules.symbolTotals, total, message);
      }
    }
  }

  private checkAgainstLists(row: Row): void {
    const { rules, findings } = this;
    const { routingNumber, paymentIdLine } = row.layout.fields;
    findings.notChecked(rules.knownPayeeId, "the agency's own records of its payees");
    if (routingNumber) {
      if (this.terms.paymentType === 'D')
        findings.notChecked(rules.routingDirectory, "the Federal Reserve's directory of banks that take wires");
      else if (this.routing) checkRouting(this.routing, rules.routingDirectory, row, routingNumber);
      else findings.notChecked(rules.routingDirectory, NEEDS_DIRECTORY);
    }
    if (paymentIdLine && !row.isBlank(paymentIdLine)) {
      findings.notChecked(rules.addendumFormat, 'the ACH Addendum Record Users Guide');
    }
  }
}
