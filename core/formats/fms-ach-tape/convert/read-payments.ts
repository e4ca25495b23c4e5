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
const UNREADABLE = 'The layout of the PPD+ data record is not available.';
/** How many payments may wait to see whether a later one makes their schedule's type Vendor. */
const MOST_HELD = 10_000;

type Held = Omit<Payment, 'schedule'>;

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
    agencyText: row.text(agencyAbbreviation),
    employerId: isEin ? identifier.slice(1) : '',
    unmapped: unmappedOf(row, agencyName, agencyPhone, ...(isEin ? [] : [childSupportId]), applicationId, topId),
  };
}

function readPayment(row: Row, entry: BankAccount['entry']): Held {
  const { fields } = ccdPayment;
  const amount = row.integer(fields.amount);
  const payeeId = row.text(fields.payeeId).trim();
  const isTin = /^\d{9}$/.test(payeeId);
  const addendum = row.text(fields.addenda);
  return {
    record: row.number,
    amount: amount < 0 ? undefined : amount,
    payee: { name: row.text(fields.payeeName).trim(), tin: isTin ? payeeId : '' },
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
 * A schedule's ALC and type of payment are in its data records. Line codes V and M may share a schedule, whose type
 * is then Vendor: only that type may pay to every kind of account.
 */
export class AchTapePaymentReader implements PaymentReader {
  private schedule: Schedule | undefined;
  private entry: BankAccount['entry'];
  /** The type that the schedule has unless it holds a vendor payment. Undefined once that is settled. */
  private likelyType: string | undefined;
  private readonly held: Held[] = [];

  constructor(private readonly emit: (payment: Payment) => void) {}

  record(row: Row): void {
    if (row.layout === header) this.header(row);
    else if (!this.schedule) return;
    else if (row.layout === ccdPayment) this.payment(row, this.schedule);
    else if (row.layout === ppdPayment) {
      this.emit({ schedule: this.schedule, record: row.number, payee: { name: '' }, unreadable: UNREADABLE });
    }
  }

  end(): void {
    if (this.likelyType) this.settle(this.likelyType);
  }

  private header(row: Row): void {
    this.end();
    const { fileId, agencyId, childSupportId } = header.fields;
    const service = serviceOf(row.text(fileId), row.text(agencyId));
    const isChildSupport = !row.isBlank(childSupportId);
    this.schedule = { ...readSchedule(row, service?.entryClass), paymentType: service?.paymentType };
    this.entry = service?.isDebit ? 'debit' : row.is(fileId, PRENOTE) ? 'prenote' : 'credit';
    const dependsOnLines = service?.entryClass === 'CCD' && !service.isDebit;
    if (dependsOnLines) this.likelyType = isChildSupport ? 'ChildSupport' : 'Miscellaneous';
  }

  private payment(row: Row, opened: Schedule): void {
    const { alc } = ccdPayment.fields;
    const schedule = opened.alc === undefined ? { ...opened, alc: row.text(alc) } : opened;
    this.schedule = schedule;
    const payment = readPayment(row, this.entry);
    if (!this.likelyType) {
      this.emit(Object.assign(payment, { schedule }));
      return;
    }
    this.held.push(payment);
    if (this.needsVendorType(payment)) this.settle('Vendor');
    else if (this.held.length === MOST_HELD) this.end();
  }

  /** Child support has line code V too, and keeps its own type as long as its accounts allow. */
  private needsVendorType({ agencyPaymentType, bank }: Held): boolean {
    if (this.likelyType === 'ChildSupport') return bank?.type === 'loan' || bank?.type === 'ledger';
    return agencyPaymentType === 'V';
  }

  private settle(paymentType: string): void {
    const schedule = { ...(this.schedule as Schedule), paymentType };
    this.schedule = schedule;
    this.likelyType = undefined;
    for (const payment of this.held.splice(0)) this.emit(Object.assign(payment, { schedule }));
  }
}
