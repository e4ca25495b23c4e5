import { decode } from '../../../format/fixed-width/format.js';
import type { Reader, Run } from '../../../format/format.js';
import { paymentsCsv } from '../../../format/payments-csv/write.js';
import { type Payment, TAS_BETC_PARTS } from '../../../payment/payment.js';
import type { Content } from '../../../read/content.js';
import { decimal } from '../../../values/money.js';
import { csvChunks } from '../../../write/csv.js';
import { kindInHeader } from '../recognise.js';
import { dateOf } from '../records/field-checks.js';
import { MOST_ACCOUNT_SYMBOLS } from '../records/payment-types.js';
import { spsVersion } from '../records/versions.js';
import { type Gathered, Gatherer } from './gather.js';

type Cell = (item: Gathered) => string | number | undefined;

const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);
const money = (digits = ''): string => (/^\d+$/.test(digits) ? decimal(BigInt(digits)) : '');
const count = (digits = ''): string => digits.replace(/^0+(?=.)/, '');

function field(name: string, show = (text = ''): string | undefined => text): Cell {
  return ({ texts }) => show(texts[name]);
}

function lines(name: string, last: number): Cell {
  return ({ texts }) =>
    upTo(last)
      .flatMap((number) => texts[name + number] || [])
      .join(' ');
}

const START: Record<string, Cell> = {
  record: ({ record }) => record,
  schedule_number: field('scheduleNumber'),
  alc: field('alc'),
  payment_date: field('paymentDate', (text = '') => dateOf(text)),
};

/** As in the CSV of payments. */
const tasBetc: Cell = ({ tas }) =>
  tas.map((each) => [...TAS_BETC_PARTS.map((part) => each[part]), decimal(each.amount)].join('/')).join(';');

const WIRE_COLUMNS: Record<string, Cell> = {
  ...START,
  method: () => 'wire',
  payment_id: field('paymentNumber'),
  payee_name: ({ texts }) => texts.beneficiary || texts.beneficiaryBank,
  amount: field('amount', money),
  routing_number: field('routingNumber'),
  account_number: field('accountNumber'),
  payee_id: field('payeeId'),
  type_code: field('typeCode'),
  product_code: field('productCode'),
  beneficiary_bank: field('beneficiaryBank'),
  bank_remarks: field('bankRemarks'),
  reference: field('reference'),
  payment_remarks: lines('paymentRemarks', 2),
  offset_eligible: field('topOffset'),
  tas_betc: tasBetc,
  appropriation_remarks: lines('appropriationRemarks', 4),
};

const SUMMARY_COLUMNS: Record<string, Cell> = {
  ...START,
  payment_type: field('paymentType'),
  summary_codes: field('summaryCodes'),
  financial_center: field('financialCenter'),
  control_number: field('controlNumber'),
  payment_count: field('paymentCount', count),
  amount: field('totalAmount', money),
  check_count: field('checkCount', count),
  check_amount: field('checkAmount', money),
  ach_count: field('achCount', count),
  ach_amount: field('achAmount', money),
  account_symbols: ({ texts }) =>
    upTo(MOST_ACCOUNT_SYMBOLS)
      .filter((number) => texts[`accountSymbol${number}`])
      .map((number) => `${texts[`accountSymbol${number}`]}=${money(texts[`symbolTotal${number}`])}`)
      .join(';'),
  tas_betc: tasBetc,
  remarks: lines('remarks', 7),
};

/** Checks and ACH payments have the columns of any payment file; wires and summaries have their own. */
export async function* toCsv(
  content: Content,
  run: Run,
  readPayments: Reader<readonly Payment[]>,
): AsyncGenerator<Uint8Array> {
  const kind = kindInHeader(content.head.text);
  if (kind === 'check' || kind === 'ach') {
    yield* paymentsCsv(readPayments, run.findings.invalidItems)(content, run);
    return;
  }
  const gatherer = new Gatherer();
  for await (const _ of decode(content, run, spsVersion(run.version).layout, gatherer, () => undefined));
  const columns = kind === 'summary' ? SUMMARY_COLUMNS : WIRE_COLUMNS;
  const rows = gatherer.items.map((item) => {
    const whole = { ...item, texts: { ...gatherer.header, ...item.texts } };
    return Object.values(columns).map((cell) => cell(whole));
  });
  yield* csvChunks(Object.keys(columns), [rows]);
}
