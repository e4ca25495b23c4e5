import type { Program } from '../farm-kit/history/history.js';
import type { Cycle } from './check/rates.js';

/** What the history keeps of a payment's worksheet, besides its county and farms. */
export interface Basis {
  readonly cycle: Cycle;
}

export const peanutProgram: Program<Basis> = {
  id: 'fsa-peanut-dcp',
  prefix: 'DCP',
  cancelRefusal({ payments }) {
    const sent = payments.find(({ state }) => state === 'sent');
    const advice = 'Upload a corrected worksheet: it pays an underpayment, and reports an overpayment to collect.';
    return sent && `A peanut payment is cancelled only while unsent, and ${sent.id} has been sent. ${advice}`;
  },
};
