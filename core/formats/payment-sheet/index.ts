import type { Format } from '../../format/format.js';
import { inputFormat } from '../../format/input-format.js';
import { headerScore } from '../../read/worksheet/columns.js';
import { SHEET_COLUMNS } from './records/columns.js';
import { sheetRules } from './rules.js';

const id = 'payment-sheet';

/** A CSV or XLSX file with one row for each payment. Its reader is loaded only when one is met. */
export const paymentSheet: Format = inputFormat({
  id,
  title: 'Sheet of payments',
  itemNoun: 'payment',
  extension: 'csv',
  rules: Object.values(sheetRules),
  columns: SHEET_COLUMNS,
  recognise: (_head, firstRows) => headerScore(SHEET_COLUMNS, firstRows),
  check: async (content, run) => (await import('./check/checker.js')).checkSheet(content, run),
  async *readPayments(content, run) {
    yield* (await import('./check/checker.js')).readSheet(content, run);
  },
  async *toJsonLines(content, run) {
    yield* (await import('../../format/worksheet/json-lines.js')).tableJsonLines(id, SHEET_COLUMNS)(content, run);
  },
});
