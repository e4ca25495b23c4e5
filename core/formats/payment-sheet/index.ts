import type { Format } from '../../format/format.js';
import { recognise } from './recognise.js';
import { SHEET_COLUMNS } from './records/columns.js';
import { sheetRules } from './rules.js';
import { SAMPLE_KINDS, sample } from './sample.js';

const id = 'payment-sheet';

/** A CSV file or a workbook with one row for each payment. Its reader is loaded only when one is met. */
export const paymentSheet: Format = {
  id,
  title: 'Sheet of payments',
  itemNoun: 'payment',
  versions: ['1'],
  extension: 'csv',
  isPaymentFile: false,
  isDraft: true,
  rules: Object.values(sheetRules),
  columns: SHEET_COLUMNS,
  sampleKinds: SAMPLE_KINDS,
  sample,
  recognise,
  check: async (content, run) => (await import('./check/checker.js')).checkSheet(content, run),
  async *readPayments(content, run) {
    yield* (await import('./check/checker.js')).readSheet(content, run);
  },
  async *toJsonLines(content, run) {
    yield* (await import('../../format/worksheet/json-lines.js')).tableJsonLines(id, SHEET_COLUMNS)(content, run);
  },
};
