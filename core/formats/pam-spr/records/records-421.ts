import { blank, madeOf, must, numericOrBlank, oneOf, required, when } from '../../../layout/checks.js';
import { type Condition, cents, digits, type FieldValues, filler, sensitive, text } from '../../../layout/field.js';
import { record, revise } from '../../../layout/record.js';
import { looseIntegerAt } from '../../../values/bytes.js';
import { rules } from '../rules.js';
import {
  aboveZero,
  amountInCents,
  international,
  mailed,
  mailedAtHome,
  notLedgerOrLoan,
  notVendor,
  rightJustified,
} from './field-checks.js';
import * as current from './records.js';

/** The records of SPR 4.2.1 that differ from those of 5.0.2. It has no 04 or DD record. */

const { countryName, consularCode } = current.checkPayment.fields;
const hasCountry = (row: FieldValues): boolean => !row.isBlank(countryName);
const foreign: Condition<unknown> = {
  label: 'a foreign address',
  holds: (_state, row) => hasCountry(row) || !row.isBlank(consularCode),
};

const scheduleNumber = [
  required(rules.scheduleNumber),
  madeOf(rules.scheduleNumber, /[A-Z0-9 -]/, 'capital letters, digits and dashes'),
];
const tinIndicator = oneOf(rules.uneditedValue, '1', '2', '');
const nineDigits = must(
  rules.checkAmount,
  'below $10,000,000.00',
  (bytes, from, to) => looseIntegerAt(bytes, from, to) < 1e9,
);
const addedLater = ['subPaymentType', 'payerMechanism', 'paymentDescription'] as const;

// biome-ignore-start format: field tables keep their columns
export const fileHeader = revise(
  current.fileHeader,
  {
    version: text(43, 45, oneOf(rules.version, '421')),
    filler: filler(46, 850),
  },
  ['sameDay'],
);

export const achScheduleHeader = revise(
  current.achScheduleHeader,
  {
    scheduleNumber: text(7, 20, ...scheduleNumber),
    entryClass: text(46, 48, oneOf(rules.entryClass, 'CCD', 'PPD', 'IAT', 'IDD')),
    garnishment: text(57, 57, oneOf(rules.uneditedValue, '0', '1', '')),
  },
  ['filler1'],
);

export const checkScheduleHeader = revise(current.checkScheduleHeader, {
  scheduleNumber: text(3, 16, ...scheduleNumber),
});

export const achPayment = revise(
  current.achPayment,
  {
    countryCode: text(185, 186, when(international, required(rules.countryCode))),
    accountNumber: text(196, 212, required(rules.accountNumber), sensitive),
    transactionCode: digits(
      213,
      214,
      oneOf(rules.transactionCode, '22', '23', '32', '33', '42', '43', '52', '53'),
      when(notVendor, notLedgerOrLoan),
    ),
    tinIndicator: text(388, 388, tinIndicator),
    secondaryTinIndicator: text(389, 389, tinIndicator),
    offsetAmount: cents(390, 399, numericOrBlank(rules.uneditedValue)),
    filler: filler(400, 850),
  },
  ['addressLine3', 'addressLine4', 'countryName', 'consularCode', ...addedLater],
);

export const checkPayment = revise(
  current.checkPayment,
  {
    amount: cents(19, 28, amountInCents, nineDigits, aboveZero(rules.zeroCheck), rightJustified),
    addressLine4: text(171, 205, when(foreign, blank(rules.uneditedValue))),
    city: text(206, 232, when(mailed, required(rules.suspectAddress))),
    stateCode: text(243, 244, when(mailedAtHome(hasCountry), required(rules.suspectAddress))),
    postalCode: text(245, 249, when(mailed, required(rules.suspectAddress))),
    tinIndicator: text(698, 698, tinIndicator),
    secondaryTinIndicator: text(699, 699, tinIndicator),
    offsetAmount: cents(700, 709, numericOrBlank(rules.uneditedValue)),
    filler2: filler(710, 850),
  },
  addedLater,
);

export const procurement = record('P', 'Procurement', {
  recordCode: text(1, 2),
  paymentId: text(3, 22),
  instrumentId: text(23, 72),
  agencyId: text(73, 76),
  idvInstrumentId: text(77, 126),
  idvAgencyId: text(127, 130),
  filler: filler(131, 850),
});
// biome-ignore-end format: field tables keep their columns
