import { matching, numeric, oneOf } from '../../../layout/checks.js';
import { called, cents, digits, sensitive, text } from '../../../layout/field.js';
import { type RecordLayout, record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import { country, isCountry, listedIn, mandatory, needed, neededDigits, reserved, time } from './field-checks.js';

/** The purposes of an IAT payment, then the classes that it would otherwise have. */
const IAT_TYPES = 'ANN BUS DEP LOA MIS MOR PEN REM RLS SAL TAX ARC BOC MTE POP POS RCK SHR TEL WEB IAT'.split(' ');

const cityAndState = matching(rules.iatCode, /^[^*\\]+\*[^\\]*\\ *$/, 'written as city*state\\');
const countryAndCode = listedIn(
  rules.iatCode,
  'written as country*postal code\\, with the two ISO letters',
  (value) => /^..\*[^\\]*\\ *$/.test(value) && isCountry(value.slice(0, 2)),
);

// biome-ignore-start format: field tables keep their columns
export const everyAddendum = {
  recordCode: text(1, 1),
  addendaType: digits(2, 3),
};

/** The checker holds it against the entry's. */
export const traceNumber = digits(80, 94);
const entryNumber = digits(88, 94, called('Entry sequence number'));
const addendumNumber = digits(84, 87, called('Addenda sequence number'), numeric(rules.addendaSequence));

export const addendum = record('7', 'Addenda', {
  ...everyAddendum,
  information: text(4, 83),
  addendumNumber,
  entryNumber,
});

/** Of a type that does not exist, so any part of it could be an account number. */
export const otherAddendum = record('7', 'Unknown addenda', { ...everyAddendum, content: text(4, 94, sensitive) });

const terminal = {
  ...everyAddendum,
  terminalId: text(14, 19, needed),
  serialNumber: text(20, 25, needed),
  transactionDate: digits(
    26,
    29,
    matching(rules.requiredField, /^(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/, 'a day, as MMDD'),
  ),
  terminalLocation: text(36, 62, needed),
  terminalCity: text(63, 77, needed),
  terminalState: text(78, 79, needed),
  traceNumber,
};

export const posAddendum = record('7', 'Terminal addenda', {
  ...terminal,
  reference1: text(4, 10),
  reference2: text(11, 13),
  authorizationCode: text(30, 35),
});

export const mteAddendum = record('7', 'MTE addenda', {
  ...terminal,
  transactionDescription: text(4, 10, needed),
  networkId: text(11, 13),
  transactionTime: digits(30, 35, time(rules.requiredField, 'HHMMSS')),
});

const iat = { ...everyAddendum, entryNumber };

export const iatTransaction = record('7', 'IAT transaction addenda', {
  ...iat,
  transactionType: text(
    4,
    6,
    listedIn(rules.iatCode, 'a listed type, such as SAL or BUS', (type) => IAT_TYPES.includes(type)),
  ),
  foreignAmount: cents(7, 24, neededDigits),
  foreignTrace: text(25, 46),
  payeeName: text(47, 81, called("Receiver's name"), mandatory),
  reserved: reserved(82, 87),
});

export const iatOriginator = record('7', 'IAT originator addenda', {
  ...iat,
  originatorName: text(4, 38, mandatory),
  street: text(39, 73, mandatory),
  reserved: reserved(74, 87),
});

const place = {
  ...iat,
  cityAndState: text(4, 38, mandatory, cityAndState),
  countryAndPostalCode: text(39, 73, mandatory, countryAndCode),
  dateOfBirth: text(74, 83, sensitive),
  reserved: reserved(84, 87),
};

const bank = {
  ...iat,
  bankName: text(4, 38, mandatory),
  idQualifier: text(39, 40, mandatory, oneOf(rules.iatCode, '01', '02', '03')),
  bankId: text(41, 74, mandatory),
  branchCountry: text(75, 77, mandatory, country),
};

export const iatOriginatorPlace = record('7', 'IAT originator place addenda', place);
export const iatOriginatingBank = record('7', 'IAT originating bank addenda', { ...bank, reserved: reserved(78, 87) });
export const iatReceivingBank = record('7', 'IAT receiving bank addenda', { ...bank, reserved: reserved(78, 87) });

export const iatReceiver = record('7', 'IAT receiver addenda', {
  ...iat,
  identificationNumber: text(4, 18, sensitive),
  street: text(19, 53, mandatory),
  reserved: reserved(54, 87),
});

export const iatReceiverPlace = record('7', 'IAT receiver place addenda', place);
export const iatRemittance = record('7', 'IAT remittance addenda', {
  ...iat,
  information: text(4, 83),
  addendumNumber,
});
const iatCorrespondent = record('7', 'IAT correspondent addenda', {
  ...bank,
  reserved: reserved(78, 83),
  addendumNumber,
});
// biome-ignore-end format: field tables keep their columns

export const FIRST_IAT_TYPE = 10;

/** Types 10 to 18. */
export const IAT_ADDENDA: readonly RecordLayout[] = [
  iatTransaction,
  iatOriginator,
  iatOriginatorPlace,
  iatOriginatingBank,
  iatReceivingBank,
  iatReceiver,
  iatReceiverPlace,
  iatRemittance,
  iatCorrespondent,
];
