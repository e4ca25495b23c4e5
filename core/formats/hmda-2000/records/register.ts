import { called, digits, text } from '../../../layout/field.js';
import { fileLayout } from '../../../layout/file-layout.js';
import { record } from '../../../layout/record.js';
import { rules } from '../rules.js';

export const VERSION = '2000';

const source = 'National Archives, HMDA Loan Application Register, 1990-2003';

/**
 * The public register's one record. Its fields are named as the delimited form's columns are, and carry no checks:
 * one set of edits serves both forms. A field that may hold NA is text.
 */
export const registerLoan = record('', 'Register loan', {
  activityYear: digits(1, 4),
  respondentId: text(5, 14, called('Respondent identifier')),
  agencyCode: text(15, 15),
  loanType: text(16, 16),
  purpose: text(17, 17, called('Loan purpose')),
  occupancy: text(18, 18),
  loanAmount: digits(19, 23),
  action: text(24, 24, called('Action taken')),
  msa: text(25, 28, called('MSA')),
  state: text(29, 30),
  county: text(31, 33),
  tract: text(34, 40, called('Census tract')),
  applicantRace: text(41, 41),
  coApplicantRace: text(42, 42, called('Co-applicant race')),
  applicantSex: text(43, 43),
  coApplicantSex: text(44, 44, called('Co-applicant sex')),
  income: text(45, 48),
  purchaser: text(49, 49, called('Type of purchaser')),
  denialReason1: text(50, 50),
  denialReason2: text(51, 51),
  denialReason3: text(52, 52),
  editStatus: text(53, 53),
  sequenceNumber: digits(54, 60),
});

export const registerLayout = fileLayout({
  version: VERSION,
  form: { length: registerLoan.length, lineEnd: 'lf', otherLineEnds: 'fine', source },
  records: [registerLoan],
  characterRule: rules.character,
  identifier: () => () => registerLoan,
  cite: (_layout, field) => `${source}, positions ${field.start}-${field.end}`,
});
