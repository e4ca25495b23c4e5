import { numeric, required, when } from '../../../layout/checks.js';
import { type Check, called, cents, digits, sensitive, text } from '../../../layout/field.js';
import { record } from '../../../layout/record.js';
import { rules } from '../rules.js';
import { everyAddendum, traceNumber } from './addenda.js';
import {
  date,
  dayOfYear,
  listedIn,
  mandatory,
  meaningful,
  neededDigits,
  orBlank,
  reserved,
  whereField,
} from './field-checks.js';
import { type ReasonKind, reasonOf } from './reasons.js';

/** `prefix` is the letter that a field of two digits leaves out. */
function codeOf(kind: ReasonKind, demand: string, prefix = ''): Check {
  return listedIn(rules.reasonCode, demand, (code) => reasonOf(prefix + code)?.kind === kind);
}

const mandatoryDigits = numeric(rules.mandatoryField);
const settlementDay = dayOfYear(rules.mandatoryField);
const explained = when(whereField('reasonCode', 'R17'), required(rules.returnDetail));
const timely = whereField('reasonCode', 'R73');

// biome-ignore-start format: field tables keep their columns
const everyAnswer = {
  ...everyAddendum,
  originalTrace: digits(
    7,
    21,
    called('Original trace number'),
    numeric(rules.originalTrace),
    meaningful(rules.originalTrace),
  ),
  originalBank: digits(28, 35, called('Original receiving bank'), neededDigits),
  traceNumber,
};

const everyReturn = {
  ...everyAnswer,
  reasonCode: text(4, 6, codeOf('return', 'a known return code')),
  dateOfDeath: digits(22, 27, orBlank(date(rules.returnDetail))),
};

export const returnAddendum = record('7', 'Return addenda', { ...everyReturn, information: text(36, 79, explained) });

export const iatReturnAddendum = record('7', 'IAT return addenda', {
  ...everyReturn,
  originalAmount: cents(36, 45, neededDigits),
  information: text(46, 79, explained),
});

const everyDispute = {
  ...everyAnswer,
  returnTrace: digits(39, 53, mandatoryDigits),
  returnSettlementDay: digits(54, 56, settlementDay),
  returnCode: digits(57, 58, codeOf('return', 'the digits of a known return code', 'R')),
};

export const dishonorAddendum = record('7', 'Dishonored return addenda', {
  ...everyDispute,
  reasonCode: text(4, 6),
  reserved: reserved(22, 27),
  reserved2: reserved(36, 38),
  information: text(59, 79, when(whereField('reasonCode', 'R69'), mandatory)),
});

export const contestAddendum = record('7', 'Contested return addenda', {
  ...everyDispute,
  reasonCode: text(4, 6),
  dateReturned: digits(22, 27, when(timely, date(rules.mandatoryField))),
  originalSettlementDay: digits(36, 38, when(timely, settlementDay)),
  dishonorTrace: digits(59, 73, mandatoryDigits),
  dishonorSettlementDay: digits(74, 76, settlementDay),
  dishonorCode: digits(77, 78, codeOf('dishonor', 'the digits of a known dishonor code', 'R')),
  reserved: reserved(79, 79),
});

const everyChange = {
  ...everyAnswer,
  reasonCode: text(4, 6, codeOf('change', 'a known change code')),
  reserved: reserved(22, 27),
  correctedData: text(36, 64, required(rules.mandatoryField), sensitive),
};

export const changeAddendum = record('7', 'Change addenda', { ...everyChange, reserved2: reserved(65, 79) });

export const iatChangeAddendum = record('7', 'IAT change addenda', {
  ...everyChange,
  correctedData: text(36, 70, required(rules.mandatoryField), sensitive),
  reserved2: reserved(71, 79),
});

export const refusalAddendum = record('7', 'Refused change addenda', {
  ...everyChange,
  reasonCode: text(4, 6),
  changeCode: text(65, 67, codeOf('change', 'a known change code')),
  changeNumber: digits(68, 74, called("The change's sequence number"), mandatoryDigits),
  reserved2: reserved(75, 79),
});
// biome-ignore-end format: field tables keep their columns
