import { maskedNumbers } from '../../../findings/mask.js';
import type { Address, BankAccount, Payment, Schedule, Unmapped } from '../../../payment/payment.js';
import type { IsoDate } from '../../../values/dates.js';
import { soundsLikeReversal } from '../check/descriptions.js';
import { addendum, iatReceiver, iatReceiverPlace, iatReceivingBank, iatRemittance } from '../records/addenda.js';
import type { TransactionCode } from '../records/transaction-codes.js';
import { type Entry, EntryReader, type Kept, type ReadBatch, valueIn } from './entries.js';

/** The classes that other payment files have too. */
const SHARED_CLASSES = ['PPD', 'CCD', 'CTX', 'IAT'];
const BATCH_TERMS = ['companyName', 'companyId', 'entryDescription', 'effectiveDate', 'discretionaryData'];
const ENTRY_TYPES = { live: 'credit', prenote: 'prenote', 'zero-dollar': 'remittance' } as const;

function unmapped(kept: Kept, ...names: string[]): Unmapped[] {
  return names
    .map((field) => ({ field, value: field === 'effectiveDate' ? kept.text(field) : maskedNumbers(kept.text(field)) }))
    .filter(({ value }) => value !== '');
}

function scheduleOf({ header, entryClass }: ReadBatch): Schedule {
  const isPay = header.text('entryDescription').startsWith('PAYROLL');
  return {
    record: header.record,
    method: 'ach',
    // Batch numbers start again in every file, so they would not do as schedule numbers.
    number: '',
    entryClass,
    paymentType: isPay ? 'Salary' : undefined,
    batchHeader: Object.fromEntries(BATCH_TERMS.map((name) => [name, header.text(name)])),
    unmapped: unmapped(header, ...BATCH_TERMS),
  };
}

/** None for a credit that is no payment, so that its row in a CSV cannot be paid. */
function entryTypeOf({ isDebit, purpose }: TransactionCode, { header }: ReadBatch): BankAccount['entry'] {
  if (isDebit) return 'debit';
  if (soundsLikeReversal(header.text('entryDescription'))) return undefined;
  return purpose === 'return' || purpose === 'advice' ? undefined : ENTRY_TYPES[purpose];
}

/** The two parts of `city*state\`. */
function partsOf(text = ''): string[] {
  return text.replace(/\\$/, '').split('*');
}

function addressOf({ addenda }: Entry): Address {
  const place = addenda.find(({ layout }) => layout === iatReceiverPlace);
  const [city, state] = partsOf(place?.text('cityAndState'));
  const [countryCode, postal = ''] = partsOf(place?.text('countryAndPostalCode'));
  return {
    lines: [addenda.find(({ layout }) => layout === iatReceiver)?.text('street') ?? ''],
    city,
    ...(countryCode === 'US' ? { stateCode: state } : { stateName: state }),
    postalCode: postal.slice(0, 5),
    postalCodeExtension: postal.slice(5).replace(countryCode === 'US' ? /^-/ : /^$/, ''),
    countryCode,
  };
}

/** Why the entry is no payment that another file could make. Completes "It cannot be converted: …". */
function obstacleOf({ batch, code, addenda }: Entry): string | undefined {
  const { entryClass, header } = batch;
  if (entryClass === 'COR') return 'it is a notification of change, not a payment';
  if (code?.purpose === 'return') return 'it is a return, not a payment';
  if (code?.isDebit) return undefined;
  if (soundsLikeReversal(header.text('entryDescription'))) return 'it is a reversal, not a payment';
  if (!SHARED_CLASSES.includes(entryClass))
    return `it is of class ${entryClass}, and only PPD, CCD, CTX and IAT can be`;
  if (entryClass !== 'IAT') return undefined;
  const bankCountry = addenda.find(({ layout }) => layout === iatReceivingBank)?.text('branchCountry');
  const staysHome = bankCountry === 'US' && header.text('destinationCurrency') === 'USD';
  return staysHome
    ? undefined
    : 'it goes to a foreign bank or in a foreign currency, which only its own addenda can say';
}

function paymentOf(entry: Entry, schedule: Schedule): Payment {
  const { detail, code, batch } = entry;
  const texts = entry.addenda.filter(({ layout }) => layout === addendum || layout === iatRemittance);
  const others = batch.isIat ? [{ field: 'IAT originator and banks', value: 'addenda 11 to 14' }] : [];
  const unsupported = obstacleOf(entry);
  return {
    schedule,
    record: detail.record,
    amount: detail.cents('amount'),
    payee: { name: valueIn(entry, 'payeeName').trim() },
    // It names the payee, and may recur, so it would not do as a payment id.
    agencyAccount: valueIn(entry, 'identificationNumber').trim(),
    address: batch.isIat ? addressOf(entry) : undefined,
    bank: {
      routingNumber: detail.text('routingNumber'),
      accountNumber: detail.text('accountNumber').trim(),
      // A foreign account would come back from a CSV as one at the gateway's bank.
      type: batch.isIat && unsupported ? undefined : code?.account,
      entry: code && entryTypeOf(code, batch),
    },
    addenda: texts.map((kept) => kept.text('information')),
    unmapped: [
      { field: 'traceNumber', value: detail.text('traceNumber') },
      ...unmapped(detail, 'discretionaryData'),
      ...others,
    ],
    unsupported,
  };
}

/** Gives every entry, debits and returns too, so that a conversion can account for each. */
export function paymentReader(today: IsoDate, emit: (payment: Payment) => void): EntryReader {
  let open: { batch: ReadBatch; schedule: Schedule } | undefined;
  return new EntryReader(today, (entry) => {
    if (open?.batch !== entry.batch) open = { batch: entry.batch, schedule: scheduleOf(entry.batch) };
    emit(paymentOf(entry, open.schedule));
  });
}
