import type { Recount } from '../../../format/format.js';
import type { Field } from '../../../layout/field.js';
import type { RecordLayout } from '../../../layout/record.js';
import { writeField } from '../../../layout/writer.js';
import { tasBetcKey } from '../../../payment/payment.js';
import { integerAt } from '../../../values/bytes.js';
import { summaryControl, summaryTotals } from '../records/summary.js';
import { readSlot, SLOTS, type TasAmount, tasValues } from '../records/tas.js';
import { symbolValues, type Values } from '../write/file.js';

/**
 * Numbers the payments afresh and rewrites records 09, 10 and 99 from them. Of a summary, whose figures come from
 * outside the file, it only repeats the count and amount of record 04 in record 09.
 */
export function recounter(): Recount {
  let paymentCount = 0;
  let totalAmount = 0n;
  let certified: Values | undefined;
  let hasControl = false;
  let tasRecords = 0;
  const symbols = new Map<string, number>();
  const tas = new Map<string, TasAmount>();

  function changes({ code, type, fields }: RecordLayout, read: (field: Field) => string, cents: number): Values {
    if (type === summaryTotals.type) {
      certified = { paymentCount: read(fields.paymentCount as Field), totalAmount: read(fields.totalAmount as Field) };
    }
    if (certified) return type === summaryControl.type ? certified : {};
    if (fields.payeeId) {
      paymentCount++;
      totalAmount += BigInt(cents);
      const symbol = fields.accountSymbol && read(fields.accountSymbol);
      if (symbol) symbols.set(symbol, (symbols.get(symbol) ?? 0) + cents);
    } else if (code === '07') {
      for (const entry of SLOTS.map((slot) => readSlot(slot, read)).filter(({ betc }) => betc !== '')) {
        const key = tasBetcKey(entry);
        tas.set(key, { ...entry, amount: entry.amount + (tas.get(key)?.amount ?? 0) });
      }
    }
    if (fields.paymentNumber) return { paymentNumber: paymentCount };
    if (code === '10' && tas.size > 0) {
      tasRecords++;
      return { recordNumber: paymentCount + tasRecords, ...tasValues([...tas.values()], tasRecords) };
    }
    return code === '99' ? { recordNumber: paymentCount + (hasControl ? 2 : 1) } : {};
  }

  return (layout, bytes) => {
    const { amount } = layout.fields;
    const read = ({ from, to }: Field): string => bytes.toString('latin1', from, to).trimEnd();
    let values = changes(layout, read, amount ? Math.max(0, integerAt(bytes, amount.from, amount.to)) : 0);
    if (layout.code === '09' && !certified) {
      hasControl = true;
      values = { recordNumber: paymentCount + 1, paymentCount, totalAmount, ...symbolValues(layout, [...symbols]) };
    }
    for (const [name, value] of Object.entries(values)) writeField(bytes, 0, layout.fields[name] as Field, value);
  };
}
