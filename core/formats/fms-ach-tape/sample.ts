import type { SampleOptions } from '../../format/format.js';
import { RecordWriter } from '../../layout/writer.js';
import { daysBetween, type IsoDate } from '../../values/dates.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal } from '../../values/money.js';
import { ccdPayment, header, scheduleEnd } from './records/records.js';
import { layout } from './records/versions.js';

const KINDS = {
  vendor: { fileId: 'VENMIS', agencyId: 'VENMIS', lineCode: 'V' },
  miscellaneous: { fileId: 'MISCCD', agencyId: 'MISCCD', lineCode: 'M' },
  prenote: { fileId: 'PRENOT', agencyId: 'VENMIS', lineCode: 'V' },
  debit: { fileId: 'PADCCD', agencyId: 'FEDCCD', lineCode: 'P' },
};

export const SAMPLE_KINDS = Object.keys(KINDS) as [string, ...string[]];

function julian(date: IsoDate): string {
  return date.slice(2, 4) + String(daysBetween(`${date.slice(0, 4)}-01-01`, date) + 1).padStart(3, '0');
}

/** One CCD+ schedule. Its number comes from the seed, so that samples of different seeds can go to one gateway. */
export function* sample({ items, seed, kind, today }: SampleOptions): Generator<Uint8Array> {
  const { lineCode, ...ids } = KINDS[kind as keyof typeof KINDS];
  const madeUp = new MadeUp(seed);
  const writer = new RecordWriter(layout.form);
  writer.write(header, {
    recordId: header.code,
    agencyAbbreviation: 'SMPL',
    ...ids,
    creationDate: julian(today),
    scheduleNumber: `T${10_000 + seed}`,
  });
  for (let index = 0; index < items; index++) {
    const amount = kind === 'prenote' ? 0 : madeUp.integer(1000, 450_000);
    writer.write(ccdPayment, {
      payeeId: 900_000_001 + Math.floor((index / items) * 499_999),
      recordCode: ccdPayment.code,
      amount,
      lineCode,
      alc: '12345678',
      payeeName: (lineCode === 'V' ? madeUp.company() : madeUp.person()).slice(0, 22),
      accountCode: madeUp.pick(['C', 'S']),
      routingNumber: madeUp.routingNumber(index, items),
      accountNumber: madeUp.accountNumber(),
      addenda: kind === 'vendor' ? `RMR*IV*${index + 1}**${decimal(amount)}\\` : '',
      topEligibility: lineCode === 'M' ? madeUp.pick(['Y', 'N']) : '',
    });
    if (writer.isFull) yield writer.take();
  }
  writer.write(scheduleEnd, { content: scheduleEnd.code });
  yield writer.take();
}
