import type { HistoryLine } from '../../core/engine/history/index.js';
import { dollars, inertJson, listed } from '../../core/values/index.js';
import { tableLines } from '../../core/write/index.js';
import { print } from '../terminal.js';
import type { Cancellation, Marking } from './office.js';

const COLUMNS = ['Date', 'Payment', 'Event', 'Amount', 'Producer', 'TIN', 'For', 'Method', 'Remark'];

function rowOf(line: HistoryLine): string[] {
  const { date, id, event, amount, producer, tin, contract, county, farms, period, payee, method = '', remark } = line;
  const subject = contract ? `contract ${contract}` : `county ${county}, farm ${farms.join(', ')}`;
  const remarks = [payee !== producer && `to ${payee}`, remark].filter(Boolean);
  return [date, id, event, dollars(amount), producer, tin, `${subject}, ${period}`, method, remarks.join('; ')];
}

export function show(lines: readonly HistoryLine[], { json }: { json?: boolean }): void {
  if (json) print(inertJson(lines));
  else if (lines.length === 0) print('No payments.');
  else print(tableLines({ title: '', columns: COLUMNS, rows: lines.map(rowOf) }).join('\n'));
}

export function showSent({ lines, unfiled }: Marking, flags: { json?: boolean }): void {
  show(lines, flags);
  if (unfiled.length === 0) return;
  process.stderr.write(
    `Not marked, since a NACHA file holds no checks: ${listed(unfiled, 'and')}. Write each check, and mark it by its id.\n`,
  );
}

/** Cancelling cannot take a payment out of a file that has been made. */
export function showCancelled({ lines, stale, hadNoFile }: Cancellation, flags: { json?: boolean }): void {
  show(lines, flags);
  const unsent = lines.filter(({ method, receivable }) => method && !receivable && !hadNoFile);
  const files = new Set(
    unsent.map(({ id, submissionId }) => (submissionId ? `submission ${submissionId}` : `substitute ${id}`)),
  );
  if (files.size > 0)
    process.stderr.write(`Do not send the payment file of ${listed([...files])}: it still holds what was cancelled.\n`);
  for (const id of new Set(stale.map(({ submissionId }) => submissionId))) {
    process.stderr.write(`Submission ${id} holds a cancelled payment, and stands. Run "fedfile withdraw ${id}".\n`);
  }
}
