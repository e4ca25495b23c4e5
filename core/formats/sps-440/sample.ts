import type { SampleOptions } from '../../format/format.js';
import type { RecordLayout } from '../../layout/record.js';
import { addDays } from '../../values/dates.js';
import { FedfileError } from '../../values/errors.js';
import { MadeUp } from '../../values/made-up.js';
import { decimal, grouped } from '../../values/money.js';
import { MOST_PAYMENTS } from './records/payment-types.js';
import * as detail from './records/payments.js';
import { mixedAchTas, mixedCheckTas, paymentTas, scheduleTas, type TasAmount } from './records/tas.js';
import { spsVersion } from './records/versions.js';
import { ScheduleWriter, startSummary, type Values, writtenDate } from './write/file.js';

export const SAMPLE_KINDS = [
  'ach',
  'ach-prenote',
  'check',
  'manual-check',
  'same-day',
  'summary',
  'summary-prenote',
  'mixed',
] as const;

/** Each kind's payment type and sub-type, and the start of its schedule numbers. */
const CODES: Readonly<Record<string, string>> = {
  ach: 'AV',
  'ach-prenote': 'PV',
  check: 'CV',
  'manual-check': 'NV',
  'same-day': 'DW',
  summary: 'MS',
  'summary-prenote': 'YS',
  mixed: 'MX',
};
const ALC = '12345678';
const SYMBOL = '12X4336';
const MOST_IN_SUMMARY = 99_999_999;

function charged(amount: number): TasAmount[] {
  const unused = { subLevelPrefix: '', allocationTransferAgency: '', beginningPeriod: '', endingPeriod: '' };
  const tas = { agency: '012', availabilityType: 'X', mainAccount: '4336', subAccount: '000', betc: 'DISB' };
  return [{ ...unused, ...tas, amount }];
}

function payment(type: string, madeUp: MadeUp, number: number, amount: number): [RecordLayout, Values] {
  const name = madeUp.company();
  const routingNumber = madeUp.routingNumber(number, MOST_PAYMENTS + 1);
  const bank = { routingNumber, accountNumber: madeUp.accountNumber() };
  if (type === 'D') {
    const codes = { typeCode: 10, productCode: 'CTR/', beneficiaryBankAba: '0'.repeat(9) };
    return [detail.sameDayPayment, { ...bank, ...codes, beneficiary: name, bankRemarks: `OBI=INVOICE ${number}` }];
  }
  const constants = { zeroConstant: 0, recordCode: 'B' };
  if (type === 'A' || type === 'P') {
    const paymentIdLine = type === 'A' ? `RMR*IV*${number}**${decimal(amount)}\\` : '';
    const payeeName = name.slice(0, 22);
    return [
      detail.achPayment,
      { ...constants, ...bank, accountType: 'C', payeeName, paymentIdLine, addendumCode: 'CCD' },
    ];
  }
  const { city, state, zip } = madeUp.place();
  const address = { addressLine1: madeUp.street(), addressLine2: `${city} ${state} ${zip}` };
  const lines = { enclosureCode: type === 'C' ? 2 : 1, idLineCount: 1, paymentIdLine1: `INVOICE ${number}` };
  return [detail.checkPayment, { ...constants, payeeName: name, ...address, ...lines }];
}

function detailSchedule({ items, seed, today }: SampleOptions, number: string, isReporter: boolean): Buffer {
  const madeUp = new MadeUp(seed);
  const paymentType = number.charAt(0);
  const isWire = paymentType === 'D';
  const writer = new ScheduleWriter(number, { alc: ALC, paymentType, subType: isWire ? '' : 'V' });
  if (isWire) {
    const unused = { grandTotal: '0'.repeat(13), formerPaymentCount: '00' };
    const paymentDate = writtenDate(today);
    writer.write(detail.sameDayHeader, { sequenceNumber: 1, paymentDate, alc: ALC, ...unused, recordCode: 'B' });
  }
  let total = 0;
  for (let paymentNumber = 1; paymentNumber <= items; paymentNumber++) {
    const least = paymentType === 'N' ? detail.TEN_MILLION_DOLLARS : 0;
    const amount = paymentType === 'P' ? 0 : least + madeUp.integer(1000, 450_000);
    const [layout, values] = payment(paymentType, madeUp, paymentNumber, amount);
    const accountSymbol = isReporter || isWire ? undefined : SYMBOL;
    writer.write(layout, { paymentNumber, ...values, amount, accountSymbol, payeeId: madeUp.tin(), topOffset: 'Y' });
    if (paymentType === 'C') {
      for (const stub of [detail.checkStub, detail.checkStubContinued]) writer.write(stub, { paymentNumber });
    }
    if (isReporter) writer.writeTas(paymentTas, paymentNumber, charged(amount));
    total += amount;
  }
  if (isReporter) writer.writeTas(scheduleTas, items, charged(total));
  return writer.take();
}

function summarySchedule({ items, seed, today, kind }: SampleOptions, number: string, mayReport: boolean): Buffer {
  const each = kind === 'summary-prenote' ? 0 : new MadeUp(seed).integer(1000, 99_999);
  const isMixed = kind === 'mixed';
  const checkCount = Math.floor(items / 2);
  const [checkAmount, achAmount, totalAmount] = [checkCount * each, (items - checkCount) * each, items * each];
  // A reporter's mixed summary needs an amount for checks, which one of a single payment lacks.
  const isReporter = mayReport && !(isMixed && checkCount === 0);
  const writer = startSummary({
    number,
    alc: ALC,
    financialCenter: 'KFC',
    paymentDate: addDays(today, 3),
    summaryCodes: isMixed ? 'VM' : 'VE',
    controlNumber: 'C000123',
    paymentCount: items,
    totalAmount,
    symbols: isReporter ? [] : [[SYMBOL, totalAmount]],
    mixedParts: isMixed ? { checkCount, checkAmount, achCount: items - checkCount, achAmount } : undefined,
  });
  if (isReporter && isMixed) {
    writer.writeTas(mixedCheckTas, 1, charged(checkAmount));
    writer.writeTas(mixedAchTas, 1, charged(achAmount));
  } else if (isReporter) writer.writeTas(scheduleTas, 1, charged(totalAmount));
  return writer.take();
}

/** In 4.1.1, a GWA reporter's schedule. Its number comes from the kind and the seed, so samples can share a gateway. */
export function sample(options: SampleOptions): Uint8Array[] {
  const { items, seed, kind, version } = options;
  const number = `${CODES[kind]}${(10_000 + seed) % 100_000_000}`;
  const isSummary = /^[MY]/.test(number);
  if (isSummary && items > MOST_IN_SUMMARY) {
    throw new FedfileError(`A summary certifies at most ${grouped(MOST_IN_SUMMARY)} payments.`);
  }
  if (!isSummary && items > MOST_PAYMENTS) {
    throw new FedfileError(`A 440 schedule holds at most ${MOST_PAYMENTS} payments; only a summary stands for more.`);
  }
  return [(isSummary ? summarySchedule : detailSchedule)(options, number, !spsVersion(version).isOld)];
}
