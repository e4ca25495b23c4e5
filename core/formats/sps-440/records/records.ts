import { matching, oneOf } from '../../../layout/checks.js';
import { called, cents, digits, type Field, type FieldSpec, filler, text } from '../../../layout/field.js';
import { type RecordLayout, record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import { only, where } from './field-checks.js';
import {
  CHECK_SUB_TYPES,
  FINANCIAL_CENTERS,
  MANUAL_CHECK_SUB_TYPES,
  MOST_ACCOUNT_SYMBOLS,
  PAYMENT_TYPES,
  SUB_TYPES,
} from './payment-types.js';

/** The records that several kinds of schedule share, field for field as 4.1.1 numbers them. */

export const recordType = digits(1, 2);
export const scheduleNumber = text(9, 22);

/** Nearly every record ends with these three, which once authenticated it. */
export const formerSeals = {
  asaid: filler(416, 423, called('ASAID')),
  acoid: filler(424, 431, called('ACOID')),
  mac: filler(432, 440, called('MAC')),
};

const SYMBOL_WIDTH = 16;
const SYMBOL_TOTAL_WIDTH = 13;

type Traits = (number: number) => FieldSpec<never>['checks'];

/** Account symbols `first` to `last`, each followed by its total, from position `start`. */
export function symbolFields(
  start: number,
  first: number,
  last: number,
  symbolChecks: Traits = () => [],
  totalChecks: Traits = () => [],
): Record<string, FieldSpec<never>> {
  const table: Record<string, FieldSpec<never>> = {};
  for (let number = first, at = start; number <= last; number++, at += SYMBOL_WIDTH + SYMBOL_TOTAL_WIDTH) {
    const totalAt = at + SYMBOL_WIDTH;
    table[`accountSymbol${number}`] = text(at, totalAt - 1, ...symbolChecks(number));
    table[`symbolTotal${number}`] = cents(totalAt, totalAt + SYMBOL_TOTAL_WIDTH - 1, ...totalChecks(number));
  }
  return table;
}

/** Each account symbol of a record with its total. */
export function symbolsOf({ list }: RecordLayout): { symbol: Field; total: Field }[] {
  return list
    .filter(({ name }) => /^accountSymbol\d/.test(name))
    .map((symbol) => ({ symbol, total: list[symbol.number] as Field }));
}

export const summaryHeader = where('a summary', 'paymentType', /[MY]/);

// biome-ignore-start format: field tables keep their columns
export const header = record('01', 'Transmission header', {
  recordType,
  transmissionNumber: filler(3, 8),
  scheduleNumber: text(
    9,
    22,
    matching(
      rules.scheduleNumber,
      /^(?!0+$)[0-9A-Z-]+$/,
      'capital letters, digits and dashes, filled with zeros on the left, and not all zeros',
    ),
  ),
  dateTime: filler(23, 34),
  fpaId: filler(35, 38, called('FPA ID')),
  fpaPcNumber: filler(39, 40, called('FPA PC number')),
  filler1: filler(41, 42),
  financialCenter: text(43, 45, only(summaryHeader, oneOf(rules.financialCenter, ...FINANCIAL_CENTERS))),
  alc: digits(46, 53, matching(rules.alc, /^(?!0+$)\d+$/, 'eight digits, not all zeros')),
  dosFileName: filler(54, 65, called('DOS file name')),
  filler2: filler(66, 416),
  paymentType: text(417, 417, oneOf(rules.paymentType, ...Object.keys(PAYMENT_TYPES))),
  subType: text(
    418,
    418,
    called('Payment sub-type'),
    only(where('checks', 'paymentType', /C/), oneOf(rules.subType, ...CHECK_SUB_TYPES)),
    only(where('manual checks', 'paymentType', /N/), oneOf(rules.subType, ...MANUAL_CHECK_SUB_TYPES)),
    only(where('ACH', 'paymentType', /[AP]/), oneOf(rules.subType, ...Object.keys(SUB_TYPES))),
  ),
  filler3: filler(419, 440),
});

// 4.1.1 does not process the four records below.

export const alcControl = record('02', 'ALC control', {
  recordType,
  recordNumber: digits(3, 8),
  scheduleNumber,
  filler1: filler(23, 35),
  alc: digits(36, 43),
  filler2: filler(44, 54),
  recordCode: text(55, 55),
  filler3: filler(56, 415),
  ...formerSeals,
});

export const billingAddress = record('03', 'Billing address', {
  recordType,
  recordNumber: digits(3, 8),
  scheduleNumber,
  zeroConstant: digits(23, 35),
  filler1: filler(36, 54),
  recordCode: text(55, 55),
  agencyName: text(56, 80),
  addressLine1: text(81, 105),
  addressLine2: text(106, 130),
  addressLine3: text(131, 155),
  telephone: text(156, 165),
  filler2: filler(166, 415),
  ...formerSeals,
});

/** Of a check or an ACH schedule. */
export const scheduleControl = record('09', 'Schedule control', {
  recordType,
  recordNumber: digits(3, 8),
  scheduleNumber,
  constantNines: digits(23, 35),
  paymentCount: digits(36, 42),
  totalAmount: cents(43, 55),
  recordCode: text(56, 56),
  ...symbolFields(57, 1, MOST_ACCOUNT_SYMBOLS),
  filler: filler(347, 415),
  ...formerSeals,
});

export const trailer = record('99', 'Schedule trailer', {
  recordType,
  recordNumber: digits(3, 8),
  scheduleNumber,
  filler: filler(23, 415),
  ...formerSeals,
});
// biome-ignore-end format: field tables keep their columns
