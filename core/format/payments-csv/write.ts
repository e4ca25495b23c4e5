import { ADDENDUM_LENGTH } from '../../payment/ach.js';
import { type Classification, type Payment, TAS_BETC_PARTS } from '../../payment/payment.js';
import { joinPieces } from '../../payment/pieces.js';
import { decimal } from '../../values/money.js';
import type { RecordSet } from '../../values/record-set.js';
import { CsvWriter } from '../../write/csv.js';
import type { Reader } from '../format.js';
import { PAYMENT_COLUMNS, STUB_LINE_LENGTH, type WrittenColumn } from './columns.js';

export type PaymentCells = Record<Exclude<WrittenColumn, 'record' | 'status'>, string | undefined>;

const CHUNK_BYTES = 1 << 18;

/** Leading blanks hold the parts of a field in place. The apostrophe keeps a reader from trimming them. */
const withBlanksKept = (cell: string): string => (cell.startsWith(' ') ? `'${cell}` : cell);
const money = (cents: number | undefined): string => (cents === undefined ? '' : decimal(cents));
const yesNo = (flag: boolean | undefined): string => (flag === undefined ? '' : flag ? 'Y' : 'N');

function classificationText(tas: Classification): string {
  return `${TAS_BETC_PARTS.map((part) => tas[part].trim()).join('/')}/${tas.isCredit ? '-' : ''}${decimal(tas.amount)}`;
}

function otherText({ schedule, unmapped }: Payment): string {
  if (!schedule.unmapped?.length && !unmapped?.length) return '';
  return [...(schedule.unmapped ?? []), ...(unmapped ?? [])].map(({ field, value }) => `${field}: ${value}`).join('; ');
}

/** All of a payment and its schedule, in the order of the columns. */
export function cellsOf(payment: Payment): PaymentCells {
  const { schedule, payee, secondPayee, bank, address } = payment;
  return {
    schedule_number: schedule.number,
    alc: schedule.alc,
    payment_type: schedule.paymentType,
    method: schedule.method,
    entry_class: schedule.entryClass,
    payment_id: payment.id,
    payee_name: payee.name,
    amount: money(payment.amount),
    routing_number: bank?.routingNumber,
    account_number: bank?.accountNumber,
    // Left empty, a code that could not be read would come back as a credit to a checking account.
    account_type: bank && (bank.type ?? 'unknown'),
    entry_type: bank && (bank.entry ?? 'unknown'),
    tin: payee.tin,
    tin_type: payee.tinType,
    address_line_1: address?.lines[0],
    address_line_2: address?.lines[1],
    address_line_3: address?.lines[2],
    address_line_4: address?.lines[3],
    city: address?.city,
    state: address?.stateCode,
    postal_code: address?.postalCode,
    postal_code_extension: address?.postalCodeExtension,
    state_name: address?.stateName,
    country_code: address?.countryCode,
    country_name: payment.unknown === 'countryName' ? 'unknown' : address?.countryName,
    consular_code: address?.consularCode,
    delivery_point: address?.deliveryPoint,
    mail_barcode: address?.mailBarcode,
    addenda: joinPieces(payment.addenda, ADDENDUM_LENGTH),
    legend_1: payment.legend?.[0],
    legend_2: payment.legend?.[1],
    enclosure: schedule.enclosure,
    stub_text: joinPieces(payment.stubLines, STUB_LINE_LENGTH),
    tas_betc: payment.classifications?.length ? payment.classifications.map(classificationText).join(';') : '',
    second_payee_name: secondPayee?.name,
    second_payee_tin: secondPayee?.tin,
    second_payee_tin_type: secondPayee?.tinType,
    agency_account: payment.agencyAccount,
    agency_payment_type: payment.agencyPaymentType,
    offset_eligible: yesNo(payment.offsetEligible),
    offset_amount: payment.unknown === 'offsetAmount' ? 'unknown' : money(payment.offsetAmount),
    offset_description: payment.offsetDescription,
    reconcilement: payment.reconcilement,
    special_handling: payment.specialHandling,
    sub_payment_type: payment.subPaymentType,
    payer_mechanism: payment.payerMechanism,
    do_not_pay_detail: payment.doNotPayDetail,
    agency_text: schedule.agencyText,
    employer_id: schedule.employerId,
    same_day: schedule.sameDay ? 'Y' : '',
    input_system: schedule.inputSystem,
    other: otherText(payment),
  };
}

/** Makes the CSV with one row for each payment, which can be read again as a sheet of payments. */
export function paymentsCsv(readPayments: Reader<readonly Payment[]>, invalid: RecordSet): Reader<Uint8Array> {
  const writeRow = (writer: CsvWriter, payment: Payment): void => {
    writer.cell(String(payment.record));
    writer.cell(invalid.has(payment.record) ? 'invalid' : payment.unreadable ? 'unreadable' : 'valid');
    const cells = cellsOf(payment);
    // Of the ways to go through an object, only for-in is as quick as an array.
    for (const name in cells) writer.cell(cells[name as keyof PaymentCells]);
    writer.endRow();
  };
  return async function* (content, run) {
    const writer = new CsvWriter(withBlanksKept);
    writer.row(PAYMENT_COLUMNS.map(({ name }) => name));
    for await (const payments of readPayments(content, run)) {
      for (const payment of payments) writeRow(writer, payment);
      if (writer.used >= CHUNK_BYTES) yield writer.take();
    }
    yield writer.take();
  };
}
