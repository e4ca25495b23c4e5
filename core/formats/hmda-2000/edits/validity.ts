import { EMPTY, NA } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { loanColumns as column } from '../records/columns.js';
import { isMade, type Loan, monthOf, within, yearOf } from '../records/loan.js';
import { edits } from '../rules.js';
import { edit, type LoanEdit } from './loan-edit.js';

const DATE_FORM = 'written CCYYMMDD, with a month of 01-12 and a day of 01-31';

function isDate(date: number): boolean {
  return date > 0 && within(monthOf(date), 1, 12) && within(date % 100, 1, 31);
}

/** The OCC and the OTS require reasons for denial. */
function needsReason({ agency, action }: Loan): boolean {
  return (agency === 1 || agency === 4) && action === 3;
}

function isBadReason(reason: number): boolean {
  return reason !== EMPTY && !within(reason, 1, 9);
}

function reasonEdits(reason: Column, isBad: (loan: Loan) => boolean): LoanEdit[] {
  const why = 'it must be 1 to 9, or blank';
  return [
    edit(edits.V355, [reason], (loan) => isBad(loan) && !needsReason(loan), why),
    edit(edits.V385, [reason], (loan) => isBad(loan) && needsReason(loan), why),
  ];
}

// biome-ignore format: one edit to a block: its number and columns; when it fails; why
/** The syntactical and validity edits of each column by itself. The location's are in location.ts. */
export const columnEdits: readonly LoanEdit[] = [
  edit(edits.S205, [column.loanNumber], (loan) => !loan.hasNumber, 'every loan needs one'),
  edit(edits.V210, [column.dateReceived],
    (loan) => loan.dateReceived !== NA && !isDate(loan.dateReceived), `it must be NA or ${DATE_FORM}`),
  edit(edits.V220, [column.loanType], (loan) => !within(loan.loanType, 1, 4), 'it must be 1 to 4'),
  edit(edits.V225, [column.purpose], (loan) => !within(loan.purpose, 1, 4), 'it must be 1 to 4'),
  edit(edits.V230, [column.occupancy], (loan) => !within(loan.occupancy, 1, 3), 'it must be 1 to 3'),
  edit(edits.V250, [column.loanAmount], (loan) => loan.amount <= 0, 'it must be a whole number of thousands, above zero'),
  edit(edits.V255, [column.action], (loan) => !within(loan.action, 1, 6), 'it must be 1 to 6'),
  edit(edits.V265, [column.actionDate], (loan) => !isDate(loan.actionDate), `it must be ${DATE_FORM}`),
  edit(edits.S270, [column.actionDate],
    (loan) => loan.year > 0 && yearOf(loan.actionDate) !== loan.year,
    (loan) => `it must be in the activity year, ${loan.year}`),
  edit(edits.V310, [column.applicantRace], (loan) => !within(loan.applicantRace, 1, 8), 'it must be 1 to 8'),
  edit(edits.V315, [column.coApplicantRace], (loan) => !within(loan.coApplicantRace, 1, 8), 'it must be 1 to 8'),
  edit(edits.V320, [column.applicantSex], (loan) => !within(loan.applicantSex, 1, 4), 'it must be 1 to 4'),
  edit(edits.V325, [column.coApplicantSex], (loan) => !within(loan.coApplicantSex, 1, 4), 'it must be 1 to 4'),
  edit(edits.V330, [column.income],
    (loan) => loan.income !== NA && loan.income <= 0, 'it must be NA or a whole number of thousands, above zero'),
  edit(edits.V340, [column.purchaser], (loan) => !within(loan.purchaser, 0, 9), 'it must be 0 to 9'),
  ...reasonEdits(column.denialReason1, (loan) => isBadReason(loan.reason1)),
  ...reasonEdits(column.denialReason2, (loan) => isBadReason(loan.reason2)),
  ...reasonEdits(column.denialReason3, (loan) => isBadReason(loan.reason3)),
];

// biome-ignore format: as above
/** The validity edits between columns. Those that blame the action taken come last, since so many others need it. */
export const crossEdits: readonly LoanEdit[] = [
  edit(edits.V215, [column.dateReceived, column.action],
    (loan) => loan.action === 6 && loan.dateReceived !== NA, 'it must be NA for a purchased loan (action 6)'),
  edit(edits.V380, [column.dateReceived],
    (loan) => loan.year > 0 && loan.dateReceived !== NA && yearOf(loan.dateReceived) <= loan.year - 5,
    (loan) => `for activity year ${loan.year} it must be in ${loan.year - 4} or later`),
  edit(edits.V275, [column.actionDate, column.dateReceived],
    (loan) => loan.dateReceived !== NA && loan.actionDate < loan.dateReceived,
    (loan) => `it must be on or after the date received, ${loan.dateReceived}`),
  edit(edits.V335, [column.income, column.purpose],
    (loan) => loan.purpose === 4 && loan.income !== NA, 'it must be NA for a multifamily dwelling (purpose 4)'),
  edit(edits.V347, [column.purchaser, column.action],
    (loan) => loan.purchaser > 0 && !isMade(loan.action),
    (loan) => `only an originated or purchased loan (action 1 or 6) can be sold, and the action is ${loan.action}`),
  edit(edits.V375, [column.purchaser, column.loanType],
    (loan) => loan.purchaser === 2 && loan.loanType === 1, 'Ginnie Mae takes only loans of type 2, 3 or 4, and the type is 1'),
  edit(edits.V360, [column.denialReason2],
    (loan) => loan.reason2 > 0 && loan.reason2 === loan.reason1, 'that reason is given already'),
  // Three of a kind have had their finding on the second.
  edit(edits.V360, [column.denialReason3],
    (loan) => loan.reason3 > 0 && (loan.reason3 === loan.reason1) !== (loan.reason3 === loan.reason2), 'that reason is given already'),
  edit(edits.V385, [column.denialReason1, column.agencyCode, column.action],
    (loan) => needsReason(loan) && loan.reason1 === EMPTY && loan.reason2 === EMPTY && loan.reason3 === EMPTY,
    (loan) => `agency ${loan.agency} requires a reason for every denial`),
  edit(edits.V262, [column.action, column.dateReceived],
    (loan) => loan.dateReceived === NA && loan.action !== 6, 'it must be 6 (purchased) when the date received is NA'),
  edit(edits.V260, [column.action],
    (loan) => loan.action !== 3 && (loan.reason1 > 0 || loan.reason2 > 0 || loan.reason3 > 0),
    'it must be 3 (denied) when a reason for denial is given'),
];
