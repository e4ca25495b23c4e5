import { masked } from '../../../findings/mask.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';

const LIKE_A_TIN = /(?<!\d)(\d{9}|\d{3}-\d{2}-\d{4}|\d{2}-\d{7})(?!\d)/g;

/** Agencies use TINs as payment ids, and the record at hand may have no TIN field to tell one by. */
export function shownId(row: Row, id: Field): string {
  return row.show(id).replace(LIKE_A_TIN, masked);
}
