import { type PastPayment, type Payable, stands } from '../../farm-kit/history/history.js';
import type { Basis } from '../program.js';
import type { Past } from './past.js';

/** The months that one operation has been paid for, in the history and so far on the sheet, under any of its contracts. */
export class PaidMonths {
  private readonly onSheet = new Map<string, { readonly id: string; readonly past: Past }>();

  constructor(private readonly payables: readonly Payable<Basis>[]) {}

  /** `past` stands for the contract that the payment is made under. */
  remember(past: Past, { id, months = [] }: Pick<PastPayment, 'id' | 'months'>): void {
    for (const month of months) if (!this.onSheet.has(month)) this.onSheet.set(month, { id, past });
  }

  /**
   * The id of a payment to any producer for one of the months, which a wrong or corrected contract number or county
   * would repeat. One that was held later than `own`, for repeating it, does not count.
   */
  underAnotherContract(past: Past, months: readonly string[], own?: PastPayment<Basis>): string | undefined {
    const repeats = (each: PastPayment<Basis>): boolean =>
      stands(each) &&
      !(own && each.state === 'held' && each.payable.order > own.payable.order) &&
      months.some((month) => each.months?.includes(month));
    const others = this.payables.filter((payable) => !past.standing.includes(payable));
    const inHistory = others.flatMap(({ payments }) => payments).find(repeats);
    return (inHistory ?? months.map((month) => this.onSheet.get(month)).find((each) => each && each.past !== past))?.id;
  }
}
