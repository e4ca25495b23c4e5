import { type Makeup, NO_CHECKS } from '../../../claims/makeup.js';
import type { PaymentTotals } from '../../../findings/report.js';
import type { Place, Rule } from '../../../findings/rule.js';
import type { Run } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { tasBetcKey } from '../../../payment/payment.js';
import { daysBetween } from '../../../values/dates.js';
import { decimal, dollars, grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';
import { dateOf, type Terms, validNumber, validText } from '../records/field-checks.js';
import { MOST_DAYS_AHEAD } from '../records/payment-types.js';
import { symbolsOf } from '../records/records.js';
import { summaryControl, summaryRemarks, summaryTotals } from '../records/summary.js';
import { MOST_PER_SCHEDULE, readSlots } from '../records/tas.js';
import type { SpsVersion } from '../records/versions.js';
import type { TasChecker } from './tas-checker.js';

const totals = summaryTotals.fields;
const control = summaryControl.fields;

type Show = (value: number) => string;

/** The edits across the records of a summary. */
export class SummaryChecker {
  /** As record 04 has them; undefined when they cannot be read. */
  count: number | undefined;
  amount: number | undefined;
  private amountAt: Place = {};
  /** The amounts of 04 and 09. If they differ that has had its finding, and a sum may match either. */
  private readonly amounts: bigint[] = [];
  private symbolSum: bigint | undefined = 0n;
  /** What the TAS-BETCs of records 11 and 12 should add up to. */
  private parts: Readonly<Record<string, number>> = {};
  /** As record 09 has them, in a mixed summary. */
  private mixedChecks: PaymentTotals | undefined;
  /** Set when the no-check total is more than zero. */
  private noCheckTotal: { readonly cents: number; readonly place: Place } | undefined;
  private readonly tasTotals = new Map<string, bigint>();

  constructor(
    private readonly run: Run,
    private readonly version: SpsVersion,
    private readonly terms: Terms,
    private readonly tas: TasChecker,
  ) {}

  totals(row: Row): void {
    this.terms.summaryCodes = validText(row, totals.summaryCodes) ?? '';
    this.count = validNumber(row, totals.paymentCount);
    this.amount = validNumber(row, totals.totalAmount);
    this.amountAt = row.place(totals.totalAmount);
    if (this.amount !== undefined) this.amounts.push(BigInt(this.amount));
    if (!this.version.isOld) this.checkDateWindow(row);
    this.symbols(row);
    row.findings.notChecked(this.version.rules.knownControlNumber, "the financial center's list of control numbers");
  }

  /** Record 05. */
  remarks(row: Row): void {
    this.symbols(row);
    const { noCheckTotal } = summaryRemarks.fields;
    const cents = validNumber(row, noCheckTotal);
    if (cents) this.noCheckTotal = { cents, place: row.place(noCheckTotal) };
  }

  private symbols(row: Row): void {
    for (const { symbol, total } of symbolsOf(row.layout)) {
      const amount = row.failed(symbol) ? undefined : validNumber(row, total);
      this.symbolSum =
        amount === undefined || this.symbolSum === undefined ? undefined : this.symbolSum + BigInt(amount);
    }
  }

  control(row: Row): void {
    const count = this.repeated(row, control.paymentCount, this.count, 'count', grouped);
    const amount = this.repeated(row, control.totalAmount, this.amount, 'amount', dollars);
    if (amount !== undefined && this.amount !== undefined) this.amounts.push(BigInt(amount));
    if (!this.hasMixedParts(row)) return;
    const counts = this.mixedParts(row, control.checkCount, control.achCount, [this.count, count], grouped);
    const parts = this.mixedParts(row, control.checkAmount, control.achAmount, [this.amount, amount], dollars);
    if (parts) this.parts = { 11: parts[0], 12: parts[1] };
    if (counts && parts) this.mixedChecks = { items: counts[0], amount: decimal(parts[0]) };
  }

  /** False when the record is of the wrong type for this summary. */
  admitTas(row: Row): boolean {
    const { summaryCodes, isReporter } = this.terms;
    for (const tas of this.tasTotals.size > MOST_PER_SCHEDULE * 2 ? [] : readSlots(row)) {
      const key = tasBetcKey(tas);
      this.tasTotals.set(key, (this.tasTotals.get(key) ?? 0n) + BigInt(tas.amount));
    }
    const isMixed = summaryCodes.endsWith('M');
    if (!isReporter || summaryCodes === '' || isMixed === (row.layout.code !== '10')) return true;
    const message = `Record ${row.layout.code} is not for this summary, which is ${isMixed ? '' : 'not '}mixed (${summaryCodes}).`;
    if (!row.damaged) row.report(this.version.rules.tasRecordType, undefined, message);
    return false;
  }

  /** The amounts by `tasBetcKey`, checks and ACH together. */
  get tasBetc(): Record<string, string> {
    return Object.fromEntries([...this.tasTotals].map(([key, amount]) => [key, decimal(amount)]));
  }

  /** Undefined where a fault leaves it open. */
  get makeup(): Makeup | undefined {
    const [codes, method] = this.terms.summaryCodes;
    const all = { items: this.count ?? 0, amount: decimal(this.amount ?? 0) };
    const checks = method === 'M' ? this.mixedChecks : method === 'C' ? all : NO_CHECKS;
    return codes && checks ? { version: 1, codes, checks } : undefined;
  }

  end(records: number): void {
    this.checkNoCheckTotal();
    const { rules } = this.version;
    const { summaryCodes, isReporter } = this.terms;
    const add = (rule: Rule, what: string, sum: bigint | undefined, amounts: readonly bigint[]): void => {
      const [amount] = amounts;
      if (sum === undefined || amount === undefined || amounts.includes(sum)) return;
      const message = `The ${what} add up to ${dollars(sum)}, but the summary certifies ${dollars(amount)} for them.`;
      this.run.findings.add(rule, { ...this.amountAt, message });
    };
    if (!isReporter) add(rules.symbolTotals, 'totals of the account symbols', this.symbolSum, this.amounts);
    else if (summaryCodes !== '') {
      for (const code of summaryCodes.endsWith('M') ? ['11', '12'] : ['10']) {
        const part = this.parts[code];
        const amounts = code === '10' ? this.amounts : part === undefined ? [] : [BigInt(part)];
        const sum = this.tas.closeSet(code, records)?.total;
        add(rules.tasScheduleTotal, `TAS-BETC amounts of record type ${code}`, sum, amounts);
      }
    }
  }

  private checkNoCheckTotal(): void {
    const { noCheckTotal, terms } = this;
    const hasNoChecks = terms.summaryCodes.endsWith('E') || this.mixedChecks?.items === 0;
    if (!noCheckTotal || !hasNoChecks) return;
    const message = `The no-check total is ${dollars(noCheckTotal.cents)}, but it must be zeros: the summary (${terms.summaryCodes}) certifies no checks.`;
    this.run.findings.add(this.version.rules.noCheckTotal, { ...noCheckTotal.place, message });
  }

  private checkDateWindow(row: Row): void {
    const date = dateOf(validText(row, totals.paymentDate) ?? '');
    const { today } = this.run;
    const days = date ? daysBetween(today, date) : 0;
    if (days >= 0 && days <= MOST_DAYS_AHEAD) return;
    const when = days < 0 ? 'before' : `${counted(days, 'day')} after`;
    const limit = days < 0 ? '' : `; the limit is ${MOST_DAYS_AHEAD}`;
    row.report(
      this.version.rules.dateWindow,
      totals.paymentDate,
      `Payment date ${date} is ${when} today, ${today}${limit}.`,
    );
  }

  private repeated(row: Row, field: Field, first: number | undefined, noun: string, show: Show): number | undefined {
    const value = validNumber(row, field);
    if (value !== undefined && first !== undefined && value !== first) {
      const message = `The control record's ${noun} is ${show(value)}, but that of record type 04 is ${show(first)}.`;
      row.report(this.version.rules.controlTotals, field, message);
    }
    return value;
  }

  /** All four are filled in for a mixed summary, and none for any other. */
  private hasMixedParts(row: Row): boolean {
    const { summaryCodes } = this.terms;
    const isMixed = summaryCodes.endsWith('M');
    const parts = [control.checkCount, control.checkAmount, control.achCount, control.achAmount];
    const wrong = summaryCodes === '' ? undefined : parts.find((part) => row.isBlank(part) === isMixed);
    if (wrong && !row.failed(wrong)) {
      const demand = isMixed ? 'mixed, so it must give' : 'not mixed, so it must leave blank';
      const message = `The summary (${summaryCodes}) is ${demand} the counts and amounts of checks and of EFTs.`;
      row.report(this.version.rules.mixedTotals, wrong, message);
    }
    return isMixed;
  }

  /** Gives the checks' and the EFTs' part, if they add up to the whole. */
  private mixedParts(
    row: Row,
    checks: Field,
    efts: Field,
    wholes: readonly (number | undefined)[],
    show: Show,
  ): [number, number] | undefined {
    const [first, second, [whole]] = [validNumber(row, checks), validNumber(row, efts), wholes];
    if (first === undefined || second === undefined || whole === undefined) return undefined;
    if (wholes.includes(first + second)) return [first, second];
    const message = `Checks (${show(first)}) and EFTs (${show(second)}) add up to ${show(first + second)}, not to the schedule's ${show(whole)}.`;
    row.report(this.version.rules.mixedTotals, checks, message);
    return undefined;
  }
}
