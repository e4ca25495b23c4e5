import { columns, digits, fixedPoint } from '../../../format/delimited/columns.js';

const CODE = digits(1);
/** Amounts are in thousands, so this is under a trillion dollars and fits 32 bits. */
const THOUSANDS = digits(1, 9);

const LEAD = {
  recordId: ['Record identifier', '1 for a transmittal, 2 for a loan.'],
  respondentId: ['Respondent identifier', 'Ten characters, filled with zeros on the left.'],
  agencyCode: ['Agency code', '1 OCC, 2 FRS, 3 FDIC, 4 OTS, 5 NCUA, 7 HUD.'],
  timestamp: ['Timestamp', 'When the data was prepared, as CCYYMMDDHHMM.'],
  transactionCode: ['Transaction code', '1 delete, 2 initial, 3 revise, or 4.'],
} as const;

export const descriptionColumns = columns({
  recordId: ['Record identifier', '0.'],
  series: ['Series identifier', 'HMDA.'],
  fileStatus: ['File status', 'P for production, T for test.'],
  source: ['Source identifier', 'The agency that sends the file.'],
  timestamp: ['Transmission timestamp', 'CCYYMMDDHHMM.'],
  year: ['Year of data', 'The year being processed.'],
});

export const transmittalColumns = columns({
  ...LEAD,
  activityYear: ['Activity year', 'CCYY.'],
  taxId: ['Tax ID', 'NN-NNNNNNN.'],
  loanCount: ['Number of loans', "The respondent's loan rows in this file."],
  name: ['Respondent name', 'Text.'],
  address: ['Respondent address', 'Text.'],
  city: ['Respondent city', 'Text.'],
  state: ['Respondent state', 'A postal abbreviation.'],
  zip: ['Respondent ZIP code', 'NNNNN or NNNNN-NNNN.'],
  contact: ['Contact name', 'Text.'],
  phone: ['Contact telephone number', 'NNN-NNN-NNNN.'],
  fax: ['Fax number', 'NNN-NNN-NNNN.'],
});

export const loanColumns = columns({
  ...LEAD,
  loanNumber: ['Loan number', 'Column A: the application or loan number.'],
  dateReceived: ['Date received', 'Column B: CCYYMMDD, or NA for a purchased loan.', digits(8)],
  loanType: ['Loan type', 'Column C: 1 to 4.', CODE],
  purpose: ['Loan purpose', 'Column D: 1 to 4.', CODE],
  occupancy: ['Occupancy', 'Column E: 1 to 3.', CODE],
  loanAmount: ['Loan amount', 'Column F: thousands of dollars.', THOUSANDS],
  action: ['Action taken', 'Column G: 1 to 6.', CODE],
  actionDate: ['Action date', 'Column H: CCYYMMDD.', digits(8)],
  msa: ['MSA', 'Column I: four digits, or NA.', digits(4)],
  state: ['State', 'Column J: a two-digit FIPS code, or NA.', digits(2)],
  county: ['County', 'Column K: a three-digit FIPS code, or NA.', digits(3)],
  tract: ['Census tract', 'Column L: NNNN.NN, or NA.', fixedPoint(4, 2)],
  applicantRace: ['Applicant race', 'Column M: 1 to 8.', CODE],
  coApplicantRace: ['Co-applicant race', 'Column N: 1 to 8.', CODE],
  applicantSex: ['Applicant sex', 'Column O: 1 to 4.', CODE],
  coApplicantSex: ['Co-applicant sex', 'Column P: 1 to 4.', CODE],
  income: ['Income', 'Column Q: thousands of dollars, or NA.', THOUSANDS],
  purchaser: ['Type of purchaser', 'Column R: 0 to 9.', CODE],
  denialReason1: ['Denial reason 1', 'Column S: 1 to 9, or blank.', CODE],
  denialReason2: ['Denial reason 2', 'Column S: 1 to 9, or blank.', CODE],
  denialReason3: ['Denial reason 3', 'Column S: 1 to 9, or blank.', CODE],
});

export const COLUMNS_OF = {
  fileDescription: Object.values(descriptionColumns),
  transmittal: Object.values(transmittalColumns),
  loan: Object.values(loanColumns),
} as const;

export type RowKind = keyof typeof COLUMNS_OF;

/** Columns A to R, which no loan can do without. */
export const REQUIRED_COLUMNS = COLUMNS_OF.loan.slice(loanColumns.loanNumber.index, loanColumns.denialReason1.index);
