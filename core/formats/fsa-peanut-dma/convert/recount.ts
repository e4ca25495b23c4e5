import type { Recount } from '../../../format/format.js';
import { writeField } from '../../../layout/writer.js';
import { receipt, trailer } from '../records/records.js';

/** The header has a count too, but it has been written by the time that the receipts are counted. */
export function recounter(): Recount {
  let count = 0;
  return (record, bytes) => {
    if (record === receipt) count++;
    else if (record === trailer) writeField(bytes, 0, trailer.fields.receiptCount, count);
  };
}
