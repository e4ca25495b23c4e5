import type { Recount } from '../../../format/format.js';
import { writeField } from '../../../layout/writer.js';
import { looseIntegerAt } from '../../../values/bytes.js';
import { Balance } from '../check/balance.js';
import { achPayment, fileTrailer, scheduleTrailer } from '../records/records.js';

const { amount } = achPayment.fields;

export function recounter(): Recount {
  const file = new Balance('file');
  let schedule = new Balance('schedule');
  let records = 0;
  return ({ code }, bytes) => {
    records++;
    if (code === '01' || code === '11') schedule = new Balance('schedule');
    else if (code === '02' || code === '12') {
      for (const balance of [schedule, file]) balance.add(looseIntegerAt(bytes, amount.from, amount.to));
    } else if (code === 'T') {
      writeField(bytes, 0, scheduleTrailer.fields.scheduleCount, schedule.items);
      writeField(bytes, 0, scheduleTrailer.fields.scheduleAmount, schedule.sum.total);
    } else if (code === 'E') {
      writeField(bytes, 0, fileTrailer.fields.recordCount, records);
      writeField(bytes, 0, fileTrailer.fields.paymentCount, file.items);
      writeField(bytes, 0, fileTrailer.fields.totalAmount, file.sum.total);
    }
  };
}
