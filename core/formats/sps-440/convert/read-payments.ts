import { masked } from '../../../findings/mask.js';
import type { PaymentReader } from '../../../format/fixed-width/format.js';
import type { Run } from '../../../format/format.js';
import type { Address, Payment, Schedule, Unmapped } from '../../../payment/payment.js';
import { countryEnding } from '../../../values/countries.js';
import { reporterInProfile } from '../check/reporter.js';
import { SUB_TYPES } from '../records/payment-types.js';
import { type Gathered, Gatherer, type Texts } from './gather.js';

const ID_LINES = Array.from({ length: 14 }, (_, index) => `paymentIdLine${index + 1}`);
const LAST_LINE = /^(.{1,27}?),? +([A-Z]{2}),? +(\d{5})(?:[- ]?(\d{4}))?$/;
const NO_WIRES = 'it is a same-day wire transfer, and a payment file holds only ACH payments and checks';
const NO_PAYMENTS = 'it is a summary, which certifies the totals of a payment file and holds no payments';
const NO_COUNTRY =
  'it is a check for foreign mail whose address does not end in a country; convert the file to csv, fill in country_name, and convert that';
const MIXED_DELIVERY =
  'its schedule mixes name-only checks with mailed ones, and a schedule of a payment file has one enclosure code; split the schedule first';

function unmapped(values: Readonly<Record<string, string | false | undefined>>): Unmapped[] {
  return Object.entries(values).flatMap(([field, value]) => (value ? [{ field, value }] : []));
}

/** A last line such as `RICHMOND VA 23219` is taken apart, since the neutral type has a field for each part. */
function addressOf(texts: Texts): Address {
  const lines = [1, 2, 3, 4].map((number) => texts[`addressLine${number}`] ?? '');
  const last = lines.findLastIndex((line) => line !== '');
  const match = last > 0 && texts.enclosureCode !== '5' ? LAST_LINE.exec(lines[last]?.trim() ?? '') : null;
  if (!match) return { lines };
  const [, city, stateCode, postalCode, postalCodeExtension] = match;
  return { lines: lines.with(last, ''), city, stateCode, postalCode, postalCodeExtension };
}

/** The 440 marks a check as foreign by a code, and the neutral type by its country. */
function mailing(texts: Texts): Partial<Payment> {
  const address = addressOf(texts);
  if (texts.enclosureCode !== '5') return { address };
  const countryName = countryEnding(address.lines.findLast(Boolean) ?? '');
  return countryName
    ? { address: { ...address, countryName } }
    : { address, unknown: 'countryName', unreadable: NO_COUNTRY };
}

function checkParts(texts: Texts, { enclosure }: Schedule): Partial<Payment> {
  const lines = ID_LINES.map((name) => texts[name] ?? '');
  return {
    agencyPaymentType: texts.agencyPaymentType,
    ...mailing(texts),
    ...(texts.enclosureCode !== '2' && { legend: lines.slice(0, 2) }),
    ...(enclosure === 'stub' && { stubLines: lines }),
  };
}

function achParts(texts: Texts, { paymentType, subType = '' }: Texts): Partial<Payment> {
  const { routingNumber = '', accountNumber = '', paymentIdLine } = texts;
  const type = texts.accountType === 'C' ? 'checking' : texts.accountType === 'S' ? 'savings' : undefined;
  const entry = SUB_TYPES[subType]?.isDebit ? 'debit' : paymentType === 'P' ? 'prenote' : 'credit';
  return { bank: { routingNumber, accountNumber, type, entry }, addenda: paymentIdLine ? [paymentIdLine] : [] };
}

export class SpsPaymentReader extends Gatherer implements PaymentReader {
  constructor(
    private readonly run: Run,
    private readonly emit: (payment: Payment) => void,
  ) {
    super();
  }

  end(): void {
    const schedule = this.schedule();
    const isReporter = reporterInProfile(this.run.profile, schedule.alc ?? '') ?? true;
    const nameOnly = this.items.filter(({ texts }) => texts.enclosureCode === '0').length;
    const isMixed = nameOnly > 0 && nameOnly < this.items.length;
    const allotments = { ...schedule, paymentType: 'Allotment' };
    for (const each of this.items) {
      const payment = this.payment(
        each,
        each.texts.allotmentCode === 'Y' ? allotments : schedule,
        isReporter && each.tas.length > 0,
      );
      this.emit(isMixed ? { ...payment, unreadable: MIXED_DELIVERY } : payment);
    }
  }

  private schedule(): Schedule {
    const { scheduleNumber = '', alc, paymentType, subType = '' } = this.header;
    const enclosures = this.items.map(({ texts }) => texts.enclosureCode);
    const isCheck = paymentType === 'C' || paymentType === 'N';
    const isAch = paymentType === 'A' || paymentType === 'P';
    return {
      record: 1,
      method: isCheck ? 'check' : 'ach',
      number: scheduleNumber,
      alc,
      paymentType: isCheck || isAch ? SUB_TYPES[subType]?.neutral : undefined,
      entryClass: isAch ? SUB_TYPES[subType]?.entryClass : undefined,
      enclosure: enclosures.includes('2') ? 'stub' : enclosures.every((code) => code === '0') ? 'nameonly' : undefined,
      unmapped: unmapped({ manualCheck: paymentType === 'N' && paymentType }),
    };
  }

  private payment({ record, texts, tas }: Gathered, schedule: Schedule, isReporter: boolean): Payment {
    const { payeeId = '', amount = texts.totalAmount ?? '', accountSymbol, enclosureCode } = texts;
    const isTin = /^\d{9}$/.test(payeeId);
    const common = {
      schedule,
      record,
      id: texts.paymentNumber,
      amount: /^\d+$/.test(amount) ? Number(amount) : undefined,
      payee: {
        name: texts.payeeName ?? (texts.beneficiary || texts.beneficiaryBank || ''),
        tin: isTin ? payeeId : undefined,
      },
    };
    if (texts.summaryCodes !== undefined) return { ...common, unreadable: NO_PAYMENTS };
    if (texts.productCode !== undefined) return { ...common, unreadable: NO_WIRES };
    const getsStub = schedule.enclosure === 'stub' && enclosureCode !== '2';
    return {
      ...common,
      ...(schedule.method === 'check' ? checkParts(texts, schedule) : achParts(texts, this.header)),
      // A payee ID that is no TIN is the agency's own number for the payee.
      agencyAccount: texts.agencyId || (isTin ? undefined : payeeId),
      offsetEligible: texts.topOffset === 'Y',
      classifications: isReporter ? tas.map((entry) => ({ ...entry, isCredit: false })) : [],
      // The generic layout of the reconcilement field is just this symbol.
      reconcilement: isReporter ? undefined : accountSymbol,
      unmapped: unmapped({
        payeeId: !isTin && texts.agencyId && masked(payeeId),
        enclosureCode: getsStub && enclosureCode,
        accountSymbol: isReporter && accountSymbol,
        tasBetc: !isReporter && tas.map(({ agency, mainAccount }) => `${agency}-${mainAccount}`).join(' '),
      }),
    };
  }
}
