import type { SampleOptions } from '../../format/format.js';
import { sheetBytes } from '../../format/worksheet/sample.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal } from '../../values/money.js';
import { checkSize, PAYEE_HEADINGS, payeeCells, serialOf, tinOf } from '../farm-kit/made-up.js';
import { CYCLES, centsFor, rateOf } from './check/rates.js';

const HEADINGS = `county,producer,tin,farm,acres,yield,cycle,ccc531_approved,flags,paid_before,${PAYEE_HEADINGS}`;
const MOST_FARMS = 3;
const COUNTIES = ['13087', '13099', '13201', '13253'];

function* rows(options: SampleOptions): Generator<(string | number)[]> {
  const { items, seed, kind } = options;
  const madeUp = new MadeUp(seed);
  const before = CYCLES.find((_, index) => CYCLES[index + 1] === kind);
  const namesakes = new Map<string, number>();
  for (let index = 0; index < items; index++) {
    const producer = [madeUp.pick(COUNTIES), madeUp.person(), tinOf(serialOf(options, index))];
    const payee = payeeCells(madeUp, index, items);
    // One name on one farm under two TINs would be held out.
    const name = String(producer[1]);
    namesakes.set(name, (namesakes.get(name) ?? -1) + 1);
    const firstFarm = madeUp.integer(100, 9000) + 10_000 * (namesakes.get(name) ?? 0);
    for (let farm = firstFarm + madeUp.integer(0, MOST_FARMS - 1); farm >= firstFarm; farm--) {
      const [acres, pounds] = [madeUp.integer(50, 1200) * 10, madeUp.integer(1800, 4200)];
      const paid = before ? decimal(centsFor(acres, pounds * 100, rateOf(before, {}))) : '';
      yield [...producer, farm, decimal(acres), pounds, kind, 'Y', '', paid, ...payee];
    }
  }
}

/** Its kinds are the cycles. One seed gives the same farms in each, with the cycle before as paid. */
export function sample(options: SampleOptions): Iterable<Uint8Array> {
  checkSize(options, MOST_FARMS);
  return sheetBytes(HEADINGS, rows(options));
}
