import { matching, must, numeric, oneOf, when } from '../../../layout/checks.js';
import { called, cents, digits, sensitive, text } from '../../../layout/field.js';
import { type RecordLayout, record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import {
  accountNumber,
  dayOfYear,
  inClass,
  mandatory,
  needed,
  neededDigits,
  receivingBank,
  reserved,
} from './field-checks.js';
import { transactionCodeAt } from './transaction-codes.js';

const knownCode = must(
  rules.transactionCode,
  'a known code',
  (bytes, from) => transactionCodeAt(bytes, from - 1) !== undefined,
  'is not a known one',
);
const indicator = must(rules.addendaIndicator, '0 or 1', (bytes, from) => bytes[from] === 48 || bytes[from] === 49);
const cardType = oneOf(rules.mandatoryField, '01', '02', '03', '11', '12', '13', '21', '99');
const screening = oneOf(rules.iatCode, '', '0', '1');

const nameByClass = [
  called('Name'),
  when(
    inClass('MTE, TEL and WEB', ({ name }) => name === 'mandatory'),
    mandatory,
  ),
  when(
    inClass('a class that names its receiver', ({ name }) => name === 'required'),
    needed,
  ),
];

// biome-ignore-start format: field tables keep their columns
const everyEntry = {
  recordCode: text(1, 1),
  transactionCode: digits(2, 3, knownCode),
  routingNumber: digits(4, 12, ...receivingBank),
  addendaIndicator: digits(79, 79, indicator),
};

const traced = {
  ...everyEntry,
  amount: cents(30, 39, numeric(rules.amount)),
  traceNumber: digits(80, 94, numeric(rules.traceNumber)),
};

const domestic = { ...traced, accountNumber: text(13, 29, accountNumber, sensitive) };

// An identification number is often a Social Security number.
const identificationNumber = text(40, 54, sensitive);
const payeeName = text(55, 76, ...nameByClass);
const discretionaryData = text(77, 78);

export const entry = record('6', 'Entry', { ...domestic, identificationNumber, payeeName, discretionaryData });

const counting = {
  ...domestic,
  addendaCount: digits(55, 58, called('Number of addenda'), numeric(rules.mandatoryField)),
  payeeName: text(59, 74, called('Name'), needed),
  reserved: reserved(75, 76),
  discretionaryData,
};

export const ctxEntry = record('6', 'Corporate entry', { ...counting, identificationNumber });

const originalTrace = digits(40, 54, called('Original trace number'), numeric(rules.requiredField));
const ackEntry = record('6', 'ACK entry', { ...domestic, originalTrace, payeeName, discretionaryData });
const atxEntry = record('6', 'ATX entry', { ...counting, originalTrace });

const checkEntry = record('6', 'Check entry', {
  ...domestic,
  checkSerialNumber: text(40, 54, mandatory),
  payeeName,
  discretionaryData,
});

const popEntry = record('6', 'POP entry', {
  ...domestic,
  checkSerialNumber: text(40, 48, mandatory),
  terminalCity: text(49, 52, mandatory),
  terminalState: text(53, 54, mandatory),
  payeeName,
  discretionaryData,
});

const truncatedEntry = record('6', 'Truncated check entry', {
  ...domestic,
  checkSerialNumber: text(
    40,
    54,
    when(
      inClass('XCK', ({ id }) => id === 'XCK'),
      mandatory,
    ),
  ),
  processControl: text(55, 60, needed),
  itemResearchNumber: text(61, 76, needed),
  discretionaryData,
});

const consumerEntry = record('6', 'Consumer initiated entry', {
  ...domestic,
  payeeName: text(40, 54, ...nameByClass),
  identificationNumber: text(55, 76, mandatory, sensitive),
  discretionaryData,
});

const posEntry = record('6', 'POS entry', {
  ...domestic,
  identificationNumber,
  payeeName,
  cardTransactionType: text(77, 78, cardType),
});

const shrEntry = record('6', 'SHR entry', {
  ...domestic,
  cardExpiry: digits(40, 43, matching(rules.requiredField, /^(0[1-9]|1[0-2])\d\d$/, 'a month, as MMYY')),
  documentReference: digits(44, 54, neededDigits),
  cardNumber: digits(55, 76, neededDigits, sensitive),
  cardTransactionType: text(77, 78, cardType),
});

export const iatEntry = record('6', 'IAT entry', {
  ...traced,
  addendaCount: digits(13, 16, called('Number of addenda'), numeric(rules.mandatoryField)),
  reserved: reserved(17, 29),
  accountNumber: text(40, 74, mandatory, sensitive),
  reserved2: reserved(75, 76),
  gatewayScreening: text(77, 77, screening),
  secondScreening: text(78, 78, screening),
});

export const advEntry = record('6', 'ADV entry', {
  ...everyEntry,
  accountNumber: text(13, 27, needed, sensitive),
  amount: cents(28, 39, numeric(rules.amount)),
  adviceRoutingNumber: digits(40, 48, neededDigits),
  fileIdentification: text(49, 53),
  operatorData: text(54, 54),
  payeeName,
  discretionaryData,
  operatorBank: digits(80, 87, neededDigits),
  adviceDay: digits(88, 90, dayOfYear(rules.requiredField)),
  sequenceNumber: digits(91, 94, neededDigits),
});

/** Each layout with the classes that use it. Any other class has the first. */
export const ENTRY_LAYOUTS: readonly (readonly [RecordLayout, readonly string[]])[] = [
  [entry, ['PPD', 'CCD', 'WEB', 'TEL', 'DNE', 'COR']],
  [ctxEntry, ['CTX', 'TRX', 'ENR']],
  [checkEntry, ['ARC', 'BOC', 'RCK']],
  [popEntry, ['POP']],
  [truncatedEntry, ['XCK', 'TRC']],
  [consumerEntry, ['CIE', 'MTE']],
  [posEntry, ['POS']],
  [shrEntry, ['SHR']],
  [ackEntry, ['ACK']],
  [atxEntry, ['ATX']],
  [iatEntry, ['IAT']],
  [advEntry, ['ADV']],
];
// biome-ignore-end format: field tables keep their columns
