import { sumOf } from '../../farm-kit/arithmetic.js';
import { type PastPayment, stands } from '../../farm-kit/history/history.js';
import type { Basis } from '../program.js';
import type { Holding } from './producers.js';
import { CYCLES, type Cycle } from './rates.js';

interface Entry {
  readonly county?: string;
  readonly cycle: Cycle;
  readonly cents: number;
}

function isAfter(cycle: Cycle, other: Cycle): boolean {
  return CYCLES.indexOf(cycle) > CYCLES.indexOf(other);
}

function totalOf(entries: readonly { readonly cents: number }[]): number {
  return sumOf(entries, (entry) => entry.cents);
}

/** What one producer has been paid, by the history and by the sheet. A held payment counts, since it is still owed. */
export class Account {
  private readonly past: PastPayment<Basis>[];
  /** The history's payments, and then this sheet's. */
  private readonly booked: Entry[];
  /** The sheet's `paid_before`. */
  private readonly stated: Entry[];

  constructor(
    past: readonly PastPayment<Basis>[],
    private readonly namesakes: readonly PastPayment<Basis>[],
    holdings: readonly Holding[],
  ) {
    this.past = past.filter(stands);
    this.booked = this.past.map(({ payable, cents }) => ({
      county: payable.county,
      cycle: payable.basis.cycle,
      cents,
    }));
    this.stated = holdings.map(({ county, cycle, rows }) => ({
      county,
      cycle,
      cents: sumOf(rows, (row) => row.paidBefore),
    }));
  }

  book({ county, cycle }: Holding, cents: number): void {
    this.booked.push({ county, cycle, cents });
  }

  /** In the holding's county, up to and including its cycle. */
  bookedFor({ county, cycle }: Holding): number {
    return totalOf(this.booked.filter((entry) => entry.county === county && !isAfter(entry.cycle, cycle)));
  }

  statedFor({ county, cycle }: Holding): number {
    return this.stated.find((entry) => entry.county === county && entry.cycle === cycle)?.cents ?? 0;
  }

  /**
   * What the books hold that the sheet's `paid_before` stands for. That is the earlier cycles, unless the figure shows
   * that the office has added this cycle's own payments to it.
   */
  bookedAsStated(holding: Holding): number {
    const own = this.paymentsFor(holding);
    const before = this.bookedFor(holding) - totalOf(own);
    const withOwn = own.map((_, index) => before + totalOf(own.slice(0, index + 1)));
    return withOwn.find((total) => total === this.statedFor(holding)) ?? before;
  }

  /** What only this sheet says was paid. What a later cycle has recorded includes it. */
  unbookedFor(holding: Holding): number {
    const recordedLater = this.recordedFor({ ...holding, cycle: 'final' }) - this.recordedFor(holding);
    return Math.max(0, this.statedFor(holding) - this.bookedAsStated(holding) - recordedLater);
  }

  /** The payments that earlier uploads made for this very county and cycle. */
  paymentsFor({ county, cycle }: Holding): PastPayment<Basis>[] {
    return this.past.filter(
      ({ payable, state }) => state !== 'recorded' && payable.county === county && payable.basis.cycle === cycle,
    );
  }

  /** A later cycle has been paid, or says that this one was. Its rate includes this one's. */
  isOvertaken({ county, cycle }: Holding): boolean {
    const isLater = (entry: Entry): boolean =>
      entry.county === county && entry.cents > 0 && isAfter(entry.cycle, cycle);
    return this.booked.some(isLater) || this.stated.some(isLater);
  }

  /** What earlier sheets said was paid outside the history. */
  recordedFor({ county, cycle }: Holding): number {
    const isBefore = ({ payable }: PastPayment<Basis>): boolean =>
      payable.county === county && !isAfter(payable.basis.cycle, cycle);
    return totalOf(this.past.filter((payment) => payment.state === 'recorded' && isBefore(payment)));
  }

  mostStatedIn({ county }: Pick<Entry, 'county'>): number {
    return Math.max(0, ...this.stated.filter((entry) => entry.county === county).map((entry) => entry.cents));
  }

  farmsMissingFrom({ county, rows }: Holding): string[] {
    const farms = new Set(this.past.flatMap(({ payable }) => (payable.county === county ? payable.farms : [])));
    for (const { farm = '' } of rows) farms.delete(farm);
    return [...farms];
  }

  /** A sheet that corrects a TIN would otherwise pay its farms again. */
  underAnotherTin({ county, rows }: Holding): PastPayment<Basis> | undefined {
    const isOnSheet = (farm: string): boolean => rows.some((row) => row.farm === farm);
    return this.namesakes.find(
      (each) =>
        stands(each) &&
        each.producer.tin !== rows[0].tin &&
        each.payable.county === county &&
        each.payable.farms.some(isOnSheet),
    );
  }

  /** In all counties. Where the sheet and the history differ, the larger figure counts. */
  get total(): number {
    const counties = new Set([...this.booked, ...this.stated].map((entry) => entry.county));
    const bookedIn = (county?: string): number => totalOf(this.booked.filter((entry) => entry.county === county));
    return sumOf([...counties], (county) => Math.max(bookedIn(county), this.mostStatedIn({ county })));
  }
}
