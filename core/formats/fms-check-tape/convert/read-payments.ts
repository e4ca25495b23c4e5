import type { PaymentReader } from '../../../format/fixed-width/format.js';
import { unmappedOf } from '../../../format/fixed-width/unmapped.js';
import type { Row } from '../../../layout/row.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { readAddress } from '../check/last-line.js';
import { check } from '../records/records.js';

const { fields } = check;

/** By TIN code. The other codes name an agency or a tax, which leaves the type open. */
const PAYMENT_TYPES: Readonly<Record<string, string>> = { V: 'Vendor', M: 'Miscellaneous' };

/** Each segment is a schedule, whose type of payment is that of its first check. */
export class CheckTapePaymentReader implements PaymentReader {
  private schedule: Schedule | undefined;

  constructor(private readonly emit: (payment: Payment) => void) {}

  record(row: Row): void {
    const isRead = row.layout === check;
    const number = row.text(fields.segmentNumber).replaceAll(' ', '').toUpperCase();
    const paymentType = isRead ? PAYMENT_TYPES[row.text(fields.tinCode)] : undefined;
    if (this.schedule?.number !== number) {
      const enclosure = isRead ? 'insert' : undefined;
      this.schedule = { record: row.number, method: 'check', number, paymentType, enclosure };
    }
    const { schedule } = this;
    if (isRead)
      this.emit(readPayment(row, schedule, paymentType !== undefined && paymentType === schedule.paymentType));
    else {
      const unreadable = `The layout for enclosure code ${row.layout.code} is not available.`;
      this.emit({ schedule, record: row.number, payee: { name: '' }, unreadable });
    }
  }

  end(): void {
    this.schedule = undefined;
  }
}

function readPayment(row: Row, schedule: Schedule, hasScheduleType: boolean): Payment {
  const amount = row.integer(fields.amount);
  const payeeId = (row.text(fields.overflowA) + row.text(fields.payeeId) + row.text(fields.overflowB)).trim();
  const isTin = payeeId.length === 9;
  const { appropriationCode, tinCode, reservedForFms, agencyData } = fields;
  return {
    schedule,
    record: row.number,
    amount: amount < 0 ? undefined : amount,
    payee: { name: row.text(fields.payeeName).trim(), tin: isTin ? payeeId : '' },
    agencyAccount: isTin ? '' : payeeId,
    agencyPaymentType: row.text(fields.agencyPaymentType),
    address: readAddress(row),
    offsetEligible: !row.is(fields.topEligibility, 'N'),
    legend: [row.text(fields.agencyIdentification), row.text(fields.paymentIdLine2)],
    unmapped: unmappedOf(row, appropriationCode, ...(hasScheduleType ? [] : [tinCode]), reservedForFms, agencyData),
  };
}
