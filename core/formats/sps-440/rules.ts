import type { Rule } from '../../findings/rule.js';
import { ruleMakers } from '../../findings/rule-makers.js';

/** SPS takes a schedule whole or not at all, so no edit makes one payment invalid. */
const { reject, warning, note } = ruleMakers('sps', 'SPS 440 4.1.1');

const STRUCTURE = 'I.C File Structure and Record Order';
const VALUES = 'I.F Data Element Field Values';
const REPORTERS = 'I.B GWA Reporter ALC for SPS vs. Non-GWA Reporter ALC for SPS';
const TAS = 'I.D TAS-BETC Requirements';
const TAS_FORMAT = 'Figure 2, TAS-BETC Format Requirements';
const HEADER = 'Transmission Header Record (01)';
const PAYMENTS = 'Payment Records';
const CHECK = 'Check Payment Record (04)';
const ACH = 'ACH Payment Record (04)';
const WIRE = 'Same Day Payment Record (05)';
const SUMMARY = 'Summary Totals Records (04 to 06)';
const CONTROL = 'Schedule Control Record (09)';

// biome-ignore format: one rule to a block: name and section; what a good file does; the fix
export const rules = {
  character: { ...reject('character', VALUES,
    'Fields hold printable ASCII only. Nulls, carriage returns and line feeds are forbidden everywhere, fillers included.',
    'Retype the value with plain capital letters, digits and punctuation; fill unused positions with blanks.'), firm: true },
  characterSet: reject('character-set', VALUES,
    'Free text is made of capital letters, digits, blanks and the punctuation of the keyboard table.',
    'Write the value in upper case.'),
  recordType: { ...reject('record-type', STRUCTURE,
    'Each record type (positions 1-2) is one that the specification defines for this kind of schedule: check, ACH, same-day or summary.',
    'Correct positions 1-2, or remove the record.'), firm: true },
  recordOrder: { ...reject('record-order', STRUCTURE,
    'Records are in ascending order of record type, each payment is followed directly by its stub and TAS-BETC records, and no required record is missing.',
    'Add the missing record, or move this one to its place.'), firm: true },
  recordNumber: reject('record-number', STRUCTURE,
    'Header, control, summary and trailer records have the record number (positions 3-8) that the specification gives for their type.',
    'Correct positions 3-8.'),
  paymentNumber: { ...reject('payment-number', PAYMENTS,
    "Payments are numbered from 000001 without a gap, and a payment's other records repeat its number.",
    'Correct positions 3-8. If a payment has been lost or repeated, write the schedule again.'), firm: true },
  paymentLimit: reject('payment-limit', STRUCTURE,
    'A check, ACH or same-day schedule has at most 60 payments.',
    'Split it into schedules of 60 or fewer, each with its own number and file.'),
  constant: reject('constant', 'Record layouts',
    'Record codes, and fields defined as constant zeros or nines, hold the value that the specification gives.',
    'Write the value that the message names. If the value is there but a few positions off, an earlier field is too long or too short.'),

  scheduleNumber: reject('schedule-number', HEADER,
    'A schedule number is up to ten capital letters, digits and dashes, filled to 14 positions with leading zeros.',
    'Shorten or retype the number and fill it with zeros on the left, in every record.'),
  sameScheduleNumber: { ...reject('same-schedule-number', STRUCTURE,
    "Every record repeats the header's schedule number.",
    'Correct whichever number is wrong. Each schedule needs a file of its own.'), firm: true },
  scheduleUsed: { ...reject('schedule-used', HEADER,
    'A schedule number is used once for each ALC and fiscal year.',
    'If these are new payments, give the schedule a new number. If they replace an earlier upload, withdraw that first.'), firm: true },
  secondSummary: { ...reject('second-summary', HEADER,
    'Only one summary is sent for each schedule.',
    'If this summary replaces the earlier one, withdraw that first.'), firm: true },
  alc: reject('alc', HEADER,
    'The agency location code is eight digits, and is the same in every record that has it.',
    "Write the paying office's eight-digit ALC."),
  knownAlc: reject('known-alc', HEADER,
    'The agency location code is one that Treasury has assigned.',
    'Correct the ALC, or add it to the profile.'),
  paymentType: { ...reject('payment-type', HEADER,
    "The payment type is C, N, A, P, D, M or Y, and the schedule's records are of that kind.",
    'Write C for checks, N for manual checks, A for ACH, P for prenotes, D for same-day, M for a summary or Y for a summary of prenotes.'), firm: true },
  subType: reject('payment-sub-type', HEADER,
    'The payment sub-type is valid for the payment type.',
    'Correct position 418, or the payment type before it.'),
  financialCenter: reject('financial-center', HEADER,
    'A summary names a Regional Financial Center that is still open.',
    'Name the center that the payment file went to.'),

  amount: reject('amount', PAYMENTS,
    'An amount is digits only, in cents, and more than zero except for a prenote.',
    'Write the amount in cents with leading zeros, and without a sign or a point.'),
  amountLimit: reject('amount-limit', PAYMENTS,
    'A regular check is under $10,000,000.00 and a PPD payment under $1,000,000.00.',
    'Correct the amount, or pay it by manual check, CCD or same-day wire.'),
  prenoteAmount: reject('prenote-amount', PAYMENTS,
    'Every amount in a schedule of prenotes is zero.',
    'Write zeros. If money is to move, correct the payment type in the header.'),
  payeeName: reject('payee-name', PAYMENTS,
    "The payee's name is given, and starts in the field's first position.",
    'Write the name without leading blanks.'),
  payeeId: reject('payee-id', PAYMENTS,
    'The payee ID is capital letters, digits, dashes and blanks, and does not start with a blank; for salary and travel it is nine digits.',
    "Write the payee's TIN, SSN or vendor ID."),
  knownPayeeId: reject('known-payee-id', PAYMENTS,
    "The payee ID is the payee's own TIN, SSN or vendor ID.",
    'Confirm it with the payee.'),
  offsetEligibility: reject('offset-eligibility', PAYMENTS,
    'Every payment says whether it is eligible for offset by the Treasury Offset Program (TOP).',
    'Write Y or N in position 415.'),
  routingNumber: reject('routing-number', PAYMENTS,
    'A routing number has nine digits, an assigned prefix and the right check digit.',
    "Confirm the number with the payee's bank."),
  routingDirectory: reject('routing-directory', PAYMENTS,
    'A routing number belongs to a bank that takes such payments.',
    "Confirm the number with the payee's bank."),
  accountNumber: reject('account-number', PAYMENTS,
    'An account number is capital letters, digits and dashes, with blanks only after it; an ACH payment has one.',
    'Write the number from the first position of the field, without blanks in it.'),
  accountSymbol: reject('account-symbol', PAYMENTS,
    'An account symbol is 7 to 16 capital letters, digits, periods, parentheses and slashes.',
    'Write the symbol of the appropriation or fund, such as 20X1234. A GWA reporter sends TAS-BETC records in its place.'),
  symbolLimit: reject('account-symbol-limit', PAYMENTS,
    'A schedule has at most ten different account symbols.',
    'Move the payments that use an eleventh or later symbol to another schedule.'),

  enclosureCode: reject('enclosure-code', CHECK,
    'The enclosure code is 0, 1, 2 or 5; for a manual, tax or benefit check it is 1.',
    'Write 0 for name only, 1 for direct mail, 2 for a check with a stub or 5 for foreign mail.'),
  address: reject('address', CHECK,
    'A mailed check has an address that starts in its first position; a name-only check has no lines beyond the first.',
    'Correct the address, or the enclosure code.'),
  lastAddressLine: warning('last-address-line', CHECK,
    'The last address line of a check mailed in the U.S. holds the city, state and ZIP code.',
    'End the address with a line such as RICHMOND VA 23219.'),
  agencyField: reject('agency-field', CHECK,
    "The agency ID is capital letters, digits, dashes and blanks; the agency's type of payment is a capital letter, a digit or blank.",
    'Retype the value, or leave the field blank.'),
  idLine: reject('payment-id-line', CHECK,
    'A check with a stub has payment ID line 1 filled in. On any other check, payment ID lines 1 and 2 have at most 40 characters each.',
    'Fill in or shorten the line, or change the enclosure code.'),
  idLineCount: reject('payment-id-line-count', CHECK,
    'The number of payment ID lines equals the number of the last line that is filled in, or 01 if all are blank.',
    'Correct positions 284-285.'),
  stub: reject('stub', CHECK,
    'A check with enclosure code 2 is followed by records 05 and 06, even if they are blank. No other check has stub lines; blank stub records after one are a warning.',
    'Add or remove the stub records, or change the enclosure code.'),
  manualMinimum: warning('manual-check-minimum', CHECK,
    'A manual check is for $10,000,000.00 or more.',
    'Move the payment to a regular check schedule (payment type C).'),

  accountType: reject('account-type', ACH,
    'The account type is C or S.',
    'Write C for checking or S for savings.'),
  allotment: reject('allotment-code', ACH,
    'The allotment code is Y or N for salary, and blank otherwise.',
    'For salary, write Y for an allotment and N for regular pay. For any other sub-type, leave it blank.'),
  entryClass: reject('entry-class', ACH,
    'The addendum code is CCD for sub-types V, M and Q, and PPD for the others.',
    "Correct the addendum code, or the header's sub-type."),
  addendumFormat: reject('addendum-format', ACH,
    'The payment ID line of an ACH payment follows the NACHA rules for addenda.',
    'Write it as the ACH Addendum Record Users Guide describes.'),

  wireCode: reject('wire-code', WIRE,
    'The type code of a wire is 10 or 15, and its product code is CTR/ or BTR/.',
    'Write 10 for a standard or 15 for a foreign transfer; CTR/ to pay a customer or BTR/ to pay a bank.'),
  beneficiary: reject('beneficiary', WIRE,
    'A bank transfer names the bank; a customer transfer, or one with an account number, names the beneficiary. Neither name starts with a blank.',
    'Write the name from the first position of its field, or correct the product code.'),
  wireText: reject('wire-text', WIRE,
    'The names, remarks and reference of a wire hold only the characters that their fields allow.',
    'Retype the value in capitals, with only the punctuation that the message lists.'),
  wireRemarks: reject('wire-remarks', WIRE,
    'Bank remarks start with BBI= for a bank transfer and OBI= for a customer transfer; in 4.1.1, the second payment remark is blank unless the first is filled in.',
    'Add the prefix, or move the text from payment remarks 2 to payment remarks 1.'),

  paymentDate: reject('payment-date', 'Summary Totals and Same Day Schedule Header Records (04)',
    'A payment date is a calendar day written MMDDYYYY.',
    'Write the month, the day and the four-digit year, such as 09302026.'),
  dateWindow: reject('payment-date-window', SUMMARY,
    "A summary's payment date is from the day of upload to 15 days later.",
    'Correct the date, or send the summary within 15 days before it. To check an old file, give the date of its upload with --today.'),
  summaryCodes: reject('summary-codes', SUMMARY,
    'The summary payment codes are a kind of payment, then C, E or M. F goes with C only; H and P go with E only.',
    'Write the kind, such as S for salary or V for vendor, then C for checks, E for EFT or M for both.'),
  controlNumber: reject('control-number', SUMMARY,
    'The control number is a capital letter and six digits.',
    'Copy the number that the financial center gave the payment file.'),
  knownControlNumber: reject('known-control-number', SUMMARY,
    'The control number is the one that the financial center gave the payment file.',
    "Copy the number from the center's notice."),
  count: reject('count', SUMMARY,
    'A count of payments is digits only, and a summary certifies at least one payment.',
    'Write the count with leading zeros.'),
  symbolTotals: reject('account-symbol-totals', SUMMARY,
    "Each account symbol has its total, an unused one has zeros, and the totals add up to the schedule's amount.",
    "Correct the symbols' totals, or the schedule's amount."),
  noCheckTotal: reject('no-check-total', SUMMARY,
    'The no-check total is zeros in a summary that certifies no checks.',
    'Write zeros in positions 81-93 of record 05, or correct the second of the summary payment codes.'),
  controlTotals: reject('control-totals', CONTROL,
    "The control record has the schedule's count and amount.",
    'Correct the control record. If it is right, a payment or a total before it is wrong.'),
  mixedTotals: reject('mixed-totals', CONTROL,
    "A mixed summary has the counts and amounts of its checks and its EFTs, which add up to the schedule's count and amount. A summary that is not mixed leaves these fields blank.",
    'Correct positions 370-415, or the second of the summary payment codes.'),

  reporterAssumed: note('reporter-assumed', REPORTERS,
    'Where the profile does not say whether an ALC is a GWA reporter, it counts as one if the file has TAS-BETC records.',
    'Set gwaReporter for the ALC in the profile.'),
  tasIgnored: note('tas-betc-ignored', TAS,
    'SPS does not process the TAS-BETC records of an ALC that is not a GWA reporter.',
    'No change is needed, unless the ALC has become a GWA reporter. In that case, set gwaReporter for it in the profile.'),
  tasMissing: reject('tas-betc-missing', TAS,
    'A GWA reporter gives TAS-BETCs for each payment (07) and for the schedule (10, or 11 and 12 when it is mixed).',
    'Add the TAS-BETC records. If the ALC is not a GWA reporter, say so in the profile.'),
  tasRecordType: { ...reject('tas-betc-record-type', TAS,
    'A mixed summary has its TAS-BETCs in records 11 and 12. A summary that is not mixed has them in record 10.',
    'Correct the record type, or the second of the summary payment codes.'), firm: true },
  tasSequence: { ...reject('tas-betc-sequence', TAS,
    'TAS-BETC records are numbered from 001 without a gap, up to 013 for a payment and 038 for a schedule.',
    'Correct positions 23-25.'), firm: true },
  tasCount: reject('tas-betc-count', TAS,
    'Each TAS-BETC record gives the number of TAS-BETCs in all the records of its set: up to 100 for a payment and 300 for a schedule.',
    'Correct positions 29-32 in each record of the set. Split a payment or schedule that has too many.'),
  tasPacking: reject('tas-betc-packing', TAS,
    'The eight TAS-BETC slots of a record are filled from the first, without a gap, and each unused slot has an amount of zeros.',
    'Move the TAS-BETCs up, remove any empty record, and write zeros for the amounts that are left over.'),
  tasComponent: reject('tas-component', TAS_FORMAT,
    'A TAS has an agency, a main account and a sub-account in digits; each of its other components is blank or has the format that the specification gives.',
    'Write the component with leading zeros: agency 20 is 020, and no sub-account is 000.'),
  tasPeriod: reject('tas-period', TAS_FORMAT,
    'A TAS has either an availability type or a period of two years in order, never both.',
    'For a no-year account write X and no years. For an annual account write the same year twice and no type.'),
  betc: reject('betc', TAS_FORMAT,
    'The BETC is one of those for payments that Treasury disburses.',
    'Write DISB for an ordinary disbursement.'),
  knownTas: reject('known-tas-betc', TAS,
    "The Shared Accounting Module lists the TAS with this BETC.",
    "Look the account up in the Shared Accounting Module's list for SPS."),
  tasDuplicate: reject('tas-betc-duplicate', TAS,
    "No TAS-BETC is listed twice for one payment, or twice in the schedule's totals.",
    'Add the two amounts together under one TAS-BETC.'),
  tasPaymentTotal: reject('tas-betc-payment-total', TAS,
    "A payment's TAS-BETC amounts add up to its amount.",
    'Correct the amounts in its 07 records, or that of the payment.'),
  tasScheduleTotal: reject('tas-betc-schedule-total', TAS,
    "The schedule's TAS-BETC records list each TAS-BETC that its payments use, with the total of those payments. In a summary, they add up to the amount certified.",
    "Correct the schedule's TAS-BETC records."),
} as const satisfies Record<string, Rule>;

export type SpsRules = Readonly<Record<keyof typeof rules, Rule>>;

export const remarksRecord: Rule = {
  ...warning(
    'remarks-record',
    SUMMARY,
    'In version 4, a summary has a record 06. That version does not list it as optional.',
    'Add a record 06 after the 05. Its remarks may be blank.',
  ),
  source: `SPS 440 version 4, ${SUMMARY}`,
};

export const billingText: Rule = {
  ...reject(
    'billing-address',
    '',
    'In version 4, the agency name and address of record 03 hold only capital letters, digits and blanks, and its telephone number is ten digits or blank.',
    'Remove the punctuation, or leave record 03 out: it is optional.',
  ),
  source: 'SPS 440 version 4, General Information 6 and Agency Billing Address Control Record (03)',
};

export const standInSymbol: Rule = warning(
  'stand-in-symbol',
  SUMMARY,
  'A summary that is made from a payment file names the accounts that the payments are charged to.',
  'Add TAS/BETC records to the payment file, or put the account symbol in positions 161-176 of record 04 before you certify.',
);

export const tasLeftOut: Rule = warning(
  'tas-betc-left-out',
  TAS,
  "A summary that is made from a payment file has that file's TAS-BETC totals.",
  'If the ALC is a GWA reporter, correct the TAS/BETC records of the payment file and convert it again.',
);

/** Rules on what version 4 lacks. */
const NOT_IN_4 = /^sps\/(tas-|betc|known-tas|reporter|payment-date-window|no-check-total)/;

/** Version 4 has its general rules in one section, and names its records as 4.1.1 does. */
export const rules4 = Object.fromEntries(
  Object.entries(rules).map(([name, rule]) => {
    if (NOT_IN_4.test(rule.id)) return [name, rule];
    const source = rule.source.replace('4.1.1', 'version 4').replace(/I\.[CF] .*/, 'General Information');
    return [name, { ...rule, source, effect: rule === rules.manualMinimum ? 'reject' : rule.effect }];
  }),
) as SpsRules;
