import { madeOf, numeric, numericOrBlank, oneOf, required, validRoutingNumber, when } from '../../../layout/checks.js';
import { called, cents, digits, type FieldValues, filler, sensitive, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import {
  aboveZero,
  amountInCents,
  iat,
  mailed,
  mailedAtHome,
  notAllZeros,
  notLedgerOrLoan,
  notVendor,
  rightJustified,
  validAlc,
  withoutZeros,
} from './field-checks.js';

/** The records of SPR 5.0.2, field for field as its "File Record Specifications" number them. */

const scheduleNumber = [
  required(rules.scheduleNumber),
  madeOf(rules.scheduleNumber, /[A-Za-z0-9 -]/, 'letters, digits and dashes'),
];
const tin = [numericOrBlank(rules.tin), sensitive];
const tinIndicator = oneOf(rules.tinIndicator, '1', '2', '3', '');
const zeroOrOne = oneOf(rules.uneditedValue, '1', '0', '');

/** Appendix C. Its third sign, a postal code written `bbnnn`, is not blank and so needs no test here. */
function isForeign(row: FieldValues): boolean {
  const { countryName, consularCode } = checkPayment.fields;
  return !row.isBlank(countryName) || !row.isBlank(consularCode);
}

// biome-ignore-start format: field tables keep their columns
export const fileHeader = record('H', 'File header', {
  recordCode: text(1, 2),
  inputSystem: text(3, 42, required(rules.inputSystem)),
  version: text(43, 45, {
    ...oneOf(rules.version, '502'),
    problem: () => 'is not a version that fedfile knows (502 or 421)',
  }),
  sameDay: text(46, 46, oneOf(rules.sameDayFlag, '0', '1', ''), called('Same-day flag')),
  filler: filler(47, 850),
});

export const achScheduleHeader = record('01', 'ACH schedule header', {
  recordCode: text(1, 2),
  agencyAchText: text(3, 6),
  scheduleNumber: text(7, 20, ...scheduleNumber),
  paymentType: text(21, 45, required(rules.paymentType)),
  entryClass: text(46, 48, oneOf(rules.entryClass, 'CCD', 'PPD', 'IAT', 'CTX')),
  alc: digits(49, 56, validAlc),
  filler1: filler(57, 57),
  employerId: text(58, 67, sensitive),
  filler2: filler(68, 850),
});

export const checkScheduleHeader = record('11', 'Check schedule header', {
  recordCode: text(1, 2),
  scheduleNumber: text(3, 16, ...scheduleNumber),
  paymentType: text(17, 41, required(rules.paymentType)),
  alc: digits(42, 49, validAlc),
  filler1: filler(50, 58),
  enclosureCode: text(59, 68, oneOf(rules.enclosureCode, 'nameonly', 'letter', 'stub', 'insert', '')),
  filler2: filler(69, 850),
});

export const achPayment = record('02', 'ACH payment', {
  recordCode: text(1, 2),
  agencyAccountId: text(3, 18, sensitive),
  amount: cents(19, 28, amountInCents, rightJustified),
  agencyPaymentType: text(29, 29),
  topOffset: text(30, 30, zeroOrOne),
  payeeName: text(31, 65, required(rules.payeeName)),
  addressLine1: text(66, 100, when(iat, required(rules.iatAddress))),
  addressLine2: text(101, 135),
  city: text(136, 162, when(iat, required(rules.iatAddress))),
  stateName: text(163, 172),
  stateCode: text(173, 174),
  postalCode: text(175, 179),
  postalCodeExtension: text(180, 184),
  countryCode: text(185, 186, when(iat, required(rules.countryCode)), when(iat, withoutZeros)),
  routingNumber: digits(187, 195, validRoutingNumber(rules.routingNumber)),
  accountNumber: text(196, 212, required(rules.accountNumber), notAllZeros, sensitive),
  transactionCode: digits(
    213,
    214,
    oneOf(rules.transactionCode, '22', '23', '24', '32', '33', '34', '42', '43', '52', '53'),
    when(notVendor, notLedgerOrLoan),
  ),
  secondaryTin: text(215, 223, ...tin),
  secondaryName: text(224, 258),
  paymentId: text(259, 278, required(rules.paymentId)),
  reconcilement: text(279, 378),
  tin: text(379, 387, ...tin),
  tinIndicator: text(388, 388, tinIndicator),
  secondaryTinIndicator: text(389, 389, tinIndicator),
  offsetAmount: cents(390, 399, numericOrBlank(rules.offsetAmount)),
  addressLine3: text(400, 434),
  addressLine4: text(435, 469),
  countryName: text(470, 509),
  consularCode: text(510, 512),
  subPaymentType: text(513, 544),
  payerMechanism: text(
    545,
    564,
    oneOf(rules.payerMechanism, 'CreditCard', 'DebitCard', 'SVC', 'ACH', 'BookEntry', 'EBT', ''),
  ),
  paymentDescription: text(565, 566),
  filler: filler(567, 850),
});

export const checkPayment = record('12', 'Check payment', {
  recordCode: text(1, 2),
  agencyAccountId: text(3, 18, sensitive),
  amount: cents(19, 28, amountInCents, aboveZero(rules.checkAmount), rightJustified),
  agencyPaymentType: text(29, 29),
  topOffset: text(30, 30, zeroOrOne),
  payeeName: text(31, 65, required(rules.payeeName)),
  addressLine1: text(66, 100, when(mailed, required(rules.suspectAddress))),
  addressLine2: text(101, 135),
  addressLine3: text(136, 170),
  addressLine4: text(171, 205),
  city: text(206, 232),
  stateName: text(233, 242),
  stateCode: text(243, 244),
  postalCode: text(245, 249, when(mailedAtHome(isForeign), required(rules.suspectAddress))),
  postalCodeExtension: text(250, 254),
  deliveryPoint: text(255, 257),
  filler1: filler(258, 271),
  countryName: text(272, 311),
  consularCode: text(312, 314),
  legend1: text(315, 369),
  legend2: text(370, 424),
  secondaryTin: text(425, 433, ...tin),
  secondaryName: text(434, 468),
  paymentId: text(469, 488, required(rules.paymentId)),
  reconcilement: text(489, 588),
  specialHandling: text(589, 638),
  tin: text(639, 647, ...tin),
  mailBarcode: text(648, 697),
  tinIndicator: text(698, 698, tinIndicator),
  secondaryTinIndicator: text(699, 699, tinIndicator),
  offsetAmount: cents(700, 709, numericOrBlank(rules.offsetAmount)),
  subPaymentType: text(710, 741),
  payerMechanism: text(742, 761, oneOf(rules.payerMechanism, 'Cash', 'Check', 'BookEntry', '')),
  paymentDescription: text(762, 763),
  filler2: filler(764, 850),
});

export const addendum = record('03', 'ACH addendum', {
  recordCode: text(1, 2),
  paymentId: text(3, 22),
  information: text(23, 102),
  filler: filler(103, 850),
});

export const ctxAddendum = record('04', 'CTX addendum', {
  recordCode: text(1, 2),
  paymentId: text(3, 22),
  information: text(23, 822),
  filler: filler(823, 850),
});

export const tasBetc = record('G', 'TAS/BETC', {
  recordCode: text(1, 2),
  paymentId: text(3, 22),
  subLevelPrefix: text(23, 24),
  allocationTransferAgency: text(25, 27),
  agency: text(28, 30),
  beginningPeriod: text(31, 34),
  endingPeriod: text(35, 38),
  availabilityType: text(39, 39),
  mainAccount: text(40, 43),
  subAccount: text(44, 46),
  betc: text(47, 54),
  amount: cents(55, 64, numeric(rules.uneditedValue)),
  isCredit: text(65, 65, zeroOrOne, called('Credit indicator')),
  filler: filler(66, 850),
});

export const checkStub = record('13', 'Check stub', {
  recordCode: text(1, 2),
  paymentId: text(3, 22),
  line1: text(23, 77),
  line2: text(78, 132),
  line3: text(133, 187),
  line4: text(188, 242),
  line5: text(243, 297),
  line6: text(298, 352),
  line7: text(353, 407),
  line8: text(408, 462),
  line9: text(463, 517),
  line10: text(518, 572),
  line11: text(573, 627),
  line12: text(628, 682),
  line13: text(683, 737),
  line14: text(738, 792),
  filler: filler(793, 850),
});

export const doNotPay = record('DD', 'DNP', {
  recordCode: text(1, 2),
  paymentId: text(3, 22),
  detail: text(23, 788),
  filler: filler(789, 850),
});

export const scheduleTrailer = record('T', 'Schedule trailer', {
  recordCode: text(1, 2),
  filler1: filler(3, 12),
  scheduleCount: digits(13, 20, numeric(rules.trailerNumber)),
  filler2: filler(21, 23),
  scheduleAmount: cents(24, 38, numeric(rules.trailerNumber)),
  filler3: filler(39, 850),
});

export const fileTrailer = record('E', 'File trailer', {
  recordCode: text(1, 2),
  recordCount: digits(3, 20, numeric(rules.trailerNumber)),
  paymentCount: digits(21, 38, numeric(rules.trailerNumber)),
  totalAmount: cents(39, 56, numeric(rules.trailerNumber)),
  filler: filler(57, 850),
});
// biome-ignore-end format: field tables keep their columns

export const STUB_LINES = checkStub.list.filter((field) => field.name.startsWith('line'));
