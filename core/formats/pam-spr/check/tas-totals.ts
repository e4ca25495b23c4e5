import type { Row } from '../../../layout/row.js';
import { TAS_BETC_PARTS, type TasBetc, tasBetcKey } from '../../../payment/payment.js';
import { KeyTable } from '../../../values/key-table.js';
import { decimal, Sum } from '../../../values/money.js';
import { tasBetc } from '../records/records.js';

const { fields } = tasBetc;
const FROM = fields.subLevelPrefix.from;
const TO = fields.betc.to;

export function readTasBetc(row: Row): TasBetc {
  return Object.fromEntries(TAS_BETC_PARTS.map((part) => [part, row.text(fields[part])])) as unknown as TasBetc;
}

/** As PAM stores it: zero unless numeric, and negative for a credit. */
export function signedAmount(row: Row): number {
  const amount = Math.max(0, row.integer(fields.amount));
  return row.is(fields.isCredit, '1') ? -amount : amount;
}

/** A schedule's net amount for each TAS/BETC. */
export class TasTotals {
  private readonly numbers = new KeyTable(TO - FROM);
  private totals: { key: string; sum: Sum }[] = [];

  get size(): number {
    return this.totals.length;
  }

  add(row: Row, amount: number): void {
    const known = this.numbers.add(row.bytes, row.offset + FROM, row.offset + TO, this.totals.length + 1);
    const number = known || this.totals.push({ key: tasBetcKey(readTasBetc(row)), sum: new Sum() });
    this.totals[number - 1]?.sum.add(amount);
  }

  /** Gives the totals and starts again. */
  take(): Record<string, string> {
    const byKey = new Map<string, bigint>();
    for (const { key, sum } of this.totals) byKey.set(key, (byKey.get(key) ?? 0n) + sum.total);
    this.totals = [];
    this.numbers.clear();
    return Object.fromEntries([...byKey].map(([key, total]) => [key, decimal(total)]));
  }
}
