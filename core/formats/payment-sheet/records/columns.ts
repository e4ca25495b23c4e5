import { column, PAYMENT_COLUMNS, WORKSHEET_COLUMNS } from '../../../format/payments-csv/columns.js';

/** Those that are known: those that are written, two other ways to give the type of an entry, and what a worksheet's CSV adds. */
export const SHEET_COLUMNS = [
  ...PAYMENT_COLUMNS,
  column('transaction_code', 'Such as `22`, in place of `account_type` and `entry_type`.', 'ach transaction code'),
  column('prenote', '`Y` or `N`, in place of `entry_type`.'),
  ...WORKSHEET_COLUMNS,
] as const;

export type SheetColumn = (typeof SHEET_COLUMNS)[number]['name'];
