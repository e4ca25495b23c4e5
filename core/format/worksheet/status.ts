import type { Column } from '../../read/worksheet/columns.js';
import { worksheetRules as rules } from '../../read/worksheet/rules.js';
import type { TableRow } from './table-row.js';

export type StatusColumn = 'status' | 'held_because';

/** The columns with which a clerk marks a row as not to be paid. */
export const STATUS_COLUMNS = {
  status: {
    name: 'status',
    aliases: ['payment status', 'pay status'],
    meaning:
      'A word such as void, paid, held or cancelled makes the row invalid. With `valid`, `invalid`, `unreadable` or `pay`, which fedfile writes, the row is checked afresh. Any other word gets a warning.',
  },
  heldBecause: {
    name: 'held_because',
    aliases: ['hold reason'],
    meaning: 'Why a payment is held out. Any text makes the row invalid.',
  },
} as const satisfies Record<string, Column<StatusColumn>>;

const OURS = /^(valid|invalid|unreadable|pay)$/i;
const STILL_DUE = /\b(not( yet)?|to be) (paid|sent|issued|processed)\b/gi;
const NOT_TO_PAY =
  /\b(void|cancel|stop|suspend|reject|revers|delet|remov|duplicat|return|block|exclud|declin|withdraw|skip|complete)|\b(paid|held|withheld|(on)?hold|sent|issued|cleared|processed|disbursed|settled|denied|deceased|done|closed|inactive|dupe?|no|not|don.?t|dnp)\b/i;

/** Makes a row invalid that is marked as not to be paid. */
export function checkStatus(row: TableRow<string>): void {
  const status = row.get('status');
  if (row.get('held_because') !== '') row.refuse(rules.notToPay, 'held_because', 'says that the payment is held');
  else if (status === '' || OURS.test(status)) return;
  else if (status === '#HIDDEN!') row.refuse(rules.notToPay, 'status', "is hidden by the cell's number format");
  else if (NOT_TO_PAY.test(status.replaceAll('_', ' ').replace(STILL_DUE, ''))) {
    row.refuse(rules.notToPay, 'status', 'marks the row as not to be paid');
  } else row.refuse(rules.unknownStatus, 'status', 'is not a known status, so the row is paid');
}

/** What a row that {@link checkStatus} refused says of its payment: that it has been made, or that it must not be. */
export function markOn(row: TableRow<string>): 'paid' | 'stopped' | undefined {
  if (row.damaged || !(row.failed('status') || row.failed('held_because'))) return undefined;
  return /^(paid|sent|issued|cleared|processed|disbursed|settled|done|complete)/i.test(row.get('status'))
    ? 'paid'
    : 'stopped';
}
