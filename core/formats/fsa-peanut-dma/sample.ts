import type { SampleOptions } from '../../format/format.js';
import { RecordWriter } from '../../layout/writer.js';
import { FedfileError } from '../../values/errors.js';
import { MadeUp } from '../../values/made-up.js';
import { header, MOST_RECEIPTS, receipt, tonsOf, trailer } from './records/records.js';
import { layout } from './records/versions.js';

export const SAMPLE_KINDS = ['paper', 'electronic'] as const;

function weights(madeUp: MadeUp): Record<string, number> {
  const [netPounds, lskPounds] = [madeUp.integer(2000, 48_000), madeUp.integer(50, 1500)];
  const totalPounds = netPounds + lskPounds;
  return {
    netPounds,
    netTons: tonsOf(netPounds),
    lskPounds,
    lskTons: tonsOf(lskPounds),
    totalPounds,
    totalTons: tonsOf(totalPounds),
  };
}

function grades(madeUp: MadeUp): Record<string, number> {
  const percent = (least: number, most: number): number => madeUp.integer(least, most) * 100;
  const kernels = {
    soundSplitPercent: percent(1, 5),
    smkPercent: percent(64, 72),
    otherKernelsPercent: percent(2, 5),
    damagePercent: percent(0, 1),
  };
  return {
    elkPercent: percent(30, 45),
    moisturePercent: percent(7, 10),
    foreignMaterialPercent: percent(1, 7),
    ...kernels,
    hullPercent: Object.values(kernels).reduce((rest, part) => rest - part, 10_000),
    hullAndKernelPercent: 10_000,
    rmdPercent: madeUp.integer(0, 50),
  };
}

/**
 * The file's name is one of its edits, so it must not change with the day: the crop is the notice's own, 2004, and the
 * seed is the place in the sequence. Seed 1 is VCP40001.DAT, or VCE40001.DAT for electronic receipts.
 */
export function* sample({ items, seed, kind }: SampleOptions): Generator<Uint8Array> {
  if (items > MOST_RECEIPTS) throw new FedfileError('A file holds at most 9,999 receipts.');
  const madeUp = new MadeUp(seed);
  const writer = new RecordWriter(layout.form);
  const sequenceNumber = 40_000 + (seed % 9999 || 9999);
  const key = { stateCode: 51, countyCode: 802, cropYear: 4, sequenceNumber };
  writer.write(header, {
    ...key,
    recordType: header.code,
    commodity: 'PNUT',
    peanutType: 'VIR',
    warehouseCode: 999_001,
    producerName: madeUp.person(),
    paymentType: 1,
    licenseType: 'US',
    inspectionState: 51,
    ...(kind === 'paper'
      ? { preparationCode: '2P', filePrefix: 'VCP', electronicCount: 0, paperCount: items, receiptKind: 3 }
      : {
          preparationCode: '2E',
          filePrefix: 'VCE',
          electronicCount: items,
          paperCount: 0,
          electronicPaymentType: 1,
          receiptKind: 1,
        }),
  });
  for (let index = 0; index < items; index++) {
    const day = 20_041_000 + madeUp.integer(1, 31);
    writer.write(receipt, {
      ...key,
      recordType: receipt.code,
      receiptNumber: (sequenceNumber % 10_000) * 10_000 + index + 1,
      issueDate: day,
      storageDate: day,
      segregation: 1,
      ...weights(madeUp),
      ...grades(madeUp),
      receivingCharges: madeUp.integer(500, 9500),
      chargesPaid: madeUp.pick(['Y', 'N']),
    });
    if (writer.isFull) yield writer.take();
  }
  writer.write(trailer, { ...key, recordType: trailer.code, recordSequence: 9999, receiptCount: items });
  yield writer.take();
}
