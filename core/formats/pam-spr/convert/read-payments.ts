import type { PaymentReader } from '../../../format/fixed-width/format.js';
import type { Run } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import { RecordText } from '../../../layout/record-text.js';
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

const fillers = new WeakMap<RecordLayout, readonly Field[]>();

/** Some agencies keep notes of their own in a filler. */
function usedFillers(text: RecordText, layout: RecordLayout): Unmapped[] {
  if (!fillers.has(layout))
    fillers.set(
      layout,
      layout.list.filter(({ kind }) => kind === 'filler'),
    );
  const used: Unmapped[] = [];
  for (const field of fillers.get(layout) as readonly Field[]) {
    const value = text.of(field);
    if (value !== '') used.push({ field: `filler ${field.start}-${field.end}`, value });
  }
  return used;
}

function readAddress(text: RecordText, { fields }: RecordLayout, isOld: boolean): Address {
  const countryName = text.of(fields.countryName);
  const consularCode = text.of(fields.consularCode);
  // 4.2.1 never prints the fourth line of a foreign address.
  const line4 = isOld && (countryName || consularCode) ? '' : text.of(fields.addressLine4);
  return {
    lines: [text.of(fields.addressLine1), text.of(fields.addressLine2), text.of(fields.addressLine3), line4],
    city: text.of(fields.city),
    stateCode: text.of(fields.stateCode),
    stateName: text.of(fields.stateName),
    postalCode: text.of(fields.postalCode),
    postalCodeExtension: text.of(fields.postalCodeExtension),
    countryCode: text.of(fields.countryCode),
    countryName,
    consularCode,
    deliveryPoint: text.of(fields.deliveryPoint),
    mailBarcode: text.of(fields.mailBarcode),
  };
}

function readBank(text: RecordText, { fields }: RecordLayout): BankAccount {
  const { type, entry } = readTransactionCode(text.of(fields.transactionCode));
  return { routingNumber: text.of(fields.routingNumber), accountNumber: text.of(fields.accountNumber), type, entry };
}

export class SprPaymentReader implements PaymentReader {
  private readonly isOld: boolean;
  private readonly text = new RecordText();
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
    this.text.load(row);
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
      unmapped: [
        ...(garnishment ? [{ field: 'garnishment', value: garnishment }] : []),
        ...usedFillers(this.text, row.layout),
      ],
    };
  }

  private readPayment(row: Row, schedule: Schedule): OpenPayment {
    const { text } = this;
    const { layout } = row;
    const { fields } = layout;
    text.load(row);
    const amount = amountOf(row);
    const topOffset = text.of(fields.topOffset);
    const address = readAddress(text, layout, this.isOld);
    const payment: OpenPayment = {
      schedule,
      record: row.number,
      id: text.of(fields.paymentId),
      amount: amount < 0 ? undefined : amount,
      payee: {
        name: text.of(fields.payeeName).trim(),
        tin: text.of(fields.tin),
        tinType: TIN_TYPES[text.of(fields.tinIndicator)],
      },
      secondPayee: {
        name: text.of(fields.secondaryName),
        tin: text.of(fields.secondaryTin),
        tinType: TIN_TYPES[text.of(fields.secondaryTinIndicator)],
      },
      agencyAccount: text.of(fields.agencyAccountId),
      agencyPaymentType: text.of(fields.agencyPaymentType),
      address,
      bank: schedule.method === 'ach' ? readBank(text, layout) : undefined,
      offsetEligible: topOffset === '' ? undefined : topOffset !== '0',
      offsetDescription: text.of(fields.paymentDescription),
      legend: [text.of(fields.legend1), text.of(fields.legend2)],
      reconcilement: text.of(fields.reconcilement),
      specialHandling: text.of(fields.specialHandling),
      subPaymentType: text.of(fields.subPaymentType),
      payerMechanism: text.of(fields.payerMechanism),
      addenda: [],
      classifications: [],
      unmapped: usedFillers(text, layout),
    };
    readOffsetLimit(text.of(fields.offsetAmount).trim(), payment);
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
function readOffsetLimit(text: string, payment: OpenPayment): void {
  if (text === '') return;
  if (/^\d+$/.test(text)) payment.offsetAmount = Number(text);
  else {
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
