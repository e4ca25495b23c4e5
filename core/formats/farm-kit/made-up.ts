import type { SampleOptions } from '../../format/format.js';
import { FedfileError } from '../../values/errors.js';
import type { MadeUp } from '../../values/made-up.js';
import { grouped } from '../../values/money.js';
import { MOST_ROWS } from './rules.js';

export const PAYEE_HEADINGS = 'routing_number,account_number,address,city,state,zip';

const TINS_PER_AREA = 499_999;
const SERIALS = 10_000_000;

export function checkSize({ items }: SampleOptions, rowsEach: number): void {
  const most = Math.floor(MOST_ROWS / rowsEach);
  if (items > most) throw new FedfileError(`A sample worksheet of this kind holds at most ${grouped(most)} payments.`);
}

/** A number for each producer of a sample. Small samples of different seeds share none. */
export function serialOf({ seed }: SampleOptions, index: number): number {
  return (seed * 10_007 + index) % SERIALS;
}

/** Areas from 900 with groups 00 to 49 are neither Social Security numbers nor ITINs. */
export function tinOf(serial: number): string {
  return String((900 + Math.floor(serial / TINS_PER_AREA)) * 1_000_000 + (serial % TINS_PER_AREA) + 1);
}

/** The cells under {@link PAYEE_HEADINGS}. One producer in four is paid by check. */
export function payeeCells(madeUp: MadeUp, index: number, count: number): string[] {
  const { city, state, zip } = madeUp.place();
  const bank = index % 4 === 3 ? ['', ''] : [madeUp.routingNumber(index, count), madeUp.accountNumber()];
  return [...bank, madeUp.street(), city, state, zip];
}
