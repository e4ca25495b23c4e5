import { sumOf } from '../../farm-kit/arithmetic.js';
import type { PastPayment } from '../../farm-kit/history/history.js';
import type { Basis, FarmEarning } from '../program.js';
import { type Cycle, isAfter } from './rates.js';

/** One line of a producer's account: from the history, or from a cycle that this sheet has settled. */
export interface Entry extends Basis {
  readonly county?: string;
  readonly farms: readonly string[];
  readonly cents: number;
  readonly refunded?: number;
  /** Paid elsewhere. It says nothing of what each farm earned. */
  readonly isRecorded?: boolean;
  readonly payment?: PastPayment<Basis>;
}

export function entryOf(payment: PastPayment<Basis>): Entry {
  const { county, farms, basis } = payment.payable;
  const { state, refunded } = payment;
  const cents = state === 'overpaid' || state === 'settled' ? 0 : payment.cents;
  return { ...basis, county, farms, cents, refunded, isRecorded: state === 'recorded', payment };
}

export function grossOf(entries: readonly { readonly cents: number }[]): number {
  return sumOf(entries, ({ cents }) => cents);
}

export function netOf(entries: readonly Entry[]): number {
  return sumOf(entries, ({ cents, refunded = 0 }) => cents - refunded);
}

/** What some entries hold for the farms that a sheet lacks. */
export interface Aside {
  readonly farms: readonly string[];
  /** Undefined where one amount is for farms on the sheet and off it, and nothing says how it divides. */
  readonly cents?: number;
  /** The latest figures of those farms that have any. */
  readonly earnings: readonly FarmEarning[];
  /** The entries of the others. */
  readonly undivided: readonly Entry[];
}

/** A farm that the sheet lacks counts as paid what it had earned when it was last settled. */
export function asideOf(entries: readonly Entry[], onSheet: ReadonlySet<string>): Aside {
  const latest = new Map<string, { cycle: Cycle; earning?: FarmEarning }>();
  for (const { farms, cycle, earnings, isRecorded } of entries) {
    for (const farm of farms.filter((each) => !onSheet.has(each))) {
      const known = latest.get(farm)?.cycle;
      if (known && (isRecorded ? !isAfter(cycle, known) : isAfter(known, cycle))) continue;
      latest.set(farm, { cycle, earning: earnings?.find((each) => each.farm === farm) });
    }
  }
  const earnings = [...latest.values()].flatMap(({ earning }) => earning ?? []);
  const isUnknown = (farm: string): boolean => latest.has(farm) && !latest.get(farm)?.earning;
  const undivided = entries.filter(({ farms }) => farms.some(isUnknown));
  const isClear = undivided.every(({ farms }) => farms.every(isUnknown));
  return {
    farms: [...latest].flatMap(([farm, { earning }]) => (earning?.cents === 0 ? [] : farm)),
    cents: isClear ? Math.min(netOf(entries), grossOf(earnings) + netOf(undivided)) : undefined,
    earnings,
    undivided,
  };
}
