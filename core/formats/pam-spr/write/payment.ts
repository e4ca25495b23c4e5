import { ConversionError } from '../../../format/convert/errors.js';
import type { Fitter } from '../../../format/convert/fitter.js';
import { ADDENDUM_LENGTH, transactionCode } from '../../../payment/ach.js';
import type { Party, Payment, Schedule } from '../../../payment/payment.js';
import { joinPieces, splitPieces } from '../../../payment/pieces.js';
import { foreignCountry, isDomestic } from '../../../values/countries.js';
import { TIN_TYPES } from '../convert/read-payments.js';
import { achPayment, addendum, checkPayment, checkStub, ctxAddendum, doNotPay, tasBetc } from '../records/records.js';

const { information } = ctxAddendum.fields;

function tinIndicator(party: Party | undefined): string | undefined {
  return party?.tinType && Object.keys(TIN_TYPES).find((code) => TIN_TYPES[code] === party.tinType);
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

function writeAddenda(fitter: Fitter, { record, addenda = [] }: Payment, schedule: Schedule, paymentId: string): void {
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

/** Writes a payment's record and those that follow it. */
export function writePayment(fitter: Fitter, payment: Payment, schedule: Schedule, paymentId: string): void {
  const { record, payee, secondPayee, bank, address, offsetEligible, stubLines, doNotPayDetail } = payment;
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
    tinIndicator: tinIndicator(payee),
    secondaryTinIndicator: tinIndicator(secondPayee),
    offsetAmount: payment.offsetAmount,
    subPaymentType: payment.subPaymentType,
    payerMechanism: payment.payerMechanism,
    paymentDescription: payment.offsetDescription,
    ...numbered('addressLine', address?.lines),
    ...numbered('legend', payment.legend),
  });
  writeAddenda(fitter, payment, schedule, paymentId);
  if (schedule.method === 'check' && schedule.enclosure === 'stub') {
    fitter.write(checkStub, record, { paymentId, ...numbered('line', stubLines) });
  } else if (stubLines?.some(Boolean)) fitter.leave(record, 'stub lines outside a stub schedule');
  for (const tas of payment.classifications ?? []) {
    fitter.write(tasBetc, record, { paymentId, ...tas, isCredit: Number(tas.isCredit) });
  }
  if (doNotPayDetail) fitter.write(doNotPay, record, { paymentId, detail: doNotPayDetail });
  fitter.leaveUnmapped(record, payment.unmapped);
}
