import type { RowReporter } from '../check/row-reporter.js';
import { DELETE, INITIAL, NOT_ON_FILE, REVISE } from '../on-file/on-file.js';
import { loanColumns as column } from '../records/columns.js';
import { edits } from '../rules.js';

export const TIMESTAMP_DIGITS = 12;

/** The edits that need to know what is on file. */
export const ON_FILE_EDITS = [edits.S013, edits.S035, edits.S040, edits.S045];

export function checkTimestamp(timestamp: number, report: RowReporter): void {
  if (timestamp < 0) report.cell(edits.S028, column.timestamp, 'it must be twelve digits, CCYYMMDDHHMM');
}

export function isTransactionCode(code: number): boolean {
  return code >= 1 && code <= 4;
}

export function checkTransactionCode(code: number, report: RowReporter): void {
  if (!isTransactionCode(code)) report.cell(edits.S030, column.transactionCode, 'it must be 1 to 4');
}

/** S035, S040 and S045. `what` is such as "this loan". False when one fails. */
export function checkAgainstFile(code: number, isOnFile: boolean, what: string, report: RowReporter): boolean {
  const { transactionCode } = column;
  if (code === DELETE && !isOnFile)
    report.cell(edits.S035, transactionCode, `that deletes, but ${what} is not on file`);
  else if (code === INITIAL && isOnFile)
    report.cell(edits.S040, transactionCode, `that is for initial data, but ${what} is on file already`);
  else if (code === REVISE && !isOnFile)
    report.cell(edits.S045, transactionCode, `that revises, but ${what} is not on file`);
  else return true;
  return false;
}

/** S013. False when it fails. */
export function checkOrder(timestamp: number, onFile: number, report: RowReporter): boolean {
  if (timestamp < 0 || onFile === NOT_ON_FILE || timestamp > onFile) return true;
  report.cell(edits.S013, column.timestamp, `it must be later than the one on file, ${onFile}`);
  return false;
}
