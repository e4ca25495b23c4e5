import { claimRules } from '../../../claims/rules.js';
import type { Rule } from '../../../findings/rule.js';
import type { Run, Tally } from '../../../format/format.js';
import { checkRoutingCell } from '../../../format/routing/directory.js';
import { Table } from '../../../format/worksheet/table.js';
import type { Payment, Schedule } from '../../../payment/payment.js';
import { PaymentCount } from '../../../payment/payment-count.js';
import type { Content } from '../../../read/content.js';
import { noteWrappings } from '../../../read/wrappings.js';
import { KeyTable } from '../../../values/key-table.js';
import { TextHash } from '../../../values/text-hash.js';
import { SHEET_COLUMNS, type SheetColumn } from '../records/columns.js';
import { sheetRules as rules } from '../rules.js';
import { readPayment, type SheetRow } from './row.js';
import { Schedules, settled } from './schedules.js';

function rowReader({ defaults }: Run): (row: SheetRow) => Payment {
  const schedules = new Schedules(defaults);
  return (row) => readPayment(row, schedules.of(row));
}

export async function* readSheet(content: Content, run: Run): AsyncGenerator<Payment[]> {
  const read = rowReader(run);
  for await (const rows of new Table(content, SHEET_COLUMNS, run.findings).batches()) yield rows.map(read);
}

/** The edits that look beyond one row. */
class AcrossRows {
  private readonly seen = new KeyTable(TextHash.BYTES);
  private readonly hash = new TextHash();
  private readonly told = new Set<Rule>();
  private readonly scopes = new Map<Schedule, string>();

  constructor(private readonly run: Run) {}

  check(row: SheetRow, { id, schedule, bank }: Payment): void {
    const scope = this.scopes.get(schedule) ?? this.open(row, schedule);
    if (row.faulty) return;
    const earlier = id ? this.firstWith(scope, [id], row.number) : this.firstWith('', row.cells, row.number);
    if (earlier && id) row.refuse(rules.repeatedId, 'payment_id', `is also that of row ${earlier}`);
    else if (earlier) row.report(rules.repeatedRow, undefined, `Row ${row.number} is the same as row ${earlier}.`);
    if (!bank) return;
    if (!row.get('account_type') && !row.get('transaction_code')) {
      this.once(
        row,
        rules.accountType,
        'account_type',
        'Accounts with no account_type, starting with this one, are treated as checking accounts.',
      );
    }
    if (/^\d{7,8}$/.test(row.get('routing_number')) && /^[1-9]\d*$/.test(bank.accountNumber)) {
      const message =
        'Routing numbers have lost leading zeros, so account numbers may have too. Those cannot be restored.';
      this.once(row, rules.accountZeros, 'account_number', message);
    }
  }

  /** Returns what an id must be unique within. Rows that give one number mean one schedule, even if it must be split. */
  private open(row: SheetRow, schedule: Schedule): string {
    const { defaults = {}, sender } = this.run;
    const { number, alc, method } = settled(schedule, defaults);
    if (alc && sender?.alcs && !sender.alcs.includes(alc)) {
      const message = `This sender may not use ALC ${alc}.`;
      this.run.findings.add(claimRules.senderAlc, { ...row.place('alc'), found: alc, message });
    }
    const scope = number ? `${alc} ${method} ${number}` : String(schedule.record);
    this.scopes.set(schedule, scope);
    return scope;
  }

  /** The earlier row that had these texts in this scope, or 0. */
  private firstWith(scope: string, texts: readonly string[], row: number): number {
    const { hash } = this;
    hash.add(scope);
    for (const text of texts) hash.add(text);
    hash.finish();
    return this.seen.add(hash.bytes, 0, TextHash.BYTES, row);
  }

  private once(row: SheetRow, rule: Rule, name: SheetColumn, message: string): void {
    if (!this.told.has(rule)) row.report(rule, name, message);
    this.told.add(rule);
  }
}

export async function checkSheet(content: Content, run: Run): Promise<Tally> {
  const { findings } = run;
  const table = new Table(content, SHEET_COLUMNS, findings);
  const read = rowReader(run);
  const across = new AcrossRows(run);
  const [all, payable] = [new PaymentCount(), new PaymentCount()];
  for await (const rows of table.batches()) {
    for (const row of rows) {
      const payment = read(row);
      if (run.routing && payment.bank) checkRoutingCell(run.routing, row, 'routing_number');
      across.check(row, payment);
      all.add(payment.amount ?? 0);
      if (!findings.invalidItems.has(row.number)) payable.add(payment.amount ?? 0);
    }
  }
  noteWrappings(content, findings);
  const items = table.rowCount;
  if (items === 0) findings.add(rules.empty, { message: 'The sheet has a header and no payments.' });
  return { totals: { records: items, ...all.totals }, payable: payable.totals, framing: table.framing };
}
