import { createHash } from 'node:crypto';
import { plainScheduleNumber } from '../../../claims/schedule.js';
import type { Rule } from '../../../findings/rule.js';
import type { Run, Tally } from '../../../format/format.js';
import { Table } from '../../../format/worksheet/table.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import type { Content } from '../../../read/content.js';
import { noteWrappings } from '../../../read/wrappings.js';
import { KeyTable } from '../../../values/key-table.js';
import { decimal, Sum } from '../../../values/money.js';
import { SHEET_COLUMNS, type SheetColumn } from '../records/columns.js';
import { sheetRules as rules } from '../rules.js';
import { readPayment, readSchedule, type SheetRow } from './row.js';

const DIGEST_BYTES = 12;

/** Makes the reader of one pass. Rows that agree on all that a schedule holds share one, wherever they stand. */
function rowReader(): (row: SheetRow) => Payment {
  const schedules = new Map<string, Schedule>();
  return (row) => {
    const asked = readSchedule(row);
    const plain = {
      ...asked,
      number: plainScheduleNumber(asked.number),
      paymentType: asked.paymentType?.toLowerCase(),
    };
    const key = Object.values(plain).join('\n');
    const schedule = schedules.get(key) ?? { ...asked, record: row.number };
    schedules.set(key, schedule);
    return readPayment(row, schedule);
  };
}

export async function* readSheet(content: Content, run: Run): AsyncGenerator<Payment[]> {
  const read = rowReader();
  for await (const rows of new Table(content, SHEET_COLUMNS, run.findings).batches()) yield rows.map(read);
}

/** The edits that look beyond one row. */
class AcrossRows {
  private readonly seen = new KeyTable(DIGEST_BYTES);
  private readonly told = new Set<Rule>();

  check(row: SheetRow, { id, schedule, bank }: Payment): void {
    if (row.faulty) return;
    const earlier = this.firstWith(id ? `${schedule.record} ${id}` : `\n${row.cells.join('\n')}`, row.number);
    if (earlier && id) row.refuse(rules.repeatedId, 'payment_id', `is also that of row ${earlier}`);
    else if (earlier) row.report(rules.repeatedRow, undefined, `Row ${row.number} is the same as row ${earlier}.`);
    if (!bank) return;
    if (!row.get('account_type') && !row.get('transaction_code')) {
      this.once(
        row,
        rules.accountType,
        'account_type',
        'Accounts of no stated type, this one first, are taken for checking.',
      );
    }
    if (/^\d{7,8}$/.test(row.get('routing_number')) && /^[1-9]\d*$/.test(bank.accountNumber)) {
      const message =
        'Routing numbers have lost leading zeros, so account numbers may have too. Those cannot be restored.';
      this.once(row, rules.accountZeros, 'account_number', message);
    }
  }

  /** The earlier row that had this text, or 0. */
  private firstWith(text: string, row: number): number {
    return this.seen.add(createHash('sha256').update(text).digest(), 0, DIGEST_BYTES, row);
  }

  private once(row: SheetRow, rule: Rule, name: SheetColumn, message: string): void {
    if (!this.told.has(rule)) row.report(rule, name, message);
    this.told.add(rule);
  }
}

export async function checkSheet(content: Content, { findings }: Run): Promise<Tally> {
  const table = new Table(content, SHEET_COLUMNS, findings);
  const read = rowReader();
  const across = new AcrossRows();
  const sum = new Sum();
  for await (const rows of table.batches()) {
    for (const row of rows) {
      const payment = read(row);
      across.check(row, payment);
      sum.add(payment.amount ?? 0);
    }
  }
  noteWrappings(content, findings);
  const items = table.rowCount;
  if (items === 0) findings.add(rules.empty, { message: 'The sheet has a header and no payments.' });
  return { totals: { records: items, items, amount: decimal(sum.total) }, framing: table.framing };
}
