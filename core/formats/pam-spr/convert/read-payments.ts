import type { PaymentReader } from '../../../format/fixed-width/format.js';
import type { Run } from '../../../format/format.js';
import type { Row } from '../../../layout/row.js';
import { ADDENDUM_LENGTH, readTransactionCode } from '../../../payment/ach.js';
import type {
  Address,
  BankAccount,
  Classification,
  Party,
  Payment,
  Schedule,
  Unmapped,
} from '../../../payment/payment.js';
import { amountOf } from '../check/payment-checker.js';
import { readTasBetc, signedAmount } from '../check/tas-totals.js';
import { Reconcilement } from '../records/reconcilement.js';
import { STUB_LINES, tasBetc } from '../records/records.js';
import { procurement } from '../records/records-421.js';
import { sprVersion, version421 } from '../records/versions.js';
import { agencyRuleOf } from '../settings.js';

export const TIN_TYPES: Readonly<Record<string, Party['tinType']>> = { 1: 'ssn', 2: 'ein', 3: 'itin' };

/** A payment whose child records are still coming. */
type OpenPayment = { -readonly [Key in keyof Payment]: Payment[Key] } & {
  addenda: string[];
  classifications: Classification[];
  unmapped: Unmapped[];
};

/** A field's text, or nothing where this record or version lacks the field. */
function read(row: Row, name: string): string {
  const field = row.layout.fields[name];
  return field ? row.text(field) : '';
}

/** Some agencies keep notes of their own in a filler. */
function usedFillers(row: Row): Unmapped[] {
  const used = row.layout.list.filter((field) => field.kind === 'filler' && !row.isBlank(field));
  return used.map((field) => ({ field: `filler ${field.start}-${field.end}`, value: row.text(field) }));
}

function readAddress(row: Row, isOld: boolean): Address {
  const [countryName, consularCode] = [read(row, 'countryName'), read(row, 'consularCode')];
  // 4.2.1 never prints the fourth line of a foreign address.
  const line4 = isOld && (countryName || consularCode) ? '' : read(row, 'addressLine4');
  return {
    lines: [read(row, 'addressLine1'), read(row, 'addressLine2'), read(row, 'addressLine3'), line4],
    city: read(row, 'city'),
    stateCode: read(row, 'stateCode'),
    stateName: read(row, 'stateName'),
    postalCode: read(row, 'postalCode'),
    postalCodeExtension: read(row, 'postalCodeExtension'),
    countryCode: read(row, 'countryCode'),
    countryName,
    consularCode,
    deliveryPoint: read(row, 'deliveryPoint'),
    mailBarcode: read(row, 'mailBarcode'),
  };
}

function readBank(row: Row): BankAccount {
  return {
    routingNumber: read(row, 'routingNumber'),
    accountNumber: read(row, 'accountNumber'),
    ...readTransactionCode(read(row, 'transactionCode')),
  };
}

export class SprPaymentReader implements PaymentReader {
  private readonly isOld: boolean;
  private inputSystem = '';
  private sameDay = false;
  private reconcilement: Reconcilement | undefined;
  private schedule: Schedule | undefined;
  private open: OpenPayment | undefined;

  constructor(
    private readonly run: Run,
    private readonly emit: (payment: Payment) => void,
  ) {
    this.isOld = run.version === version421.layout.version;
  }

  record(row: Row): void {
    const { code } = row.layout;
    if (code === 'H') {
      this.inputSystem = read(row, 'inputSystem');
      this.sameDay = read(row, 'sameDay') === '1';
      this.reconcilement = Reconcilement.of(this.run.profile, sprVersion(this.run.version), this.inputSystem);
    } else if (code === '01' || code === '11') this.schedule = this.readSchedule(row);
    else if (code === 'T' || code === 'E') this.end();
    else if (code === '02' || code === '12') {
      this.end();
      this.open = this.schedule && this.readPayment(row, this.schedule);
    } else if (this.open) readChild(row, this.open);
  }

  end(): void {
    if (this.open) this.emit(this.open);
    this.open = undefined;
  }

  private readSchedule(row: Row): Schedule {
    const garnishment = read(row, 'garnishment');
    return {
      record: row.number,
      method: row.layout.code === '01' ? 'ach' : 'check',
      number: read(row, 'scheduleNumber').replaceAll(' ', '').toUpperCase(),
      alc: read(row, 'alc'),
      paymentType: read(row, 'paymentType').trim(),
      entryClass: read(row, 'entryClass'),
      agencyText: read(row, 'agencyAchText'),
      employerId: read(row, 'employerId'),
      enclosure: read(row, 'enclosureCode'),
      sameDay: this.sameDay,
      inputSystem: this.inputSystem,
      agencyRule: agencyRuleOf(this.run.profile, this.inputSystem),
      unmapped: [...(garnishment ? [{ field: 'garnishment', value: garnishment }] : []), ...usedFillers(row)],
    };
  }

  private readPayment(row: Row, schedule: Schedule): OpenPayment {
    const amount = amountOf(row);
    const topOffset = read(row, 'topOffset');
    const address = readAddress(row, this.isOld);
    const payment: OpenPayment = {
      schedule,
      record: row.number,
      id: read(row, 'paymentId'),
      amount: amount < 0 ? undefined : amount,
      payee: {
        name: read(row, 'payeeName').trim(),
        tin: read(row, 'tin'),
        tinType: TIN_TYPES[read(row, 'tinIndicator')],
      },
      secondPayee: {
        name: read(row, 'secondaryName'),
        tin: read(row, 'secondaryTin'),
        tinType: TIN_TYPES[read(row, 'secondaryTinIndicator')],
      },
      agencyAccount: read(row, 'agencyAccountId'),
      agencyPaymentType: read(row, 'agencyPaymentType'),
      address,
      bank: schedule.method === 'ach' ? readBank(row) : undefined,
      offsetEligible: topOffset === '' ? undefined : topOffset !== '0',
      offsetDescription: read(row, 'paymentDescription'),
      legend: [read(row, 'legend1'), read(row, 'legend2')],
      reconcilement: read(row, 'reconcilement'),
      specialHandling: read(row, 'specialHandling'),
      subPaymentType: read(row, 'subPaymentType'),
      payerMechanism: read(row, 'payerMechanism'),
      addenda: [],
      classifications: [],
      unmapped: usedFillers(row),
    };
    readOffsetLimit(row, payment);
    if (this.isOld) this.carryForward(row, payment, address);
    return payment;
  }

  /** Notes what 4.2.1 stored without an edit and the neutral type cannot hold, and moves the reconcilement's parts. */
  private carryForward(row: Row, payment: OpenPayment, address: Address): void {
    const carried = {
      addressLine4: address.lines[3] || undefined,
      tinIndicator: payment.payee.tinType,
      secondaryTinIndicator: payment.secondPayee?.tinType,
    };
    for (const [field, kept] of Object.entries(carried)) {
      const value = read(row, field);
      if (kept === undefined && value !== '') payment.unmapped.push({ field, value });
    }
    const moved = this.reconcilement?.forward(row);
    if (!moved) {
      payment.reconcilementIsOld = !payment.schedule.agencyRule && payment.reconcilement !== '';
      return;
    }
    payment.reconcilement = moved.value;
    for (const [name, value] of moved.homeless) payment.unmapped.push({ field: `reconcilement ${name}`, value });
  }
}

/** Treasury stores the field without an edit. Left blank, it would open the whole payment to offset. */
function readOffsetLimit(row: Row, payment: OpenPayment): void {
  const text = read(row, 'offsetAmount').trim();
  if (/^\d+$/.test(text)) payment.offsetAmount = Number(text);
  else if (text !== '') {
    payment.unknown = 'offsetAmount';
    payment.unreadable =
      'its amount eligible for offset is not a number of cents, and without it all of the payment could be offset';
  }
}

function readChild(row: Row, payment: OpenPayment): void {
  const { code } = row.layout;
  if (code === '03') payment.addenda.push(read(row, 'information'));
  else if (code === '04') {
    const information = read(row, 'information');
    for (let at = 0; at < information.length; at += ADDENDUM_LENGTH) {
      payment.addenda.push(information.slice(at, at + ADDENDUM_LENGTH).trimEnd());
    }
  } else if (code === 'G') {
    const isCredit = row.is(tasBetc.fields.isCredit, '1');
    payment.classifications.push({ ...readTasBetc(row), amount: Math.abs(signedAmount(row)), isCredit });
  } else if (code === '13') payment.stubLines = STUB_LINES.map((line) => row.text(line));
  else if (code === 'DD') payment.doNotPayDetail = read(row, 'detail');
  else if (code === 'P') {
    const value = procurement.list
      .slice(2)
      .map((field) => row.text(field))
      .join(' ')
      .trim();
    payment.unmapped.push({ field: 'procurement', value });
  }
}
