import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { KeyTable } from '../../../values/key-table.js';
import { decimal, grouped, Sum } from '../../../values/money.js';
import { receipt, tonsOf } from '../records/records.js';
import { rules } from '../rules.js';

const { fields } = receipt;
const { receiptNumber, netPounds, lskPounds, totalPounds, soundSplitPercent, hullAndKernelPercent } = fields;
const KERNELS_AND_HULLS = [fields.smkPercent, fields.otherKernelsPercent, fields.damagePercent, fields.hullPercent];

/** One of a receipt's three weights, and its sums over the file. */
export class Weight {
  readonly pounds = new Sum();
  /** In hundredths. */
  readonly tons = new Sum();

  constructor(
    readonly title: string,
    private readonly poundsField: Field,
    private readonly tonsField: Field,
  ) {}

  /** True when the pounds and the tons agree. */
  check(row: Row): boolean {
    const { poundsField, tonsField } = this;
    const [pounds, tons] = [row.integer(poundsField), row.integer(tonsField)];
    this.pounds.add(Math.max(pounds, 0));
    this.tons.add(Math.max(tons, 0));
    if (row.failed(poundsField) || row.failed(tonsField)) return false;
    if (tons === tonsOf(pounds)) return true;
    const message = `${tonsField.label} are ${decimal(tons)}, but ${grouped(pounds)} pounds are ${decimal(tonsOf(pounds))} tons.`;
    row.report(rules.tons, tonsField, message);
    return false;
  }
}

/** The edits of a receipt that span its fields or need an earlier receipt, and the sums of all. */
export class ReceiptChecker {
  readonly net = new Weight('Net', netPounds, fields.netTons);
  readonly lsk = new Weight('Loose shelled kernels', lskPounds, fields.lskTons);
  readonly total = new Weight('Total', totalPounds, fields.totalTons);
  readonly charges = new Sum();
  private readonly numbers = new KeyTable(receiptNumber.to - receiptNumber.from);

  check(row: Row): void {
    this.checkNumber(row);
    const agree = [this.net.check(row), this.lsk.check(row), this.total.check(row)];
    if (!agree.includes(false)) checkTotalPounds(row);
    checkGrades(row);
    this.charges.add(Math.max(row.integer(fields.receivingCharges), 0));
  }

  private checkNumber(row: Row): void {
    if (row.failed(receiptNumber)) return;
    const earlier = this.numbers.add(
      row.bytes,
      row.offset + receiptNumber.from,
      row.offset + receiptNumber.to,
      row.number,
    );
    if (earlier === 0) return;
    row.report(
      rules.duplicateReceipt,
      receiptNumber,
      `Receipt ${row.show(receiptNumber)} is also in record ${earlier}.`,
    );
  }
}

function checkTotalPounds(row: Row): void {
  const [sum, total] = [row.integer(netPounds) + row.integer(lskPounds), row.integer(totalPounds)];
  if (sum === total) return;
  const message = `Total pounds are ${grouped(total)}, but net and LSK pounds add up to ${grouped(sum)}.`;
  row.report(rules.totalPounds, totalPounds, message);
}

/** A grade sheet adds the sound splits in, but the notice's own example adds up only without them. */
function checkGrades(row: Row): void {
  if (row.failed(soundSplitPercent) || row.failed(hullAndKernelPercent)) return;
  let sum = 0;
  for (const field of KERNELS_AND_HULLS) {
    if (row.failed(field)) return;
    sum += row.integer(field);
  }
  const [withSplits, total] = [sum + row.integer(soundSplitPercent), row.integer(hullAndKernelPercent)];
  if (total === sum || total === withSplits) return;
  const message = `Hulls and kernels are given as ${decimal(total)}%, but add up to ${decimal(withSplits)}% with sound splits and ${decimal(sum)}% without.`;
  row.report(rules.gradeTotal, hullAndKernelPercent, message);
}
