import type { Field } from '../../layout/field.js';
import type { Row } from '../../layout/row.js';
import type { Unmapped } from '../../payment/payment.js';

/** Those of a record's homeless fields that are filled in, with values that a warning may quote. */
export function unmappedOf(row: Row, ...fields: readonly Field[]): Unmapped[] {
  return fields.filter((field) => !row.isBlank(field)).map((field) => ({ field: field.name, value: row.show(field) }));
}
