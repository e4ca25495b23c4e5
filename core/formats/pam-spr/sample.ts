import type { SampleOptions } from '../../format/format.js';
import { type FieldValue, RecordWriter } from '../../layout/writer.js';
import { FedfileError } from '../../values/errors.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal, Sum } from '../../values/money.js';
import { addendum, checkStub, ctxAddendum, fileTrailer, scheduleTrailer, tasBetc } from './records/records.js';
import { form, sprVersion, version502 } from './records/versions.js';

export const SAMPLE_KINDS = ['ach', 'vendor', 'prenote', 'ctx', 'iat', 'check'] as const;

const ENTRY_CLASSES: Readonly<Record<string, string>> = { vendor: 'CCD', ctx: 'CTX', iat: 'IAT' };
const MOST_PAYMENTS = 99_999_999;

function remittance(amount: number): string {
  const isa = `ISA*00*${' '.repeat(10)}*00*${' '.repeat(10)}*ZZ*${'SENDER'.padEnd(15)}*ZZ*${'RECEIVER'.padEnd(15)}*260101*1200*U*00401*000000001*0*P*>`;
  const body = ['GS*RA*SENDER*RECEIVER*20260101*1200*1*X*004010', 'ST*820*0001', `BPR*C*${decimal(amount)}*C*ACH*CTX`];
  return `${[isa, ...body, 'SE*3*0001', 'GE*1*1', 'IEA*1*000000001'].join('~')}~`;
}

function payee(madeUp: MadeUp, isBusiness: boolean, isAbroad: boolean): Record<string, FieldValue> {
  const { city, state, zip } = madeUp.place();
  return {
    payeeName: isBusiness ? madeUp.company() : madeUp.person(),
    addressLine1: madeUp.street(),
    ...(isAbroad ? { city: 'OTTAWA', countryCode: 'CA' } : { city, stateCode: state, postalCode: zip }),
    tin: madeUp.tin(),
    tinIndicator: isBusiness ? '2' : '1',
  };
}

/** One schedule. Its number comes from the seed, so that samples of different seeds can go to one gateway. */
export function* sample({ items, seed, kind, version }: SampleOptions): Generator<Uint8Array> {
  const spr = sprVersion(version);
  if (items > MOST_PAYMENTS) throw new FedfileError('A schedule holds at most 99,999,999 payments.');
  if (kind === 'ctx' && spr !== version502) throw new FedfileError(`SPR ${version} has no CTX payments.`);
  const madeUp = new MadeUp(seed);
  const writer = new RecordWriter(form);
  const isCheck = kind === 'check';
  const isBusiness = isCheck || kind === 'vendor' || kind === 'ctx';
  const [header, payment] = isCheck ? [spr.record('11'), spr.record('12')] : [spr.record('01'), spr.record('02')];
  writer.write(spr.record('H'), { recordCode: 'H', inputSystem: 'SAMPLE AGENCY', version: spr.code });
  writer.write(header, {
    recordCode: header.code,
    scheduleNumber: `A${(10_000 + seed) % 1e9}`.padStart(14, '0'),
    paymentType: isBusiness ? 'Vendor' : 'Salary',
    alc: '12345678',
    ...(isCheck ? { enclosureCode: 'stub' } : { agencyAchText: 'SMPL', entryClass: ENTRY_CLASSES[kind] ?? 'PPD' }),
  });
  const sum = new Sum();
  for (let index = 0; index < items; index++) {
    const amount = kind === 'prenote' ? 0 : madeUp.integer(1000, 450_000);
    // Unique, but in no order, as the ids of a file sorted by routing number are.
    const paymentId = `P${(Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
    const values = payee(madeUp, isBusiness, kind === 'iat');
    if (!isCheck) {
      values.routingNumber = madeUp.routingNumber(index, items);
      values.accountNumber = madeUp.accountNumber();
      values.transactionCode = madeUp.pick([22, 32]) + (kind === 'prenote' ? 1 : 0);
    }
    writer.write(payment, Object.assign(values, { recordCode: payment.code, amount, topOffset: '1', paymentId }));
    if (isCheck) writer.write(checkStub, { recordCode: '13', paymentId, line1: `INVOICE ${index + 1}` });
    if (kind === 'ctx') writer.write(ctxAddendum, { recordCode: '04', paymentId, information: remittance(amount) });
    if (kind === 'vendor') {
      writer.write(addendum, { recordCode: '03', paymentId, information: `RMR*IV*${index + 1}**${decimal(amount)}\\` });
      const tas = { agency: '012', availabilityType: 'X', mainAccount: '4336', subAccount: '000', betc: 'DISB' };
      writer.write(tasBetc, { recordCode: 'G', paymentId, ...tas, amount, isCredit: '0' });
    }
    sum.add(amount);
    if (writer.isFull) yield writer.take();
  }
  writer.write(scheduleTrailer, { recordCode: 'T', scheduleCount: items, scheduleAmount: sum.total });
  writer.write(fileTrailer, {
    recordCode: 'E',
    recordCount: writer.count + 1,
    paymentCount: items,
    totalAmount: sum.total,
  });
  yield writer.take();
}
