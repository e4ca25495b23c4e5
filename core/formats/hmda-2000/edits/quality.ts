import { NA } from '../../../format/delimited/cells.js';
import { isCalendarDay } from '../../../values/dates.js';
import { grouped } from '../../../values/money.js';
import { loanColumns as column } from '../records/columns.js';
import { isMade, type Loan, monthOf, within, yearOf } from '../records/loan.js';
import { edits, rules } from '../rules.js';
import { edit, type LoanEdit } from './loan-edit.js';

/** Amounts, incomes and assets are in thousands of dollars. */
const MILLION = 1000;
const { loanAmount, income, purpose, loanType, action } = column;
const NO_SUCH_DAY = 'the calendar has no such day';
const IS_EXPECTED = 'a respondent with assets over $30 million should give it for a home purchase or improvement';

function inDollars(thousands: number): string {
  return `$${grouped(thousands * 1000)}`;
}

function amountShouldBe(expected: string): (loan: Loan) => string {
  return (loan) => `that is ${inDollars(loan.amount)}, and ${expected}`;
}

function incomeShouldBe(expected: string): (loan: Loan) => string {
  return (loan) => `that is ${inDollars(loan.income)}, and it should be ${expected}`;
}

/** The condition of Q026 and Q027. */
function mustDescribeApplicant(loan: Loan): boolean {
  return (loan.lender?.assets ?? 0) > 30 * MILLION && within(loan.action, 1, 5) && within(loan.purpose, 1, 2);
}

function isNoDay(date: number): boolean {
  return date % 100 > 28 && !isCalendarDay(yearOf(date), monthOf(date), date % 100);
}

// biome-ignore format: one edit to a block: its number and columns; when it fails; why
export const qualityEdits: readonly LoanEdit[] = [
  edit(edits.Q001, [loanAmount, income],
    (loan) => loan.amount >= MILLION && loan.income > 0 && loan.amount >= 5 * loan.income,
    (loan) => `that is ${inDollars(loan.amount)}, and it should be less than five times the income of ${inDollars(loan.income)}`),
  edit(edits.Q002, [loanAmount], (loan) => loan.amount >= MILLION, amountShouldBe('it should be less than $1 million')),
  edit(edits.Q003, [loanAmount, loanType, purpose],
    (loan) => loan.amount > 300 && loan.loanType === 2 && within(loan.purpose, 1, 3),
    amountShouldBe('an FHA loan (type 2) should be at most $300,000')),
  edit(edits.Q004, [loanAmount, loanType, purpose],
    (loan) => loan.amount > 300 && loan.loanType === 3 && within(loan.purpose, 1, 3),
    amountShouldBe('a VA loan (type 3) should be at most $300,000')),
  edit(edits.Q005, [loanAmount, column.purchaser, purpose, loanType, action],
    (loan) => loan.amount > 400 && (loan.purchaser === 1 || loan.purchaser === 3) && within(loan.purpose, 1, 3)
      && loan.loanType === 1 && isMade(loan.action),
    amountShouldBe('a conventional loan sold to Fannie Mae or Freddie Mac should be at most $400,000')),
  edit(edits.Q013, [loanAmount, purpose],
    (loan) => loan.purpose === 4 && !within(loan.amount, 100, 10 * MILLION),
    amountShouldBe('a multifamily loan (purpose 4) should be from $100,000 to $10 million')),
  edit(edits.Q014, [income], (loan) => loan.income >= MILLION, incomeShouldBe('less than $1 million')),
  // A date after the activity year has had its finding already, under V275 or S270.
  edit(edits.Q022, [column.dateReceived],
    (loan) => loan.dateReceived !== NA && yearOf(loan.dateReceived) < loan.year - 1,
    (loan) => `it should be in ${loan.year - 1} or ${loan.year}`),
  edit(edits.Q024, [income], (loan) => within(loan.income, 1, 9), incomeShouldBe('more than $9,000')),
  edit(edits.Q025, [loanAmount, purpose],
    (loan) => loan.purpose === 1 && loan.amount <= 10, amountShouldBe('a home purchase should be more than $10,000')),
  edit(edits.Q026, [column.applicantRace, action, purpose],
    (loan) => loan.applicantRace === 8 && mustDescribeApplicant(loan), `that means "not applicable", and ${IS_EXPECTED}`),
  edit(edits.Q026, [column.applicantSex, action, purpose],
    (loan) => loan.applicantSex === 4 && loan.applicantRace !== 8 && mustDescribeApplicant(loan),
    `that means "not applicable", and ${IS_EXPECTED}`),
  edit(edits.Q027, [income, action, purpose], (loan) => loan.income === NA && mustDescribeApplicant(loan), IS_EXPECTED),
  edit(rules.calendarDay, [column.dateReceived], (loan) => isNoDay(loan.dateReceived), NO_SUCH_DAY),
  edit(rules.calendarDay, [column.actionDate], (loan) => isNoDay(loan.actionDate), NO_SUCH_DAY),
];
