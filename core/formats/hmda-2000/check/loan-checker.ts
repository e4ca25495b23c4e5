import type { Findings } from '../../../findings/findings.js';
import { type Cells, EMPTY } from '../../../format/delimited/cells.js';
import { identifier } from '../../../read/worksheet/cells.js';
import { Sum } from '../../../values/money.js';
import { LoanEditor } from '../edits/loan-editor.js';
import * as transaction from '../edits/transaction.js';
import { emptyChange } from '../on-file/entry.js';
import { LoanNumbers } from '../on-file/loan-numbers.js';
import { DELETE, INITIAL, NOT_ON_FILE, type OnFile, REVISE } from '../on-file/on-file.js';
import { RECORD_IDS } from '../read/row-kind.js';
import { loanColumns as column } from '../records/columns.js';
import { Loan } from '../records/loan.js';
import type { Geography } from '../reference/geography.js';
import { edits, rules } from '../rules.js';
import { REASONS, skipAfter } from './not-checked.js';
import type { Respondent } from './respondent.js';
import type { RowReporter } from './row-reporter.js';
import { amountOf, traitsOf } from './totals.js';

const EVERY_COLUMN = -1;
const PLUS = 43;

/** Edits the loan rows of a delimited file, and counts each in its respondent's year. */
export class LoanChecker {
  count = 0;
  /** In thousands of dollars. */
  readonly amount = new Sum();
  /** The columns that a sheet lacks, as bits. */
  absent = 0;
  /** Some row deletes or revises, so the file is not the whole of its year. */
  changesEarlierData = false;
  /** Some loan had no activity year to hold its dates against. */
  lacksYear = false;
  /** Loans that went on file though they failed a validity edit. */
  invalidOnFile = 0;
  private readonly loan = new Loan();
  private readonly editor: LoanEditor;
  private readonly numbers = new LoanNumbers();
  private readonly change = emptyChange();

  constructor(
    private readonly cells: Cells,
    private readonly report: RowReporter,
    private readonly findings: Findings,
    private readonly geography: Geography,
  ) {
    this.editor = new LoanEditor(geography);
  }

  check(respondent: Respondent): void {
    const { cells, loan, change, absent } = this;
    this.count++;
    respondent.loans++;
    loan.read(cells);
    loan.year = respondent.year;
    loan.lender = respondent.lender;
    change.code = absent & column.transactionCode.bit ? INITIAL : cells.digit(column.transactionCode);
    if (absent & column.agencyCode.bit) loan.agency = respondent.agencyCode;
    // A reason for denial that has no column is blank, unless none has one.
    const unknown = absent & ~column.agencyCode.bit & ((absent & REASONS) === REASONS ? EVERY_COLUMN : ~REASONS);
    // To delete a loan, its number is enough.
    loan.failed = change.code === DELETE ? ~column.loanNumber.bit : unknown;
    if (loan.year === 0 && change.code !== DELETE) this.lacksYear = true;
    if (cells.misshape) {
      this.report.row(rules.columns, cells.misshape);
      loan.failed = EVERY_COLUMN;
    } else {
      this.checkLead(respondent);
      for (const { rule, column, why } of this.editor.run(loan)) {
        this.report.cell(rule, column, why(loan, this.geography));
        skipAfter(rule, this.findings);
      }
      if (loan.amount > 0) this.amount.add(loan.amount);
    }
    this.enter(respondent);
  }

  private checkLead({ faultyTimestamp, faultyCode }: Respondent): void {
    const { cells, report, change, absent } = this;
    if (cells.digit(column.recordId) !== RECORD_IDS.loan && !(absent & column.recordId.bit)) {
      report.cell(edits.S010, column.recordId, 'on a loan it must be 2');
    }
    // A fault that the transmittal has had its finding for rejects the file, and needs no echo on each loan.
    const isSettled =
      absent & column.timestamp.bit || (faultyTimestamp && cells.holds(column.timestamp, faultyTimestamp));
    change.timestamp = isSettled ? EMPTY : cells.number(column.timestamp, transaction.TIMESTAMP_DIGITS);
    if (!isSettled) transaction.checkTimestamp(change.timestamp, report);
    if (!(faultyCode && cells.holds(column.transactionCode, faultyCode)))
      transaction.checkTransactionCode(change.code, report);
    if (change.code === DELETE || change.code === REVISE) this.changesEarlierData = true;
  }

  /** Runs the edits on the loan's number, and counts the loan. One kept off file counts as it will once it is corrected. */
  private enter(respondent: Respondent): void {
    const { cells, loan, change } = this;
    const { onFile } = respondent;
    change.bytes = cells.bytes;
    change.from = cells.from[column.loanNumber.index] as number;
    change.to = cells.to[column.loanNumber.index] as number;
    change.traits = traitsOf(loan);
    change.amount = amountOf(loan);
    const hasNumber = !(loan.failed & column.loanNumber.bit) && this.checkNumber(respondent);
    const isOnFile = onFile !== undefined && hasNumber && this.checkAgainstFile(onFile);
    const isLoaded =
      hasNumber && transaction.isTransactionCode(change.code) && this.report.lastSyntactical !== cells.record;
    if (onFile && isLoaded) {
      onFile.record(change);
      if (this.findings.invalidItems.has(cells.record)) this.invalidOnFile++;
    } else if (change.code !== DELETE && !isOnFile) {
      respondent.totals.add(change.traits, change.amount);
      respondent.pending++;
    }
  }

  /** True when the number is whole, and new in this file. */
  private checkNumber({ index }: Respondent): boolean {
    const { cells, report } = this;
    const { bytes, from, to } = this.change;
    // Scientific notation ends in a plus sign and two digits.
    if (bytes[to - 3] === PLUS && identifier(cells.text(column.loanNumber)).reason) {
      report.cell(rules.lostDigits, column.loanNumber, 'that is scientific notation, so digits have been lost');
      return false;
    }
    const first = this.numbers.add(index, bytes, from, to, cells.record);
    if (first === 0) return true;
    report.cell(edits.S040, column.loanNumber, `record ${first} has that number already`);
    return false;
  }

  /** Returns whether the loan is on file. */
  private checkAgainstFile(onFile: OnFile): boolean {
    const { code, timestamp, bytes, from, to } = this.change;
    const stamped = onFile.timestampOf(bytes, from, to);
    const isOnFile = stamped !== NOT_ON_FILE;
    if (transaction.checkAgainstFile(code, isOnFile, 'this loan', this.report)) {
      transaction.checkOrder(timestamp, stamped, this.report);
    }
    return isOnFile;
  }
}
