import { ConversionError } from '../../format/convert/errors.js';
import type { WorksheetColumn, WrittenColumn } from '../../format/payments-csv/columns.js';
import type { Payment, Schedule } from '../../payment/payment.js';
import { groupBy, inRunsOf } from '../../values/groups.js';
import { decimal, dollars } from '../../values/money.js';
import { type CsvRow, csvChunks } from '../../write/csv.js';
import { isDue, type Outcome } from './outcome.js';
import type { Payee } from './payee.js';

const BATCH = 1000;
const PAYMENT_TYPE = 'Vendor';

function scheduleOf({ method = 'check', payee, record }: Outcome): Schedule {
  const about = { record, method, number: '', paymentType: PAYMENT_TYPE };
  return method === 'check' ? about : { ...about, entryClass: payee?.tinType === 'ein' ? 'CCD' : 'PPD' };
}

function paymentOf({ record, id, cents, producer, payee }: Outcome, schedule: Schedule): Payment {
  const { bank, address, ...party }: Payee = payee ?? producer;
  return { schedule, record, id, amount: cents, payee: party, bank, address };
}

/** The payments for the Treasury file and the invalid ones, as neutral payments. What is held is never among them. */
export function* neutralPayments(outcomes: readonly Outcome[]): Generator<Payment[]> {
  const held = outcomes.filter(({ status }) => status === 'held');
  if (held.length > 0 && !outcomes.some(({ status }) => status === 'pay')) {
    const names = held.map(({ producer, cents = 0, reason }) => `${producer.name}, ${dollars(cents)}: ${reason}.`);
    throw new ConversionError(`Every payment is held out, so there is none to convert. ${names.join(' ')}`);
  }
  const listed = outcomes.filter(({ status }) => status === 'pay' || status === 'invalid');
  for (const own of groupBy(listed, (each) => scheduleOf(each).entryClass ?? 'check').values()) {
    const schedule = scheduleOf(own[0]);
    for (const some of inRunsOf(BATCH, own)) yield some.map((outcome) => paymentOf(outcome, schedule));
  }
}

/** `sent` is absent for a held payment, whose row must not be payable. */
type Cell = (outcome: Outcome, sent: Partial<Payment>) => CsvRow[number];

const CSV_COLUMNS: Readonly<Partial<Record<WrittenColumn | WorksheetColumn, Cell>>> = {
  record: ({ record }) => record,
  status: ({ status }) => status,
  payment_id: ({ id }) => id,
  payee_name: ({ payee }) => payee?.name,
  amount: ({ cents = 0 }) => decimal(cents),
  tin: ({ payee }) => payee?.tin,
  tin_type: ({ payee }) => payee?.tinType,
  payment_type: () => PAYMENT_TYPE,
  method: ({ method }) => method,
  entry_class: (_, { schedule }) => schedule?.entryClass,
  routing_number: (_, { bank }) => bank?.routingNumber,
  account_number: (_, { bank }) => bank?.accountNumber,
  account_type: (_, { bank }) => bank?.type,
  address_line_1: (_, { address }) => address?.lines[0],
  address_line_2: (_, { address }) => address?.lines[1],
  city: (_, { address }) => address?.city,
  state: (_, { address }) => address?.stateCode,
  postal_code: (_, { address }) => address?.postalCode,
  postal_code_extension: (_, { address }) => address?.postalCodeExtension,
  producer: ({ producer }) => producer.name,
  county: ({ county }) => county,
  contract: ({ contract }) => contract,
  period: ({ period }) => period,
  batch: ({ batch }) => batch,
  held_because: ({ reason }) => reason,
};

/** One row for each payment that is due, held or not. It is a sheet of payments, and can be converted as one. */
export function paymentsCsv(outcomes: readonly Outcome[]): AsyncIterable<Uint8Array> {
  function* rows(): Generator<CsvRow> {
    for (const outcome of outcomes.filter(isDue)) {
      const sent = outcome.status === 'pay' ? paymentOf(outcome, scheduleOf(outcome)) : {};
      yield Object.values(CSV_COLUMNS).map((cell) => cell(outcome, sent));
    }
  }
  return csvChunks(Object.keys(CSV_COLUMNS), inRunsOf(BATCH, rows()));
}
