import type { Rule } from '../../../findings/rule.js';
import type { Cells } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { isPostalState } from '../../../values/states.js';
import type { RowReporter } from '../check/row-reporter.js';
import { transmittalColumns as column, descriptionColumns as description } from '../records/columns.js';
import { edits } from '../rules.js';

/** An edit of one column of a row that is rare enough to be read as text. */
type TextEdit = readonly [rule: Rule, column: Column, passes: { test(text: string): boolean }, why: string];

const FILLED = /./;
const TELEPHONE = /^\d{3}-\d{3}-\d{4}$/;
const MUST_BE_GIVEN = 'it must be given';

export const DESCRIPTION_EDITS: readonly TextEdit[] = [
  [edits.S001, description.series, /^HMDA$/, 'it must be HMDA'],
  [edits.S002, description.fileStatus, /^[PT]$/, 'it must be P or T'],
  [edits.S003, description.recordId, /^0$/, 'on the file description it must be 0'],
  [edits.S004, description.source, /^[134579]$/, 'it must be 1, 3, 4, 5, 7 or 9'],
  [edits.S005, description.timestamp, /^\d+$/, 'it must be numeric'],
  [edits.S006, description.year, /^[1-9]\d{3}$/, 'it must be written CCYY'],
];

/** S100 and V130 need more than the row, and are the checker's. */
export const TRANSMITTAL_EDITS: readonly TextEdit[] = [
  [edits.V105, column.name, FILLED, MUST_BE_GIVEN],
  [edits.V105, column.address, FILLED, MUST_BE_GIVEN],
  [edits.V105, column.city, FILLED, MUST_BE_GIVEN],
  [edits.V105, column.state, FILLED, MUST_BE_GIVEN],
  [edits.V105, column.zip, FILLED, MUST_BE_GIVEN],
  [edits.V115, column.contact, FILLED, MUST_BE_GIVEN],
  [edits.V120, column.phone, TELEPHONE, 'it must be written NNN-NNN-NNNN'],
  [edits.V125, column.taxId, /^\d\d-\d{7}$/, 'it must be written NN-NNNNNNN'],
  [edits.V125, column.taxId, /^(?!99-9999999|00-0000000)/, 'it must not be all nines or all zeros'],
  [edits.V135, column.fax, TELEPHONE, 'it must be written NNN-NNN-NNNN'],
  [edits.V140, column.state, { test: isPostalState }, 'it must be a postal abbreviation, such as VA'],
  [edits.V145, column.zip, /^\d{5}(-\d{4})?$/, 'it must be written NNNNN or NNNNN-NNNN'],
];

/** Reports each column's first fault, and returns the columns that failed, as bits. */
export function runTextEdits(textEdits: readonly TextEdit[], cells: Cells, report: RowReporter): number {
  let failed = 0;
  for (const [rule, column, passes, why] of textEdits) {
    if (failed & column.bit || passes.test(cells.text(column))) continue;
    report.cell(rule, column, why);
    failed |= column.bit;
  }
  return failed;
}
