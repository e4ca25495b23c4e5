import {
  blank,
  flushLeft,
  madeOf,
  matching,
  numeric,
  oneOf,
  required,
  validRoutingNumber,
  when,
} from '../../../layout/checks.js';
import { called, cents, digits, filler, sensitive, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import {
  amountChecks,
  atLeast,
  below,
  ccd,
  constant,
  directMailOnly,
  fromOneTo,
  keyboard,
  manualCheck,
  nonReporter,
  notSalary,
  numbered,
  only,
  ppd,
  regularCheck,
  salary,
  salaryOrTravel,
  validAccountNumber,
  validAccountSymbol,
  validDate,
  validPayeeId,
  where,
  yesOrNo,
  zeros,
} from './field-checks.js';
import { formerSeals, recordType, scheduleNumber } from './records.js';

/** The records of check, ACH and same-day schedules, field for field as 4.1.1 numbers them. */

export const TEN_MILLION_DOLLARS = 1_000_000_000;
const ONE_MILLION_DOLLARS = 100_000_000;

const start = { recordType, paymentNumber: digits(3, 8), scheduleNumber };
const payeeName = [required(rules.payeeName), flushLeft(rules.payeeName), keyboard];
const accountSymbol = when(nonReporter, validAccountSymbol);

const nameOnly = where('enclosure code 0', 'enclosureCode', /0/);
const mailed = where('a mailed check', 'enclosureCode', /[125]/);
const withStub = where('a check with a stub', 'enclosureCode', /2/);
const withoutStub = where('a check without a stub', 'enclosureCode', /[015]/);
const laterAddressLine = [only(nameOnly, blank(rules.address)), keyboard];
const fitsOnCheck = only(withoutStub, matching(rules.idLine, /^.{40} *$/, 'at most 40 characters'));

const toBank = where('product code BTR/', 'productCode', /BTR/);
const toCustomer = where('product code CTR/', 'productCode', /CTR/);
const wireText = madeOf(rules.wireText, /[A-Z0-9&=,.?$() -]/, 'capital letters, digits, blanks and & = , . ? - $ ( )');

// biome-ignore-start format: field tables keep their columns
export const checkPayment = record('04', 'Check payment', {
  ...start,
  enclosureCode: digits(
    23,
    23,
    oneOf(rules.enclosureCode, '0', '1', '2', '5'),
    only(directMailOnly, oneOf(rules.enclosureCode, '1')),
  ),
  filler1: filler(24, 30),
  zeroConstant: digits(31, 31, constant('0')),
  amount: cents(
    32,
    41,
    ...amountChecks(),
    only(regularCheck, below(rules.amountLimit, TEN_MILLION_DOLLARS)),
    only(manualCheck, atLeast(rules.manualMinimum, TEN_MILLION_DOLLARS)),
  ),
  agencyId: text(
    42,
    51,
    madeOf(rules.agencyField, /[0-9A-Z -]/, 'capital letters, digits, dashes and blanks'),
    sensitive,
  ),
  recordCode: text(52, 52, constant('B')),
  payeeName: text(53, 87, ...payeeName),
  addressLine1: text(88, 122, only(mailed, required(rules.address)), flushLeft(rules.address), keyboard),
  addressLine2: text(123, 157, ...laterAddressLine),
  addressLine3: text(158, 187, ...laterAddressLine),
  addressLine4: text(188, 217, ...laterAddressLine),
  agencyPaymentType: text(218, 218, matching(rules.agencyField, /[0-9A-Z ]/, 'a capital letter, a digit or blank')),
  accountSymbol: text(219, 234, accountSymbol),
  payeeId: text(235, 243, validPayeeId, sensitive),
  filler2: filler(244, 283),
  idLineCount: digits(284, 285, fromOneTo(rules.idLineCount, 14), called('Number of payment ID lines')),
  paymentIdLine1: text(286, 340, only(withStub, required(rules.idLine)), fitsOnCheck, keyboard),
  paymentIdLine2: text(341, 395, fitsOnCheck, keyboard),
  filler3: filler(396, 413),
  reporting1099: filler(414, 414),
  topOffset: text(415, 415, yesOrNo),
  ...formerSeals,
});

export const checkStub = record('05', 'Check stub', {
  ...start,
  paymentIdLine3: text(23, 77, keyboard),
  paymentIdLine4: text(78, 132, keyboard),
  paymentIdLine5: text(133, 187, keyboard),
  paymentIdLine6: text(188, 242, keyboard),
  paymentIdLine7: text(243, 297, keyboard),
  paymentIdLine8: text(298, 352, keyboard),
  filler: filler(353, 415),
  ...formerSeals,
});

export const checkStubContinued = record('06', 'Check stub continued', {
  ...start,
  paymentIdLine9: text(23, 77, keyboard),
  paymentIdLine10: text(78, 132, keyboard),
  paymentIdLine11: text(133, 187, keyboard),
  paymentIdLine12: text(188, 242, keyboard),
  paymentIdLine13: text(243, 297, keyboard),
  paymentIdLine14: text(298, 352, keyboard),
  filler: filler(353, 415),
  ...formerSeals,
});

export const achPayment = record('04', 'ACH payment', {
  ...start,
  accountType: text(23, 23, oneOf(rules.accountType, 'C', 'S')),
  payeeId: text(24, 32, only(salaryOrTravel, numeric(rules.payeeId)), validPayeeId, sensitive),
  filler1: filler(33, 35),
  zeroConstant: digits(36, 46, zeros(rules.constant)),
  amount: cents(47, 56, ...amountChecks(), only(ppd, below(rules.amountLimit, ONE_MILLION_DOLLARS))),
  recordCode: text(57, 57, constant('B')),
  payeeName: text(58, 79, ...payeeName),
  allotmentCode: text(80, 80, only(salary, oneOf(rules.allotment, 'Y', 'N')), only(notSalary, blank(rules.allotment))),
  filler2: filler(81, 86),
  routingNumber: digits(87, 95, validRoutingNumber(rules.routingNumber)),
  accountNumber: text(96, 112, required(rules.accountNumber), validAccountNumber, sensitive),
  filler3: filler(113, 216),
  formerPaymentType: filler(217, 217),
  accountSymbol: text(218, 233, accountSymbol),
  filler4: filler(234, 283),
  paymentIdLine: text(284, 363, keyboard),
  filler5: filler(364, 410),
  addendumCode: text(
    411,
    413,
    only(ccd, oneOf(rules.entryClass, 'CCD')),
    only(ppd, oneOf(rules.entryClass, 'PPD')),
    oneOf(rules.entryClass, 'CCD', 'PPD'),
  ),
  reporting1099: filler(414, 414),
  topOffset: text(415, 415, yesOrNo),
  ...formerSeals,
});

export const sameDayHeader = record('04', 'Same-day header', {
  recordType,
  sequenceNumber: digits(3, 8, numbered('000001')),
  scheduleNumber,
  paymentDate: digits(23, 30, validDate),
  alc: digits(31, 38),
  officerName: filler(39, 63),
  officerPhone: filler(64, 73),
  grandTotal: filler(74, 86),
  formerPaymentCount: filler(87, 88),
  appropriationRemarks1: text(89, 128, keyboard),
  appropriationRemarks2: text(129, 168, keyboard),
  appropriationRemarks3: text(169, 208, keyboard),
  appropriationRemarks4: text(209, 248, keyboard),
  recordCode: text(249, 249, constant('B')),
  filler: filler(250, 415),
  ...formerSeals,
});

export const sameDayPayment = record('05', 'Same-day payment', {
  ...start,
  routingNumber: digits(23, 31, validRoutingNumber(rules.routingNumber)),
  receivingBankName: filler(32, 49),
  receivingBankCity: filler(50, 64),
  receivingBankState: filler(65, 66),
  typeCode: digits(67, 68, oneOf(rules.wireCode, '10', '15')),
  productCode: text(69, 72, oneOf(rules.wireCode, 'CTR/', 'BTR/')),
  beneficiaryBank: text(73, 123, only(toBank, required(rules.beneficiary)), flushLeft(rules.beneficiary), wireText),
  beneficiaryBankAba: filler(124, 132),
  beneficiary: text(
    133,
    179,
    only(toCustomer, required(rules.beneficiary)),
    only(where('a wire with an account number', 'accountNumber', /./), required(rules.beneficiary)),
    flushLeft(rules.beneficiary),
    madeOf(rules.wireText, /[A-Z0-9&=,.?$ -]/, 'capital letters, digits, blanks and & = , . ? - $'),
  ),
  accountNumber: text(180, 196, validAccountNumber, sensitive),
  bankRemarks: text(
    197,
    268,
    only(toBank, matching(rules.wireRemarks, /^(BBI=| *$)/, 'blank or led by BBI=')),
    only(toCustomer, matching(rules.wireRemarks, /^(OBI=| *$)/, 'blank or led by OBI=')),
    wireText,
  ),
  reference: text(269, 284, madeOf(rules.wireText, /[A-Z0-9 -]/, 'capital letters, digits, dashes and blanks')),
  paymentRemarks1: text(285, 334, wireText),
  paymentRemarks2: text(
    335,
    384,
    only(where('a wire with no first remark', 'paymentRemarks1', /^$/), blank(rules.wireRemarks)),
    wireText,
  ),
  amount: cents(385, 396, ...amountChecks()),
  filler1: filler(397, 404),
  payeeId: text(405, 413, validPayeeId, sensitive),
  filler2: filler(414, 414),
  topOffset: text(415, 415, yesOrNo),
  ...formerSeals,
});

/** 4.1.1 does not process it. */
export const sameDayControl = record('09', 'Same-day control', {
  recordType,
  recordNumber: digits(3, 8),
  scheduleNumber,
  constantNines: digits(23, 33),
  paymentCount: digits(34, 40),
  totalAmount: cents(41, 54),
  recordCode: text(55, 55),
  filler: filler(56, 415),
  ...formerSeals,
});
// biome-ignore-end format: field tables keep their columns
