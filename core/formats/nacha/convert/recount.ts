import type { Recount } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import { writeField } from '../../../layout/writer.js';
import { integerAt } from '../../../values/bytes.js';
import { addFigures, BatchSums, blocksOf, NO_FIGURES } from '../records/control.js';
import { transactionCodeAt } from '../records/transaction-codes.js';

/** A figure that cannot be worked out is left as it is, for the validator to name its cause. */
function rewrite({ fields }: RecordLayout, bytes: Buffer, figures: Record<string, bigint | number | undefined>): void {
  for (const [name, value] of Object.entries(figures)) {
    if (value !== undefined) writeField(bytes, 0, fields[name] as Field, value);
  }
}

export function recounter(): Recount {
  let [records, batchCount] = [0, 0];
  let [batch, file] = [new BatchSums(), NO_FIGURES];
  return (layout, bytes) => {
    const { code, fields } = layout;
    records++;
    if (code === '5') batch = new BatchSums();
    else if (code === '6') {
      const [amount, bank] = [fields.amount as Field, fields.routingNumber as Field];
      const transaction = transactionCodeAt(bytes, 0);
      const cents = transaction ? integerAt(bytes, amount.from, amount.to) : -1;
      batch.add(integerAt(bytes, bank.from, bank.to - 1), cents, transaction?.isDebit === true);
    } else if (code === '7') batch.addenda++;
    else if (code === '8') {
      rewrite(layout, bytes, batch.figures);
      file = addFigures(file, batch.figures);
      batchCount++;
    } else if (code === '9') {
      rewrite(layout, bytes, { ...file, batchCount, blockCount: blocksOf(records) });
    }
  };
}
