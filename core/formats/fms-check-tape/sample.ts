import type { SampleOptions } from '../../format/format.js';
import { RecordWriter } from '../../layout/writer.js';
import { MadeUp } from '../../values/made-up.js';
import { check } from './records/records.js';
import { layout } from './records/versions.js';

export const SAMPLE_KINDS = ['vendor', 'miscellaneous'] as const;

/** One segment. Its number comes from the seed, so that samples of different seeds can go to one gateway. */
export function* sample({ items, seed, kind }: SampleOptions): Generator<Uint8Array> {
  const madeUp = new MadeUp(seed);
  const writer = new RecordWriter(layout.form);
  const isVendor = kind === 'vendor';
  const segmentNumber = `C${10_000 + seed}`.padStart(10, '0').slice(-10);
  for (let index = 0; index < items; index++) {
    const { city, state, zip } = madeUp.place();
    writer.write(check, {
      segmentNumber,
      enclosureCode: check.code,
      payeeId: 900_000_001 + Math.floor((index / items) * 499_999),
      amount: madeUp.integer(1000, 450_000),
      agencyIdentification: 'SAMPLE',
      recordCode: 'B',
      payeeName: isVendor ? madeUp.company() : madeUp.person(),
      addressLine1: madeUp.street(),
      addressLine2: `${city} ${state} ${zip}`,
      tinCode: isVendor ? 'V' : 'M',
      topEligibility: isVendor ? '' : madeUp.pick(['Y', 'N']),
      paymentIdLines: isVendor ? 1 : 0,
      paymentIdLine2: isVendor ? `INVOICE ${index + 1}` : '',
    });
    if (writer.isFull) yield writer.take();
  }
  yield writer.take();
}
