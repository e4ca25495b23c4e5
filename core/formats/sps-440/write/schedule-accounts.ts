import { isVendor } from '../../../payment/ach.js';
import { type Payment, type Schedule, type TasBetc, tasBetcKey } from '../../../payment/payment.js';
import { Sum } from '../../../values/money.js';
import { MOST_ACCOUNT_SYMBOLS } from '../records/payment-types.js';
import { MOST_PER_SCHEDULE, type TasAmount } from '../records/tas.js';
import type { SymbolTotals } from './file.js';

const ACCOUNT_SYMBOL = /^[0-9A-Z.()/]{7,16}$/;

/** The older, string form of a TAS: `20X1234`, `1261234`, `126/71234.001`. */
function symbolOf({
  agency,
  beginningPeriod,
  endingPeriod,
  availabilityType,
  mainAccount,
  subAccount,
}: TasBetc): string {
  const years = [...new Set([beginningPeriod, endingPeriod])].map((year) => year.slice(-1)).join('/');
  const suffix = /^0*$/.test(subAccount) ? '' : `.${subAccount}`;
  return `${agency.replace(/^0/, '')}${availabilityType || years}${mainAccount}${suffix}`;
}

/** What one schedule of a payment file adds up to, account by account. It holds no more than a summary can. */
export class ScheduleAccounts {
  count = 0;
  /** Vendor, if any payment is. */
  paymentType: string | undefined;
  readonly sum = new Sum();
  private readonly byTas = new Map<string, { readonly tas: TasBetc; readonly sum: Sum }>();
  private readonly byReconcilement = new Map<string, Sum>();

  constructor(readonly schedule: Schedule) {}

  add({ schedule, amount = 0, classifications = [], reconcilement = '' }: Payment): void {
    const { byTas, byReconcilement } = this;
    this.count++;
    if (!isVendor(this.paymentType)) this.paymentType = schedule.paymentType;
    this.sum.add(amount);
    for (const tas of classifications) {
      const key = tasBetcKey(tas);
      if (!byTas.has(key) && byTas.size <= MOST_PER_SCHEDULE) byTas.set(key, { tas, sum: new Sum() });
      byTas.get(key)?.sum.add(tas.isCredit ? -tas.amount : tas.amount);
    }
    if (!byReconcilement.has(reconcilement) && byReconcilement.size <= MOST_ACCOUNT_SYMBOLS) {
      byReconcilement.set(reconcilement, new Sum());
    }
    byReconcilement.get(reconcilement)?.add(amount);
  }

  /** Net amounts. One that nets to nothing is left out, since only a prenote may list a zero. */
  get tasAmounts(): TasAmount[] {
    const all = [...this.byTas.values()].map(({ tas, sum }) => ({ ...tas, amount: Number(sum.total) }));
    return all.filter(({ amount }) => amount !== 0 || this.sum.total === 0n);
  }

  /** Why no summary can list the TAS-BETCs, whatever its edits. */
  get tasObstacle(): string | undefined {
    if (this.byTas.size > MOST_PER_SCHEDULE) return `It has more than ${MOST_PER_SCHEDULE} different TAS-BETCs.`;
    const credit = this.tasAmounts.find(({ amount }) => amount < 0);
    return (
      credit && `The credits of account ${symbolOf(credit)} exceed its debits, and a summary has no negative amounts.`
    );
  }

  /** From the TAS-BETCs, or else from a reconcilement field that is known to hold the symbol; undefined if neither serves. */
  symbols(areInReconcilement: boolean): SymbolTotals | undefined {
    const fromTas = new Map<string, bigint>();
    for (const tas of this.tasAmounts)
      fromTas.set(symbolOf(tas), (fromTas.get(symbolOf(tas)) ?? 0n) + BigInt(tas.amount));
    const fromReconcilement = [...this.byReconcilement].map(([symbol, sum]) => [symbol, sum.total] as const);
    const { total } = this.sum;
    return [[...fromTas], areInReconcilement ? fromReconcilement : []]
      .map((symbols) => symbols.filter(([, amount]) => amount !== 0n || total === 0n))
      .find(
        (symbols) =>
          symbols.length > 0 &&
          symbols.length <= MOST_ACCOUNT_SYMBOLS &&
          symbols.every(([symbol, amount]) => ACCOUNT_SYMBOL.test(symbol) && amount >= 0n) &&
          symbols.reduce((sum, [, amount]) => sum + amount, 0n) === total,
      );
  }
}
