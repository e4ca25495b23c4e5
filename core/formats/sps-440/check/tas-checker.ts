import type { Findings } from '../../../findings/findings.js';
import type { Place } from '../../../findings/rule.js';
import type { Row } from '../../../layout/row.js';
import { dollars } from '../../../values/money.js';
import { MOST_PER_SCHEDULE } from '../records/tas.js';
import { rules } from '../rules.js';
import { checkNumber, type Payments } from './order.js';
import type { Reporter } from './reporter.js';
import { type TasEntry, TasSet, tasName } from './tas-set.js';

/** A GWA reporter's TAS-BETCs: each payment's against its amount, and the schedule's against the payments'. */
export class TasChecker {
  /** The schedule's, by record type. */
  private readonly sets = new Map<string, TasSet>();
  private ofPayment: TasSet | undefined;
  private readonly paid = new Map<string, TasEntry>();
  /** Those of payments that have had a finding. */
  private readonly doubtful = new Set<string>();
  private lost = false;

  constructor(
    private readonly findings: Findings,
    private readonly reporter: Reporter,
  ) {}

  paymentRecord(row: Row): void {
    this.ofPayment ??= new TasSet();
    this.ofPayment.add(row);
  }

  /** Without `payments` when their number is in doubt. */
  scheduleRecord(row: Row, payments: Payments | undefined): void {
    const set = this.sets.get(row.layout.code) ?? new TasSet();
    this.sets.set(row.layout.code, set);
    set.add(row);
    if (!payments) return;
    const { count, last } = set.sequence;
    const isRight = (stated: number): boolean => payments.isLast(stated - count) || payments.isLast(stated - last);
    checkNumber(row, rules.recordNumber, payments.count + count, isRight);
  }

  /** `isWhole` is false when a record of the payment could not be read or was out of place. */
  closePayment(amountAt: Place, amount: number | undefined, isWhole: boolean): void {
    const set = this.ofPayment;
    this.ofPayment = undefined;
    if (isWhole) set?.close(this.findings);
    if (!set && isWhole && !this.reporter.lacksAllTas) {
      const message = "The payment has no TAS-BETC record (07), which a GWA reporter's payment needs.";
      this.findings.add(rules.tasMissing, { record: amountAt.record, message });
    }
    if (!set || set.lost || !isWhole || this.paid.size > MOST_PER_SCHEDULE * 2) {
      this.lost = true;
      return;
    }
    const isBalanced = amount === undefined || set.total === BigInt(amount);
    if (!isBalanced) {
      const message = `The payment is for ${dollars(amount)}, but its TAS-BETC amounts add up to ${dollars(set.total)}.`;
      this.findings.add(rules.tasPaymentTotal, { ...amountAt, message });
    }
    for (const [key, entry] of set.entries) {
      const known = this.paid.get(key);
      if (known) known.amount += entry.amount;
      else this.paid.set(key, entry);
      if (!isBalanced) this.doubtful.add(key);
    }
  }

  /** Gives the schedule's set of this record type, which must be there, if its amounts can be relied on. */
  closeSet(code: string, records: number): TasSet | undefined {
    const set = this.sets.get(code);
    set?.close(this.findings);
    if (!set && !this.reporter.lacksAllTas) {
      const message = `The schedule has no TAS-BETC record ${code}, which a GWA reporter's schedule needs.`;
      this.findings.add(rules.tasMissing, { record: records, message });
    }
    return set?.lost ? undefined : set;
  }

  /** Record 10 of a schedule that has its payments in it. */
  checkAgainstPayments(records: number): void {
    const set = this.closeSet('10', records);
    if (!set) return;
    const unlisted = [...this.paid].filter(([key]) => !set.entries.has(key));
    for (const [key, { place }] of unlisted) {
      const message = `TAS-BETC ${tasName(key)} is not among the schedule's, in record type 10.`;
      this.findings.add(rules.tasScheduleTotal, { ...place, message });
    }
    // One mistyped TAS-BETC would also upset the total of the one that was meant.
    if (this.lost || unlisted.length > 0) return;
    for (const [key, { amount, place }] of set.entries) {
      const paid = this.paid.get(key)?.amount ?? 0n;
      if (paid === amount || this.doubtful.has(key)) continue;
      const message = `TAS-BETC ${tasName(key)} has ${dollars(amount)} for the schedule, but ${dollars(paid)} in its payments.`;
      this.findings.add(rules.tasScheduleTotal, { ...place, message });
    }
  }
}
