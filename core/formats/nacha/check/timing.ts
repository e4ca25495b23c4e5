import type { Findings } from '../../../findings/findings.js';
import type { Rule } from '../../../findings/rule.js';
import { addBankingDays, bankingDayFrom, whyClosed } from '../../../values/banking-days.js';
import type { IsoDate } from '../../../values/dates.js';
import type { EntryClass } from '../records/classes.js';
import { sameDayLimitOn } from '../records/dates.js';
import { batchHeader } from '../records/envelope.js';
import { rules } from '../rules.js';

const { name, start, end } = batchHeader.fields.effectiveDate;

/** How a batch's effective date stands to the day on which the operator would get it. */
export interface Timing {
  readonly today: IsoDate;
  readonly effective: IsoDate | undefined;
  /** In cents; Infinity for a batch that does not ask for the same day. */
  readonly sameDayLimit: number;
  readonly mayBeEarly: boolean;
}

export function timingOf(
  { id }: EntryClass,
  effective: IsoDate | undefined,
  created: IsoDate | undefined,
  today: IsoDate,
): Timing {
  const processing = bankingDayFrom(today);
  // A date that has passed asked for the same day only if it was no later than the file's making.
  const isSameDay =
    effective === undefined || (effective >= today ? effective <= processing : effective <= (created ?? today));
  const sameDayLimit = isSameDay && id !== 'IAT' ? sameDayLimitOn(processing) : Infinity;
  return { today, effective, sameDayLimit, mayBeEarly: id !== 'TRC' && id !== 'TRX' };
}

/** Made at a batch's end, since the limit goes by the direction of its entries, and a return keeps its original's date. */
export function checkTiming(
  { today, effective, mayBeEarly }: Timing,
  hasDebit: boolean,
  record: number,
  findings: Findings,
): void {
  if (effective === undefined) return;
  const report = (rule: Rule, fact: string): void =>
    findings.add(rule, { record, field: name, start, end, message: `The effective date, ${effective}, ${fact}.` });
  if (effective < today) {
    report(rules.pastDate, 'has passed');
    return;
  }
  const closed = whyClosed(effective);
  if (closed) report(rules.bankingDay, `is ${closed}. The next banking day is ${bankingDayFrom(effective)}`);
  const latest = addBankingDays(bankingDayFrom(today), hasDebit ? 1 : 2);
  if (mayBeEarly && effective > latest) {
    report(
      rules.tooEarly,
      `is too far ahead: a ${hasDebit ? 'debit' : 'credit'} sent on ${today} may be dated ${latest} at the latest`,
    );
  }
}
