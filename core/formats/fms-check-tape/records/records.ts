import {
  blank,
  flushLeft,
  flushRight,
  must,
  numeric,
  oneOf,
  required,
  unbroken,
  when,
  within,
} from '../../../layout/checks.js';
import { type Condition, called, cents, digits, type Field, filler, sensitive, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { isDigits, looseIntegerAt } from '../../../values/bytes.js';
import { rules } from '../rules.js';

export const LENGTH = 1048;

const blanks = [blank(rules.blanks), called('Unused field')];
const allDigits = must(rules.payeeId, 'all digits', (bytes, from, to) => looseIntegerAt(bytes, from, to) >= 0);
const nineDigits = must(rules.shortPayeeId, 'nine digits', isDigits, 'has fewer than the nine digits of a TIN');

const notMiscellaneous: Condition<unknown> = {
  label: 'any TIN code but M',
  holds: (_state, row): boolean => !row.failed(check.fields.tinCode) && !row.is(check.fields.tinCode, 'M'),
};

// biome-ignore format: field tables keep their columns
export const check = record('3', 'Check with manual enclosure', {
  segmentNumber: text(1, 10),
  enclosureCode: digits(11, 11),
  overflowA: text(12, 14, flushRight(rules.overflowA), unbroken(rules.overflowA), sensitive, called('Overflow field A')),
  payeeId: text(15, 23, allDigits, nineDigits, sensitive),
  amount: cents(24, 32, numeric(rules.amount), within(rules.zeroAmount, 1, Infinity, 'more than zero')),
  agencyIdentification: text(33, 42),
  recordCode: text(43, 43, oneOf(rules.recordCode, 'B')),
  payeeName: text(44, 78, required(rules.payeeName)),
  addressLine1: text(79, 113),
  addressLine2: text(114, 148),
  addressLine3: text(149, 178),
  addressLine4: text(179, 208),
  agencyPaymentType: text(209, 209),
  appropriationCode: text(210, 225),
  overflowB: text(226, 229, flushLeft(rules.overflowB), unbroken(rules.overflowB), sensitive, called('Overflow field B')),
  tinCode: text(230, 230, oneOf(rules.tinCode, 'V', 'M', 'X', 'O', 'R', 'B', 'D', 'C')),
  topEligibility: text(231, 231, oneOf(rules.offsetCode, 'Y', 'N', ''), when(notMiscellaneous, blank(rules.offsetCode))),
  reservedForFms: text(232, 243, called('Field reserved for FMS')),
  agencyData: text(244, 258),
  filler1: filler(259, 275, ...blanks),
  paymentIdLines: digits(276, 277, oneOf(rules.idLines, '00', '01'), called('Number of payment ID lines')),
  filler2: filler(278, 332, ...blanks),
  paymentIdLine2: text(333, 372),
  filler3: filler(373, 1048, ...blanks),
});

const { addressLine1, addressLine2, addressLine3, addressLine4 } = check.fields;

export const ADDRESS_LINES: readonly Field[] = [addressLine1, addressLine2, addressLine3, addressLine4];
