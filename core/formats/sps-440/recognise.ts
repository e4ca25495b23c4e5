import type { Head } from '../../read/content.js';
import { firstRecords } from '../../read/first-records.js';
import type { RecordForm } from '../../read/record-form.js';
import { type Kind, PAYMENT_TYPES } from './records/payment-types.js';
import { header } from './records/records.js';
import { rules } from './rules.js';

export const form: RecordForm = {
  length: 440,
  lineEnd: 'none',
  otherLineEnds: 'forbidden',
  source: rules.character.source,
};

/** What record 04 looks like in each kind of schedule. */
const SHAPES: Readonly<Record<Kind, RegExp>> = {
  check: /^04.{20}\d.{7}\d{11}.{10}B/s,
  ach: /^04.{20}[CS].{12}\d{21}B/s,
  sameDay: /^04.{20}\d{16}.{210}B/s,
  summary: /^04.{24}\d{8}[A-Z]{2}.{88}\d{31}/s,
};
/** A check, an ACH payment or a wire, by what follows its type. No other record has Y or N in position 415. */
const PAYMENT = /^(?=.{414}[YN]).{22}(\d.{7}\d{11}.{10}B|[CS].{12}\d{21}B|\d{9}.{35}\d\d[BC]TR\/)/s;
const HEADER = /^01.{43}\d{8}.{12} {200}/s;
const FIRST_PAYMENT = /\D040000010000[\dA-Z-]{10}/;
const LATER_RECORD = /^(0[2-79]|1[0-2]|99)0000\d\d[\dA-Za-z -]{14}/;

export function kindInHeader(record: string): Kind | undefined {
  return PAYMENT_TYPES[record.charAt(header.fields.paymentType.from)]?.kind;
}

/** The header's kind, unless the first record 04 is plainly of another. Then the header alone is at fault. */
export function kindOfRecord(record: string, inHeader: Kind | undefined): Kind | undefined {
  if (inHeader && SHAPES[inHeader].test(record)) return inHeader;
  return (Object.keys(SHAPES) as Kind[]).find((kind) => SHAPES[kind].test(record)) ?? inHeader;
}

/** Whatever its type says. */
export function looksLikePayment(record: string): boolean {
  return PAYMENT.test(record);
}

/** By the header and the record after it; failing that, by what the first records look like. */
export function recognise({ text }: Head): number {
  const records = firstRecords(text, form.length, 20);
  const [first = '', second = ''] = records;
  const { from, to } = header.fields.scheduleNumber;
  const shareNumber = LATER_RECORD.test(second) && first.slice(from, to) === second.slice(from, to);
  if (first.startsWith('01') && shareNumber && kindInHeader(first)) return 1;
  if (HEADER.test(first) || (first.startsWith('01') && shareNumber)) return 0.9;
  // A header of the wrong length moves every record of an unbroken file.
  if (first.startsWith('01') && FIRST_PAYMENT.test(text.slice(0, form.length * 8))) return 0.8;
  const known = records.filter((record) => LATER_RECORD.test(record));
  return known.length * 2 >= records.length && known.some((record) => kindOfRecord(record, undefined)) ? 0.7 : 0;
}
