import { sumOf } from '../../farm-kit/arithmetic.js';
import { type PastPayment, stands } from '../../farm-kit/history/history.js';
import type { Basis } from '../program.js';
import { type Aside, asideOf, type Entry, entryOf, grossOf, netOf } from './entries.js';
import type { Holding } from './producers.js';
import { isAfter } from './rates.js';

function touches({ county, farms }: Pick<Entry, 'county' | 'farms'>, holding: Holding): boolean {
  return county === holding.county && farms.some((farm) => holding.farms.has(farm));
}

/** A payment of the history that fedfile computed, whether or not it has gone out. */
function paymentOf({ payment, isRecorded }: Entry): PastPayment<Basis> | [] {
  return payment && stands(payment) && !isRecorded ? payment : [];
}

/** What one producer has been paid, by the history and by the sheet. A held payment counts, since it is still owed. */
export class Account {
  /** The history's, and then this sheet's. */
  private readonly entries: Entry[];
  /** By county, how much of its `paid_before` this sheet has put in the history. */
  private readonly recorded = new Map<string, number>();

  constructor(
    private readonly past: readonly PastPayment<Basis>[],
    private readonly holdings: readonly Holding[],
  ) {
    this.entries = past
      .filter(({ state }) => state !== 'cancelled' && state !== 'replaced')
      .sort((a, b) => a.payable.order - b.payable.order)
      .map(entryOf);
  }

  book({ county, cycle, farms }: Holding, entry: Pick<Entry, 'cents' | 'earnings' | 'isRecorded'>): void {
    this.entries.push({ county, cycle, farms: [...farms], ...entry });
  }

  /** In the holding's county, up to and including its cycle. */
  private upTo({ county, cycle }: Holding): Entry[] {
    return this.entries.filter((entry) => entry.county === county && !isAfter(entry.cycle, cycle));
  }

  asideOf(holding: Holding): Aside {
    return asideOf(this.upTo(holding), holding.farms);
  }

  /** For the holding's farms, up to and including its cycle, less refunds. */
  paidFor(holding: Holding): number {
    return netOf(this.upTo(holding)) - (this.asideOf(holding).cents ?? 0);
  }

  /** In the holding's cycle alone. */
  bookedIn(holding: Holding): number {
    return grossOf(this.entries.filter((entry) => entry.cycle === holding.cycle && touches(entry, holding)));
  }

  /** The holding's farms that nothing has been booked for. */
  newFarmsOf({ county, farms }: Holding): string[] {
    const known = new Set(this.entries.flatMap((entry) => (entry.county === county ? entry.farms : [])));
    return [...farms].filter((farm) => !known.has(farm));
  }

  /** What the books hold for the holding's farms, before its own cycle's payments. */
  bookedBefore(holding: Holding): { own: number; ofOtherFarms: number } {
    const before = this.upTo(holding).filter(({ cycle, isRecorded }) => isRecorded || cycle !== holding.cycle);
    const ofOtherFarms = asideOf(before, holding.farms).cents ?? 0;
    return { own: grossOf(before) - ofOtherFarms, ofOtherFarms };
  }

  /**
   * What the books hold that the sheet's `paid_before` stands for. That is the earlier cycles, unless the figure shows
   * that the office has added this cycle's own payments or the producer's other farms to it, or taken off refunds.
   */
  bookedAsStated(holding: Holding): number {
    const { own, ofOtherFarms } = this.bookedBefore(holding);
    const payments = this.paymentsFor(holding);
    const refunded = sumOf(this.upTo(holding), (entry) => entry.refunded ?? 0);
    const readings = [own, own + ofOtherFarms, ...payments.map((_, at) => own + grossOf(payments.slice(0, at + 1)))];
    return readings.some((total) => [total, total - refunded].includes(holding.stated)) ? holding.stated : own;
  }

  /** What only this sheet says was paid. What a later cycle has recorded includes it. */
  unbookedFor(holding: Holding): number {
    const recordedLater = this.recordedFor({ ...holding, cycle: 'final' }) - this.recordedFor(holding);
    return Math.max(0, holding.stated - this.bookedAsStated(holding) - recordedLater);
  }

  /** What this sheet says was paid, up to the holding's cycle, and has not yet put in the history. */
  unrecordedFor(holding: Holding): number {
    const stated = grossOf(this.upTo(holding).filter(({ payment, isRecorded }) => isRecorded && !payment));
    return stated - (this.recorded.get(holding.county) ?? 0);
  }

  /** Gives {@link unrecordedFor} to the caller, who puts it in the history. */
  takeUnrecorded(holding: Holding): number {
    const cents = this.unrecordedFor(holding);
    this.recorded.set(holding.county, (this.recorded.get(holding.county) ?? 0) + cents);
    return cents;
  }

  /** What earlier sheets said was paid outside the history. */
  recordedFor(holding: Holding): number {
    return grossOf(this.upTo(holding).filter((entry) => entry.payment && entry.isRecorded && touches(entry, holding)));
  }

  /** The history's payments for any of the holding's farms, in all cycles. */
  paymentsOn(holding: Holding): PastPayment<Basis>[] {
    return this.entries.filter((entry) => touches(entry, holding)).flatMap(paymentOf);
  }

  /** Those for this very cycle. */
  paymentsFor(holding: Holding): PastPayment<Basis>[] {
    return this.paymentsOn(holding).filter(({ payable }) => payable.basis.cycle === holding.cycle);
  }

  /** The history's payments in the holding's county and cycle, whatever their farms. */
  paymentsInCycle(holding: Holding): PastPayment<Basis>[] {
    return this.upTo(holding)
      .filter(({ cycle }) => cycle === holding.cycle)
      .flatMap(paymentOf);
  }

  /** Payments for the holding's farms that never went out, up to and including its cycle. */
  cancelledFor(holding: Holding): PastPayment<Basis>[] {
    return this.past.filter(
      ({ cancelledAs, payable }) =>
        (cancelledAs === 'issued' || cancelledAs === 'held') &&
        touches(payable, holding) &&
        !isAfter(payable.basis.cycle, holding.cycle),
    );
  }

  /** The sheet's later cycles for any of the holding's farms. */
  laterHoldings(holding: Holding): Holding[] {
    return this.holdings.filter(
      ({ county, cycle, farms }) => isAfter(cycle, holding.cycle) && touches({ county, farms: [...farms] }, holding),
    );
  }

  /** The farms of each later cycle that has been paid, or says that this one was. Its rate includes this one's. */
  overtaking(holding: Holding): string[] {
    const paid = this.entries.filter(
      (entry) => entry.cents > 0 && isAfter(entry.cycle, holding.cycle) && touches(entry, holding),
    );
    const stated = this.laterHoldings(holding).filter((later) => later.stated > 0);
    return [...paid, ...stated].flatMap(({ farms }) => [...farms]);
  }

  /** In all counties, less refunds. Where the sheet and the history differ, the larger figure counts. */
  get total(): number {
    const counties = new Set([...this.entries, ...this.holdings].map(({ county }) => county));
    return sumOf([...counties], (county) => {
      const entries = this.entries.filter((entry) => entry.county === county);
      const stated = this.holdings.map((holding) => (holding.county === county ? holding.stated : 0));
      return netOf(entries) + Math.max(0, Math.max(0, ...stated) - grossOf(entries));
    });
  }
}
