import type { PaymentReader } from '../../../format/fixed-width/format.js';
import { unmappedOf } from '../../../format/fixed-width/unmapped.js';
import type { Row } from '../../../layout/row.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { readAddress } from '../check/last-line.js';
import { check } from '../records/records.js';

const { fields } = check;

/** By TIN code. The other codes name an agency or a tax, which leaves the type open. */
const TYPES: Readonly<Record<string, Pick<Schedule, 'paymentType' | 'openType'>>> = {
  V: { paymentType: 'Vendor' },
  M: { paymentType: 'Miscellaneous' },
  X: { openType: 'tax' },
  O: { openType: 'OPM' },
  R: { openType: 'RRB' },
  B: { openType: 'SSA' },
  D: { openType: 'SSI' },
  C: { openType: 'VA' },
};

/** A schedule holds one type of payment, so a segment gives one for each TIN code in it. */
export class CheckTapePaymentReader implements PaymentReader {
  private segment: string | undefined;
  private readonly schedules = new Map<string, Schedule>();

  constructor(private readonly emit: (payment: Payment) => void) {}

  record(row: Row): void {
    const isRead = row.layout === check;
    const number = row.text(fields.segmentNumber).replaceAll(' ', '').toUpperCase();
    const code = isRead ? row.text(fields.tinCode) : '';
    if (this.segment !== number) this.end();
    this.segment = number;
    const enclosure = isRead ? 'insert' : undefined;
    const schedule = this.schedules.get(code) ?? {
      record: row.number,
      method: 'check',
      number,
      ...TYPES[code],
      enclosure,
    };
    this.schedules.set(code, schedule);
    if (isRead) this.emit(readPayment(row, schedule, schedule.paymentType !== undefined));
    else {
      const unreadable = `The layout for enclosure code ${row.layout.code} is not available.`;
      this.emit({ schedule, record: row.number, payee: { name: '' }, unreadable });
    }
  }

  end(): void {
    this.schedules.clear();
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
