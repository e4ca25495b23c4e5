import type { Rule } from '../../../findings/rule.js';
import type { Field } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { PaymentCount } from '../../../payment/payment-count.js';
import { dollars, grouped } from '../../../values/money.js';
import { counted } from '../../../values/words.js';

/** Counts the payments of a schedule or a file, and holds its trailer against them. */
export class Balance extends PaymentCount {
  /** A record could not be told to be a payment or not. Its own finding rejects the file. */
  lost = false;

  constructor(private readonly whose: 'schedule' | 'file') {
    super();
  }

  checkCount(row: Row, field: Field, rule: Rule): void {
    const stated = row.failed(field) ? undefined : row.bigInteger(field);
    if (this.lost || stated === undefined || stated === BigInt(this.items)) return;
    row.report(
      rule,
      field,
      `The trailer counts ${counted(stated, 'payment')}, but the ${this.whose} has ${grouped(this.items)}.`,
    );
  }

  checkAmount(row: Row, field: Field, rule: Rule): void {
    const stated = row.failed(field) ? undefined : row.bigInteger(field);
    const { total } = this.sum;
    if (this.lost || stated === undefined || stated === total) return;
    if (this.unread > 0 && stated > total) {
      row.findings.notChecked(rule, 'a readable amount on each payment; Treasury may find the file out of balance');
      return;
    }
    const gap = dollars(stated > total ? stated - total : total - stated);
    const message = `The trailer says ${dollars(stated)}, but the ${this.whose}'s payments add up to ${dollars(total)}: ${gap} ${stated > total ? 'less' : 'more'}.`;
    row.report(rule, field, message);
  }
}
