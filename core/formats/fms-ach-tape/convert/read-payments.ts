import type { PaymentReader } from '../../../format/fixed-width/format.js';
import { unmappedOf } from '../../../format/fixed-width/unmapped.js';
import type { Row } from '../../../layout/row.js';
import type { BankAccount, Payment, Schedule } from '../../../payment/payment.js';
import { ccdPayment, header, ppdPayment } from '../records/records.js';
import { PRENOTE, serviceOf } from '../records/services.js';

const ACCOUNT_TYPES: Readonly<Record<string, BankAccount['type']>> = {
  C: 'checking',
  S: 'savings',
  L: 'loan',
  G: 'ledger',
};
const LINE_TYPES: Readonly<Record<string, string>> = { V: 'Vendor', M: 'Miscellaneous' };
const UNREADABLE = 'The layout of the PPD+ data record is not available.';

function readSchedule(row: Row, entryClass: string | undefined): Schedule {
  const { agencyAbbreviation, scheduleNumber, childSupportId, applicationId, topId, agencyName, agencyPhone } =
    header.fields;
  const identifier = row.text(childSupportId);
  const isEin = identifier.startsWith('1');
  return {
    record: row.number,
    method: 'ach',
    number: row.text(scheduleNumber).replaceAll(' ', '').toUpperCase(),
    entryClass,
    agencyText: row.spelled(agencyAbbreviation),
    employerId: isEin ? identifier.slice(1) : '',
    unmapped: unmappedOf(row, agencyName, agencyPhone, ...(isEin ? [] : [childSupportId]), applicationId, topId),
  };
}

function readPayment(row: Row, schedule: Schedule, entry: BankAccount['entry']): Payment {
  const { fields } = ccdPayment;
  const amount = row.integer(fields.amount);
  const payeeId = row.spelled(fields.payeeId).trim();
  const isTin = /^\d{9}$/.test(payeeId);
  const addendum = row.spelled(fields.addenda);
  return {
    schedule,
    record: row.number,
    amount: amount < 0 ? undefined : amount,
    payee: { name: row.spelled(fields.payeeName).trim(), tin: isTin ? payeeId : '' },
    agencyAccount: isTin ? '' : payeeId,
    agencyPaymentType: row.text(fields.lineCode),
    bank: {
      routingNumber: row.text(fields.routingNumber),
      accountNumber: row.text(fields.accountNumber),
      type: ACCOUNT_TYPES[row.text(fields.accountCode)],
      entry,
    },
    offsetEligible: entry === 'debit' ? undefined : !row.is(fields.topEligibility, 'N'),
    addenda: addendum ? [addendum] : [],
    unmapped: unmappedOf(row, fields.specialData),
  };
}

/**
 * A schedule's ALC and type of payment are in its data records. Line codes V and M may share a header, but they are two
 * types, so each gives a schedule of its own.
 */
export class AchTapePaymentReader implements PaymentReader {
  private opened: Schedule | undefined;
  private entry: BankAccount['entry'];
  private readonly byType = new Map<string | undefined, Schedule>();

  constructor(private readonly emit: (payment: Payment) => void) {}

  record(row: Row): void {
    const { opened } = this;
    if (row.layout === header) this.header(row);
    else if (!opened) return;
    else if (row.layout === ccdPayment) this.emit(readPayment(row, this.scheduleOf(row, opened), this.entry));
    else if (row.layout === ppdPayment) {
      this.emit({ schedule: opened, record: row.number, payee: { name: '' }, unreadable: UNREADABLE });
    }
  }

  end(): void {
    this.byType.clear();
  }

  private header(row: Row): void {
    this.end();
    const { fileId, agencyId, childSupportId } = header.fields;
    const service = serviceOf(row.text(fileId), row.text(agencyId));
    const isChildSupport = service?.entryClass === 'CCD' && !service.isDebit && !row.isBlank(childSupportId);
    const paymentType = isChildSupport ? 'ChildSupport' : service?.paymentType;
    this.opened = { ...readSchedule(row, service?.entryClass), paymentType };
    this.entry = service?.isDebit ? 'debit' : row.is(fileId, PRENOTE) ? 'prenote' : 'credit';
  }

  private scheduleOf(row: Row, opened: Schedule): Schedule {
    const { alc, lineCode } = ccdPayment.fields;
    const paymentType = opened.paymentType ?? LINE_TYPES[row.text(lineCode)];
    const schedule = this.byType.get(paymentType) ?? { ...opened, alc: row.text(alc), paymentType };
    this.byType.set(paymentType, schedule);
    return schedule;
  }
}
