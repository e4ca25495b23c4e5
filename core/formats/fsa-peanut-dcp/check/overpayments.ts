import { dollars } from '../../../values/money.js';
import { listed } from '../../../values/words.js';
import { sumOf } from '../../farm-kit/arithmetic.js';
import type { Overpayment, PastPayment } from '../../farm-kit/history/history.js';
import { paymentInWords } from '../../farm-kit/outcome.js';
import type { Basis } from '../program.js';
import { rules } from '../rules.js';
import { grossOf } from './entries.js';
import { isAfter } from './rates.js';
import type { WorkedHolding } from './worked-holding.js';

/**
 * What one producer owes, as one balance for each county. Only a rise is reported as something to collect. A later
 * cycle deducts whatever has not been refunded, and says that it must no longer be collected.
 */
export class Overpayments {
  private readonly owed = new Map<string | undefined, number>();
  /** What an earlier cycle of this sheet found overpaid, and left for a later one to settle. */
  private readonly carried = new Map<string, number>();
  /** What earlier uploads reported, and this one finds still owed. */
  stillOwed = 0;

  constructor(private readonly onRecord: readonly Overpayment<Basis>[]) {
    for (const { payable, owed } of onRecord) this.owed.set(payable.county, owed);
  }

  /** The limit is for all counties, so what lies beyond it is collected in only one. */
  outside(county: string): number {
    return sumOf([...this.owed], ([other, cents]) => (other === county ? 0 : cents));
  }

  private recordFor({ holding }: WorkedHolding): Overpayment<Basis> | undefined {
    return this.onRecord.find(({ payable }) => payable.county === holding.county);
  }

  /** A later cycle has struck the balance already, so this one's shortfall is out of date. */
  isStruckLater(worked: WorkedHolding): boolean {
    const cycle = this.recordFor(worked)?.payable.basis.cycle;
    return cycle !== undefined && isAfter(cycle, worked.holding.cycle);
  }

  carry({ holding }: WorkedHolding, cents: number): void {
    this.carried.set(holding.county, cents);
  }

  /** What earlier cycles paid beyond what this sheet's figures earn, though no upload has reported it. */
  private unreported(worked: WorkedHolding): number {
    const { account, holding } = worked;
    if (account.paymentsFor(holding).length > 0) return 0;
    const shortfalls = account.paymentsOn(holding).map(({ payable: { basis } }) => {
      if (!isAfter(holding.cycle, basis.cycle)) return 0;
      return account.paidFor({ ...holding, cycle: basis.cycle }) - grossOf(worked.earningsAt(basis.cycle));
    });
    return Math.max(0, this.carried.get(holding.county) ?? 0, ...shortfalls);
  }

  /** Makes `owed` the county's balance, and reports the change. `unrecorded` is what only the sheet says was paid. */
  strike(worked: WorkedHolding, owed: number, unrecorded: number): void {
    const { holding, books, subject, earnings } = worked;
    const record = this.recordFor(worked);
    const before = this.owed.get(holding.county) ?? 0;
    const id = record?.id ?? (owed > 0 ? books.newId() : '');
    const name = books.run.journal ? ` ${id}` : '';
    this.owed.set(holding.county, owed);
    let remark = 'to collect';
    if (owed > before) this.reportRise(worked, owed, before, name);
    else if (owed < before) {
      const isLater = record && isAfter(holding.cycle, record.payable.basis.cycle);
      remark = `${dollars(before - owed)} ${isLater ? `deducted from the ${subject.period}` : 'settled by a corrected worksheet'}`;
      const left = owed > 0 ? `${dollars(owed)} is still owed` : 'nothing more is owed';
      worked.report(
        rules.overpaymentSettled,
        `has ${dollars(before - owed)} of overpayment${name} ${isLater ? 'deducted from it' : 'settled by its new figures'}, so ${left}`,
      );
    } else if (owed > 0) {
      worked.report(
        rules.overpayment,
        `still shows overpayment${name} of ${dollars(owed)}, which was reported on ${record?.date} and is not to be collected twice`,
      );
    } else {
      const deducted = this.unreported(worked);
      if (deducted > 0)
        worked.report(
          rules.overpaymentSettled,
          `has ${dollars(deducted)} deducted from it, which an earlier cycle overpaid`,
        );
    }
    this.carried.delete(holding.county);
    this.stillOwed += Math.min(owed, before);
    if (owed > 0 && owed <= before)
      books.unpaid(subject, 'nothing-due', `overpayment${name} of ${dollars(owed)} was reported before`, 0);
    if (owed === before) return;
    const about = { county: holding.county, farms: [...holding.farms], period: subject.period };
    const overpayment = {
      id,
      producer: subject.producer,
      ...about,
      basis: { cycle: holding.cycle, earnings },
      owed,
      unrecorded,
      remark,
    };
    books.events.push({ type: 'overpaid', overpayment });
  }

  private reportRise(worked: WorkedHolding, owed: number, before: number, name: string): void {
    const payments = worked.account.paymentsOn(worked.holding);
    const unsent: PastPayment | undefined = payments.find(({ state }) => state !== 'sent');
    const after = payments.length > 0 ? `, after ${listed(payments.map(paymentInWords), 'and')}` : '';
    const amount =
      before > 0
        ? `a further ${dollars(owed - before)} to collect, so that ${dollars(owed)} is owed`
        : `${dollars(owed)} to collect`;
    const fix =
      unsent &&
      `If payment ${unsent.id} has not gone out, cancel it with "fedfile history cancel" and upload the sheet again. Otherwise: ${rules.overpayment.fix}`;
    worked.report(rules.overpayment, `shows an overpayment${name && ` (${name.trim()})`} of ${amount}${after}`, fix);
    worked.books.unpaid(worked.subject, 'overpaid', 'an overpayment to collect', owed - before);
  }
}
