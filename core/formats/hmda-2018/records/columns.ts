import type { Column } from '../../../read/worksheet/columns.js';
import { kindInWords } from '../read/reading.js';
import { loan } from './loan.js';
import { transmittal } from './transmittal.js';

/** The columns of our CSV. The transmittal sheet is repeated beside each loan, so that any of its rows make a filing. */
export const CSV_FIELDS = [...loan.list.slice(1), ...transmittal.list.slice(1)];

export const COLUMNS: readonly Column[] = CSV_FIELDS.map((field) => {
  const isOfLoan = loan.list.includes(field);
  return {
    name: field.name,
    aliases: isOfLoan ? [field.label] : undefined,
    required: true,
    meaning: `${isOfLoan ? 'Field' : 'Transmittal field'} ${field.number}, ${field.label}: ${kindInWords(field.kind)}`,
  };
});
