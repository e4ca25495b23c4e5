import { matching, numeric, numericOrBlank, when } from '../../../layout/checks.js';
import { type Check, type Condition, cents, digits, filler, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import {
  aboveZero,
  amountChecks,
  both,
  constant,
  keyboard,
  nonReporter,
  numbered,
  only,
  type SpsState,
  validAccountSymbol,
  validDate,
  where,
  zeros,
} from './field-checks.js';
import { formerSeals, recordType, scheduleNumber, symbolFields } from './records.js';

/** The records of a summary, mixed or not, field for field as 4.1.1 numbers them. */

export const CONTROL_NUMBER = /^[A-Z]\d{6}$/;

const start = { recordType, paymentNumber: digits(3, 8, numbered('000001')), scheduleNumber };

const symbolIs = (label: string, number: number, test: RegExp): Condition<SpsState> =>
  both(nonReporter, where(label, `accountSymbol${number}`, test));

const inUse = (number: number): Condition<SpsState> => symbolIs('a symbol in use', number, /./);

function symbolChecks(number: number): Check<SpsState>[] {
  return [when(number === 1 ? nonReporter : inUse(number), validAccountSymbol)];
}

function totalChecks(number: number): Check<SpsState>[] {
  const unused = symbolIs('a blank account symbol', number, /^$/);
  return [...amountChecks(inUse(number)), only(unused, zeros(rules.symbolTotals))];
}

const mixedPart = numericOrBlank(rules.mixedTotals);

// biome-ignore-start format: field tables keep their columns
export const summaryTotals = record('04', 'Summary totals', {
  ...start,
  filler1: filler(23, 26),
  paymentDate: digits(27, 34, validDate),
  summaryCodes: text(
    35,
    36,
    matching(
      rules.summaryCodes,
      /^([ABDIMNRSTVXZ][CEM]|FC|[HP]E)$/,
      'one of A, B, D, I, M, N, R, S, T, V, X and Z followed by C, E or M; or FC, HE or PE',
    ),
  ),
  filler2: filler(37, 46),
  controlNumber: text(47, 53, matching(rules.controlNumber, CONTROL_NUMBER, 'a capital letter and six digits')),
  reelNumber2: filler(54, 60),
  reelNumber3: filler(61, 67),
  reelNumber4: filler(68, 74),
  reelNumber5: filler(75, 81),
  filler3: filler(82, 116),
  paymentDataMac: filler(117, 124),
  alc: digits(125, 132),
  paymentCount: digits(133, 140, numeric(rules.count), aboveZero(rules.count)),
  totalAmount: cents(141, 155, ...amountChecks()),
  filler4: filler(156, 160),
  ...symbolFields(161, 1, 8, symbolChecks, totalChecks),
  filler5: filler(393, 415),
  ...formerSeals,
});

export const summaryRemarks = record('05', 'Summary remarks', {
  ...start,
  ...symbolFields(23, 9, 10, symbolChecks, totalChecks),
  noCheckTotal: cents(81, 93, numeric(rules.amount)),
  filler1: filler(94, 103),
  remarks1: text(104, 175, keyboard),
  remarks2: text(176, 247, keyboard),
  remarks3: text(248, 319, keyboard),
  filler2: filler(320, 415),
  ...formerSeals,
});

export const summaryRemarksContinued = record('06', 'Summary remarks continued', {
  ...start,
  remarks4: text(23, 94, keyboard),
  remarks5: text(95, 166, keyboard),
  remarks6: text(167, 238, keyboard),
  remarks7: text(239, 310, keyboard),
  officerName: filler(311, 326),
  filler: filler(327, 415),
  ...formerSeals,
});

export const summaryControl = record('09', 'Summary control', {
  recordType,
  recordNumber: digits(3, 8, numbered('000002')),
  scheduleNumber,
  constantNines: digits(23, 35, constant('9'.repeat(13))),
  paymentCount: digits(36, 43, numeric(rules.controlTotals)),
  totalAmount: cents(44, 58, numeric(rules.controlTotals)),
  recordCode: text(59, 59, constant('C')),
  filler: filler(60, 369),
  checkCount: digits(370, 377, mixedPart),
  checkAmount: cents(378, 392, mixedPart),
  achCount: digits(393, 400, mixedPart),
  achAmount: cents(401, 415, mixedPart),
  ...formerSeals,
});
// biome-ignore-end format: field tables keep their columns
