import type { Rule } from '../../../findings/rule.js';
import type { Row } from '../../../layout/row.js';
import type { Kind } from '../records/payment-types.js';

/** Figures 3 to 7. Records come in the order of their codes, except that each payment starts over. */
const ORDERS: Readonly<Record<Kind, { readonly payment?: string; readonly required: readonly string[] }>> = {
  check: { payment: '04', required: ['04'] },
  ach: { payment: '04', required: ['04'] },
  sameDay: { payment: '05', required: ['04', '05'] },
  summary: { required: ['04', '05', '09'] },
};
const LAST_OF_A_PAYMENT = '07';
const REPEATING = ['07', '10', '11', '12'];

/** Follows the order of a schedule's records. */
export class RecordOrder {
  /** A record was unknown, damaged or out of place and has had its finding, so what seems to be missing may not be. */
  disturbed = false;
  private readonly seen = new Set<string>();
  private last = '';
  private lastAstray = -1;

  constructor(private readonly rule: Rule) {}

  has(code: string): boolean {
    return this.seen.has(code);
  }

  /** For a record that could be anything. */
  disturb(row: Row): void {
    this.disturbed = true;
    this.lastAstray = row.number;
  }

  /** False when the record has no place where it is. */
  admit(row: Row, kind: Kind | undefined): boolean {
    const { code, title } = row.layout;
    const fault = this.faultOf(code, kind && ORDERS[kind].payment);
    this.seen.add(code);
    this.last = code;
    if (!fault) return true;
    if (!row.damaged && this.lastAstray !== row.number - 1) {
      row.report(this.rule, undefined, `${title} record ${code} ${fault}.`);
    }
    this.disturb(row);
    return false;
  }

  /** The required records that never came. */
  missing(kind: Kind): string[] {
    return ORDERS[kind].required.filter((code) => !this.seen.has(code));
  }

  private faultOf(code: string, payment: string | undefined): string | undefined {
    const { last } = this;
    if (payment && code === payment && last <= LAST_OF_A_PAYMENT) return undefined;
    const belongsToPayment = payment && code > payment && code <= LAST_OF_A_PAYMENT;
    if (belongsToPayment && last < payment) return 'does not follow a payment';
    if (code === last) return REPEATING.includes(code) ? undefined : 'is repeated';
    return code > last ? undefined : `comes after a record ${last}, but belongs before it`;
  }
}

/** Follows numbers that should run 1, 2, 3. One wrong number, or one gap, is out of step only once. */
export class Numbering {
  count = 0;
  /** What the last record said, or should have. */
  last = 0;

  /** Takes the next record's number; false when it is out of step. */
  next(stated: number | undefined): boolean {
    const isInStep = stated === undefined || stated === this.count + 1 || stated === this.last + 1;
    this.count++;
    this.last = stated === undefined || stated < 0 ? this.count : stated;
    return isInStep;
  }

  /** The number is the last one, by the count or by what that record said. */
  isLast(number: number): boolean {
    return number === this.count || number === this.last;
  }
}

/** A summary counts as one payment, numbered 1. */
export const SUMMARY_PAYMENTS: Payments = { count: 1, isLast: (number) => number === 1 };

export type Payments = Pick<Numbering, 'count' | 'isLast'>;

/** Checks positions 3-8, whatever the record calls them. False when it makes a finding. */
export function checkNumber(row: Row, rule: Rule, expected: number, isRight: (stated: number) => boolean): boolean {
  const [, field] = row.layout.list;
  if (!field || row.failed(field) || isRight(row.integer(field))) return true;
  row.report(rule, field, `${field.label} "${row.show(field)}" must be ${String(expected).padStart(6, '0')}.`);
  return false;
}
