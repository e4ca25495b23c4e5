import { converted, sampleOf } from '../../support/check.js';
import { achRow, sheet, TO_SPR } from '../../support/convert.js';
import { TODAY } from '../site.js';

let count = 0;

export const sample = (id, options = {}) => sampleOf(id, { today: TODAY, seed: ++count, ...options });

/** An SPR file with a schedule number of its own, that pays these whole dollars, or else an amount that no other does. */
export function payroll(...amounts) {
  const rows = (amounts.length > 0 ? amounts : [9000 + count]).map((amount) => achRow({ amount: `${amount}.00` }));
  return converted(sheet(...rows), 'pam-spr', { today: TODAY }, { ...TO_SPR, scheduleNumber: `R${++count}` });
}

/** More than one part of an upload, and so are its JSON Lines. */
export const largePayroll = () => sample('pam-spr', { items: 13_000 });
