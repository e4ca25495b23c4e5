import type { HistoryLine } from '../../core/engine/history/index.js';
import { dollars, inertJson } from '../../core/values/index.js';
import { tableLines } from '../../core/write/index.js';
import { print } from '../terminal.js';
import { adviceAfterCancelling, adviceAfterMarking } from './advice.js';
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

export function showSent(marking: Marking, flags: { json?: boolean }): void {
  show(marking.lines, flags);
  for (const line of adviceAfterMarking(marking)) process.stderr.write(`${line}\n`);
}

export function showCancelled(cancellation: Cancellation, flags: { json?: boolean }): void {
  show(cancellation.lines, flags);
  for (const line of adviceAfterCancelling(cancellation)) process.stderr.write(`${line}\n`);
}
