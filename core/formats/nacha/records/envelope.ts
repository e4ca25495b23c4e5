import { madeOf, must, numeric, oneOf, when } from '../../../layout/checks.js';
import { type Check, called, cents, digits, sensitive, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { BLANK, isAll, NINE } from '../../../values/bytes.js';
import { hasCheckDigitAt } from '../../../values/routing-number.js';
import { rules } from '../rules.js';
import { CLASS_IDS } from './classes.js';
import {
  country,
  currency,
  date,
  dayOfYear,
  isMeaningful,
  listedIn,
  meaningful,
  orBlank,
  reserved,
  time,
  whereField,
} from './field-checks.js';

export const LENGTH = 94;
export const RECORDS_PER_BLOCK = 10;

const endsInRoutingNumber: Check['passes'] = (bytes, from, to) =>
  hasCheckDigitAt(bytes, from + 1) && isMeaningful(bytes, from + 1, to);

const destination = must(
  rules.destination,
  'a blank and a routing number with the right check digit',
  endsInRoutingNumber,
);
const operatorPoint = must(
  rules.pointForm,
  'a blank and a routing number',
  (bytes, from, to) => bytes[from] === BLANK && endsInRoutingNumber(bytes, from, to),
  'is not a blank and a routing number. A bank may take it so, but an ACH operator would not',
);
const filledIn = meaningful(rules.batchField);

// biome-ignore-start format: field tables keep their columns
export const fileHeader = record('1', 'File header', {
  recordCode: text(1, 1),
  priority: digits(2, 3, oneOf(rules.priority, '01')),
  destination: text(4, 13, called('Immediate destination'), destination, operatorPoint),
  origin: text(14, 23, called('Immediate origin'), meaningful(rules.origin), operatorPoint, sensitive),
  creationDate: digits(24, 29, date(rules.creationDate)),
  creationTime: digits(30, 33, orBlank(time(rules.creationDate, 'HHMM'))),
  fileIdModifier: text(34, 34, madeOf(rules.fileIdModifier, /[A-Z0-9]/, 'a capital letter or a digit')),
  recordSize: digits(35, 37, oneOf(rules.fileConstant, '094')),
  blockingFactor: digits(38, 39, oneOf(rules.fileConstant, '10')),
  formatCode: digits(40, 40, oneOf(rules.fileConstant, '1')),
  destinationName: text(41, 63),
  originName: text(64, 86),
  referenceCode: text(87, 94),
});

const everyHeader = {
  recordCode: text(1, 1),
  serviceClass: digits(2, 4, oneOf(rules.serviceClass, '200', '220', '225', '280')),
  companyId: text(41, 50, filledIn, sensitive),
  entryClass: text(
    51,
    53,
    listedIn(rules.entryClass, 'a Standard Entry Class', (id) => CLASS_IDS.includes(id)),
  ),
  entryDescription: text(54, 63, filledIn),
  effectiveDate: digits(70, 75, orBlank(date(rules.effectiveDate))),
  settlementDate: digits(76, 78, orBlank(dayOfYear(rules.requiredField))),
  originatorStatus: text(79, 79, oneOf(rules.originatorStatus, '0', '1', '2')),
  originatingBank: digits(80, 87, numeric(rules.originatingBank), meaningful(rules.originatingBank)),
  batchNumber: digits(88, 94, numeric(rules.batchNumber)),
};

export const batchHeader = record('5', 'Batch header', {
  ...everyHeader,
  companyName: text(5, 20, filledIn),
  discretionaryData: text(21, 40),
  descriptiveDate: text(64, 69),
});

export const iatBatchHeader = record('5', 'IAT batch header', {
  ...everyHeader,
  iatIndicator: text(5, 20, called('IAT indicator'), when(whereField('entryClass', 'IAT'), oneOf(rules.iatCode, ''))),
  exchangeIndicator: text(21, 22, filledIn, oneOf(rules.iatCode, 'FV', 'VF', 'FF')),
  referenceIndicator: text(23, 23, oneOf(rules.iatCode, '1', '2', '3')),
  exchangeReference: text(24, 38, when(whereField('exchangeIndicator', 'FF'), oneOf(rules.iatCode, ''))),
  destinationCountry: text(39, 40, filledIn, country),
  originatingCurrency: text(64, 66, filledIn, currency),
  destinationCurrency: text(67, 69, filledIn, currency),
});

const everyControl = {
  recordCode: text(1, 1),
  serviceClass: digits(2, 4, numeric(rules.serviceClass)),
  entryAndAddendaCount: digits(5, 10, numeric(rules.batchEntryCount)),
  entryHash: digits(11, 20, numeric(rules.batchHash)),
  originatingBank: digits(80, 87),
  batchNumber: digits(88, 94, numeric(rules.batchNumber)),
};

export const batchControl = record('8', 'Batch control', {
  ...everyControl,
  totalDebit: cents(21, 32, numeric(rules.batchTotal)),
  totalCredit: cents(33, 44, numeric(rules.batchTotal)),
  companyId: text(45, 54, sensitive),
  authenticationCode: text(55, 73),
  reserved: reserved(74, 79),
});

export const advBatchControl = record('8', 'ADV batch control', {
  ...everyControl,
  totalDebit: cents(21, 40, numeric(rules.batchTotal)),
  totalCredit: cents(41, 60, numeric(rules.batchTotal)),
  operatorData: text(61, 79),
});

const everyFileControl = {
  recordCode: text(1, 1),
  batchCount: digits(2, 7, numeric(rules.batchCount)),
  blockCount: digits(8, 13, numeric(rules.blockCount)),
  entryAndAddendaCount: digits(14, 21, numeric(rules.fileEntryCount)),
  entryHash: digits(22, 31, numeric(rules.fileHash)),
};

export const fileControl = record('9', 'File control', {
  ...everyFileControl,
  totalDebit: cents(32, 43, numeric(rules.fileTotal)),
  totalCredit: cents(44, 55, numeric(rules.fileTotal)),
  reserved: reserved(56, 94),
});

export const advFileControl = record('9', 'ADV file control', {
  ...everyFileControl,
  totalDebit: cents(32, 51, numeric(rules.fileTotal)),
  totalCredit: cents(52, 71, numeric(rules.fileTotal)),
  reserved: reserved(72, 94),
});

export const blockFiller = record('9', 'Block filler', {
  recordCode: text(1, 1),
  nines: digits(
    2,
    94,
    called('Filler'),
    must(rules.recordType, 'all nines', (bytes, from, to) => isAll(bytes, from, to, NINE)),
  ),
});
// biome-ignore-end format: field tables keep their columns
