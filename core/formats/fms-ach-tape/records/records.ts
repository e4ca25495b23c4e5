import {
  blank,
  flushLeft,
  flushRight,
  madeOf,
  matching,
  numeric,
  oneOf,
  required,
  unbroken,
  validRoutingNumber,
  when,
  within,
} from '../../../layout/checks.js';
import {
  type Condition,
  called,
  cents,
  digits,
  type FieldValues,
  filler,
  sensitive,
  text,
} from '../../../layout/field.js';
import { opaqueRecord, record } from '../../../layout/record.js';
import { holds } from '../../../values/bytes.js';
import { rules } from '../rules.js';
import {
  childSupportId,
  debit,
  julianDate,
  notDebit,
  notPrenote,
  notZerosOrNines,
  prenote,
  type TapeState,
  validAlc,
} from './field-checks.js';
import { PRENOTE, SERVICES } from './services.js';

export const LENGTH = 160;

const blanks = [blank(rules.blanks), called('Unused field')];

function lineCodeIsNot(code: string, label: string): Condition<unknown> {
  const applies = (_state: unknown, row: FieldValues): boolean => {
    const { lineCode } = ccdPayment.fields;
    return !row.failed(lineCode) && !row.is(lineCode, code);
  };
  return { label, holds: applies };
}

const notVendor = lineCodeIsNot('V', 'any line code but V');
const notMiscellaneous = lineCodeIsNot('M', 'any line code but M');

/** SSA is told by its abbreviation, or by the 28 that its ALCs start with. */
export function hasSsaAlc({ bytes, offset }: FieldValues): boolean {
  const from = offset + ccdPayment.fields.alc.from;
  return holds(bytes, from, from + 2, '28');
}

const notSsaChildSupport: Condition<TapeState> = {
  label: "anything but SSA's child support",
  holds: ({ terms }, row): boolean =>
    !row.isBlank(ccdPayment.fields.specialData) &&
    (terms.isChildSupport === false || (terms.namesSsa === false && !hasSsaAlc(row))),
};

// biome-ignore-start format: field tables keep their columns
export const header = record('DHDR', 'Control header', {
  recordId: text(1, 4),
  filler1: filler(5, 20, ...blanks),
  agencyAbbreviation: text(21, 24, required(rules.agency), flushLeft(rules.agency)),
  fileId: text(25, 30, oneOf(rules.fileId, ...SERVICES.map(({ fileId }) => fileId), PRENOTE)),
  creationDate: digits(31, 35, julianDate),
  filler2: filler(36, 40, ...blanks),
  agencyName: text(41, 60),
  agencyPhone: text(61, 72),
  agencyId: text(73, 78, oneOf(rules.agencyId, ...SERVICES.map(({ agencyId }) => agencyId))),
  scheduleNumber: text(79, 89, required(rules.scheduleNumber), flushLeft(rules.scheduleNumber), notZerosOrNines),
  childSupportId: text(90, 109, childSupportId, sensitive, called('Child-support identifier')),
  filler3: filler(110, 135, ...blanks),
  applicationId: text(136, 139, oneOf(rules.applicationId, 'IPP1', ''), called('FMS application ID')),
  filler4: filler(140, 156, ...blanks),
  topId: text(157, 160, matching(rules.topId, /^(\S{4}| {4})$/, 'four characters or blank')),
});

export const ccdPayment = record('A', 'CCD payment', {
  payeeId: text(1, 9, required(rules.payeeId), flushRight(rules.payeeId), sensitive),
  recordCode: text(10, 10, oneOf(rules.recordCode, 'A')),
  amount: cents(
    11,
    20,
    numeric(rules.amount),
    when(prenote, within(rules.prenoteAmount, 0, 0, 'zero in a PRENOT file')),
    when(notPrenote, within(rules.zeroAmount, 1, Infinity, 'more than zero')),
  ),
  lineCode: text(
    21,
    21,
    oneOf(rules.lineCode, 'V', 'M', 'P'),
    when(debit, oneOf(rules.lineCode, 'P')),
    when(notDebit, oneOf(rules.lineCode, 'V', 'M')),
  ),
  alc: digits(22, 29, validAlc),
  payeeName: text(30, 51, required(rules.payeeName)),
  specialData: text(52, 52, when(notSsaChildSupport, blank(rules.specialData))),
  accountCode: text(
    53,
    53,
    oneOf(rules.accountCode, 'C', 'S', 'L', 'G'),
    when(notVendor, oneOf(rules.vendorOnlyAccount, 'C', 'S')),
  ),
  routingNumber: digits(54, 62, validRoutingNumber(rules.routingNumber)),
  accountNumber: text(
    63,
    79,
    required(rules.accountNumber),
    flushLeft(rules.accountNumber),
    unbroken(rules.accountNumber),
    madeOf(rules.accountNumber, /[A-Z0-9 -]/, 'capitals, digits and dashes'),
    sensitive,
  ),
  addenda: text(80, 159),
  topEligibility: text(
    160,
    160,
    oneOf(rules.offsetCode, 'Y', 'N', ''),
    when(notMiscellaneous, blank(rules.offsetCode)),
  ),
});
// biome-ignore-end format: field tables keep their columns

export const ppdPayment = opaqueRecord('PPD', 'PPD payment', LENGTH);
export const scheduleEnd = opaqueRecord('DEOR', 'End of schedule', LENGTH);
export const blockPadding = record('', 'Block padding', { filler: filler(1, LENGTH) });
