import type { IsoDate } from '../../values/dates.js';
import { type Program, stands } from '../farm-kit/history/history.js';

/** One month of a contract, as computed. */
export interface Production {
  readonly month: string;
  readonly pounds: number;
  /** The pounds that are paid for, and that count toward the cap. */
  readonly allowed: number;
  readonly rate: number;
  readonly shares: readonly { readonly tin: string; readonly share: number; readonly cents: number }[];
}

/** What the history keeps of a payment's worksheet. */
export interface Basis {
  readonly operation: string;
  readonly contractStart: IsoDate;
  readonly transition: boolean;
  /** At most one for each fiscal year. */
  readonly startMonths: readonly string[];
  /** The months that this payable was the first to enter. */
  readonly production: readonly Production[];
}

export const milcProgram: Program<Basis> = {
  id: 'fsa-milc',
  prefix: 'MILC',
  keepsWhatWasSent: false,
  cancelRefusal(payable, payments, history) {
    // While any of its payments stands, its pounds stay under the cap and no later month changes.
    if (payments.length < payable.payments.filter(stands).length) return undefined;
    const latest = history.payables.findLast(
      ({ contract, county, isCancelled }) => !isCancelled && contract === payable.contract && county === payable.county,
    );
    if (!latest || latest === payable) return undefined;
    const id = latest.payments.find(stands)?.id;
    return `The most recent payment of contract ${payable.contract} must be cancelled first: ${id}, for ${latest.period}.`;
  },
};
