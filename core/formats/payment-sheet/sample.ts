import type { SampleOptions } from '../../format/format.js';
import { sheetBytes } from '../../format/worksheet/sample.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal } from '../../values/money.js';

export const SAMPLE_KINDS = ['mixed', 'ach', 'check'] as const;

const HEADINGS =
  'alc,payment_type,payment_id,payee_name,amount,tin,routing_number,account_number,account_type,address_line_1,city,state,postal_code';

/** In no order, as real sheets are. In a mixed one, every fourth row is a check. */
function* rows({ items, seed, kind }: SampleOptions): Generator<string[]> {
  const madeUp = new MadeUp(seed);
  for (let index = 0; index < items; index++) {
    const payment = [
      '12345678',
      'Vendor',
      `INV${index + 1}`,
      madeUp.company(),
      decimal(madeUp.integer(100, 500_000)),
      madeUp.tin(),
    ];
    if (kind === 'check' || (kind === 'mixed' && index % 4 === 3)) {
      const { city, state, zip } = madeUp.place();
      yield [...payment, '', '', '', madeUp.street(), city, state, zip];
    } else {
      const routingNumber = madeUp.routingNumber(madeUp.integer(0, items - 1), items);
      yield [...payment, routingNumber, madeUp.accountNumber(), madeUp.pick(['checking', 'savings']), '', '', '', ''];
    }
  }
}

export function sample(options: SampleOptions): Iterable<Uint8Array> {
  return sheetBytes(HEADINGS, rows(options));
}
