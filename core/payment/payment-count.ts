import type { PaymentTotals, ScheduleTotals, Totals } from '../findings/report.js';
import { decimal, Sum } from '../values/money.js';
import { counted } from '../values/words.js';

/** Counts payments of which some may have no amount that can be read, and says so wherever it gives the sum. */
export class PaymentCount {
  items = 0;
  unread = 0;
  readonly sum = new Sum();

  /** `amount` is -1 when it cannot be read. */
  add(amount: number): void {
    this.items++;
    if (amount < 0) this.unread++;
    else this.sum.add(amount);
  }

  get amount(): string {
    return decimal(this.sum.total);
  }

  get totals(): PaymentTotals {
    return { items: this.items, amount: this.amount };
  }

  ofSchedule(kind: string): Pick<ScheduleTotals, 'kind' | 'items' | 'amount'> {
    const { items, amount, unread } = this;
    return { kind: unread === 0 ? kind : `${kind} (amount leaves out ${counted(unread, 'payment')})`, items, amount };
  }

  ofFile(records: number): { totals: Totals; remarks?: string[] } {
    const { items, amount, unread } = this;
    if (unread === 0) return { totals: { records, items, amount } };
    return {
      totals: { records, items, amount, itemsNotInAmount: unread },
      remarks: [`The amount is not the file's total: it leaves out ${counted(unread, 'payment')} that cannot be read.`],
    };
  }
}
