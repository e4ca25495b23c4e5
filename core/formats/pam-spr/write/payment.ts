import type { Conversion } from '../../../format/convert/conversion.js';
import { ConversionError } from '../../../format/convert/errors.js';
import { Fitter } from '../../../format/convert/fitter.js';
import type { RecordWriter } from '../../../layout/writer.js';
import { ADDENDUM_LENGTH, transactionCode } from '../../../payment/ach.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { joinPieces, splitPieces } from '../../../payment/pieces.js';
import { foreignCountry, isDomestic } from '../../../values/countries.js';
import { TIN_TYPES } from '../convert/read-payments.js';
import { achPayment, addendum, checkPayment, checkStub, ctxAddendum, doNotPay, tasBetc } from '../records/records.js';

const { information } = ctxAddendum.fields;

export const TARGET = 'SPR 5.0.2';
const PROSE =
  /^(payeeName|secondaryName|addressLine\d|city|stateName|countryName|legend\d|line\d+|specialHandling|agencyAchText)$/;
const TIN_INDICATORS = new Map(Object.entries(TIN_TYPES).map(([code, type]) => [type, code]));

export function fitterOf(writer: RecordWriter, warn: Conversion['warn']): Fitter {
  return new Fitter(writer, warn, TARGET, PROSE);
}

/** `['A', 'B']` under `line` becomes `{ line1: 'A', line2: 'B' }`. */
function numbered(prefix: string, lines: readonly string[] = []): Record<string, string> {
  const values: Record<string, string> = {};
  for (const [index, line] of lines.entries()) if (line) values[prefix + (index + 1)] = line;
  return values;
}

/** A check has no country code, and Treasury mails it abroad only if it has a country's name or a consular code. */
function countryOnCheck({ record, address }: Payment): string | undefined {
  const { countryCode, countryName } = address ?? {};
  if (countryName || !countryCode || isDomestic(countryCode)) return countryName;
  const name = foreignCountry(countryCode);
  if (name) return name;
  throw new ConversionError(
    `The check in record ${record} has a country code that is not known. Give the country's name.`,
  );
}

function writeAddenda(fitter: Fitter, { record, id: paymentId, addenda = [] }: Payment, schedule: Schedule): void {
  if (!addenda.some(Boolean)) return;
  if (schedule.method === 'check') fitter.leave(record, "a check's addenda");
  else if (schedule.entryClass === 'CTX') {
    for (const piece of splitPieces(joinPieces(addenda, ADDENDUM_LENGTH), information.to - information.from)) {
      fitter.write(ctxAddendum, record, { paymentId, information: piece });
    }
  } else if (addenda.length > (schedule.entryClass === 'IAT' ? 2 : 1)) {
    throw new ConversionError(`The payment in record ${record} has more addenda than ${schedule.entryClass} allows.`);
  } else for (const piece of addenda) fitter.write(addendum, record, { paymentId, information: piece });
}

/** Writes a payment's record and those that follow it. An id that the source lacks is left blank. */
export function writePayment(fitter: Fitter, payment: Payment, schedule: Schedule): void {
  const {
    id: paymentId,
    record,
    payee,
    secondPayee,
    bank,
    address,
    offsetEligible,
    stubLines,
    doNotPayDetail,
  } = payment;
  const isCheck = schedule.method === 'check';
  fitter.write(isCheck ? checkPayment : achPayment, record, {
    agencyAccountId: payment.agencyAccount,
    amount: payment.amount,
    agencyPaymentType: payment.agencyPaymentType,
    topOffset: offsetEligible === undefined ? undefined : Number(offsetEligible),
    payeeName: payee.name,
    city: address?.city,
    stateName: address?.stateName,
    stateCode: address?.stateCode,
    postalCode: address?.postalCode,
    postalCodeExtension: address?.postalCodeExtension,
    deliveryPoint: address?.deliveryPoint,
    countryCode: isCheck ? undefined : address?.countryCode,
    countryName: isCheck ? countryOnCheck(payment) : address?.countryName,
    consularCode: address?.consularCode,
    mailBarcode: address?.mailBarcode,
    routingNumber: bank?.routingNumber,
    accountNumber: bank?.accountNumber,
    transactionCode: bank && transactionCode(bank),
    secondaryTin: secondPayee?.tin,
    secondaryName: secondPayee?.name,
    paymentId,
    reconcilement: payment.reconcilement,
    specialHandling: payment.specialHandling,
    tin: payee.tin,
    tinIndicator: TIN_INDICATORS.get(payee.tinType),
    secondaryTinIndicator: TIN_INDICATORS.get(secondPayee?.tinType),
    offsetAmount: payment.offsetAmount,
    subPaymentType: payment.subPaymentType,
    payerMechanism: payment.payerMechanism,
    paymentDescription: payment.offsetDescription,
    addressLine1: address?.lines[0],
    addressLine2: address?.lines[1],
    addressLine3: address?.lines[2],
    addressLine4: address?.lines[3],
    legend1: payment.legend?.[0],
    legend2: payment.legend?.[1],
  });
  writeAddenda(fitter, payment, schedule);
  if (schedule.method === 'check' && schedule.enclosure === 'stub') {
    fitter.write(checkStub, record, { paymentId, ...numbered('line', stubLines) });
  } else if (stubLines?.some(Boolean)) fitter.leave(record, 'stub lines outside a stub schedule');
  for (const tas of payment.classifications ?? []) {
    fitter.write(tasBetc, record, { paymentId, ...tas, isCredit: Number(tas.isCredit) });
  }
  if (doNotPayDetail) fitter.write(doNotPay, record, { paymentId, detail: doNotPayDetail });
  fitter.leaveUnmapped(record, payment.unmapped);
}
