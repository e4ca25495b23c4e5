import type { Program } from '../farm-kit/history/history.js';
import type { Cycle } from './check/rates.js';

/** One farm's figures, and what it has earned up to and including a cycle. */
export interface FarmEarning {
  readonly farm: string;
  readonly acres: number;
  readonly poundsPerAcre: number;
  readonly cents: number;
}

/** What the history keeps of a payment's worksheet, besides its county and farms. */
export interface Basis {
  readonly cycle: Cycle;
  /** Absent from what the first release stored, and from an amount that was only recorded. */
  readonly earnings?: readonly FarmEarning[];
}

export const peanutProgram: Program<Basis> = {
  id: 'fsa-peanut-dcp',
  prefix: 'DCP',
  keepsWhatWasSent: true,
  cancelRefusal(_payable, payments) {
    const sent = payments.find(({ state }) => state === 'sent');
    const advice = 'Upload a corrected worksheet: it pays an underpayment, and reports an overpayment to collect.';
    return sent && `A peanut payment is cancelled only while unsent, and ${sent.id} has been sent. ${advice}`;
  },
};
