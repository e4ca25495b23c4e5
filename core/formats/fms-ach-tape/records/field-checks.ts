import { matching, must } from '../../../layout/checks.js';
import type { Check, Condition } from '../../../layout/field.js';
import { integerAt, isAll, isDigits, NINE, ZERO } from '../../../values/bytes.js';
import { rules } from '../rules.js';

/** What a schedule's header says that the edits of its payments depend on. Undefined where a fault leaves it open. */
export interface Terms {
  readonly isPrenote?: boolean;
  readonly isDebit?: boolean;
  readonly isChildSupport?: boolean;
  readonly namesSsa?: boolean;
}

export interface TapeState {
  readonly terms: Terms;
}

function under(label: string, test: (terms: Terms) => boolean): Condition<TapeState> {
  return { label, holds: ({ terms }) => test(terms) };
}

export const prenote = under('a prenote', (terms) => terms.isPrenote === true);
export const notPrenote = under('anything but a prenote', (terms) => terms.isPrenote === false);
export const debit = under('a schedule of debits', (terms) => terms.isDebit === true);
export const notDebit = under('VENMIS and MISCCD', (terms) => terms.isDebit === false);

export const julianDate: Check = must(rules.creationDate, 'a day of the year, as YYDDD', (bytes, from, to) => {
  const [year, day] = [integerAt(bytes, from, from + 2), integerAt(bytes, from + 2, to)];
  return year >= 0 && day >= 1 && day <= (year % 4 === 0 ? 366 : 365);
});

export const notZerosOrNines: Check = matching(rules.scheduleNumber, /^(?![0 ]*$|[9 ]*$)/, 'more than zeros or nines');

/** A DUNS number may have its four-character suffix. */
export const childSupportId: Check = matching(
  rules.childSupportId,
  /^(1\d{9}|3\d{9}(\w{4})?|9\S.*)? *$/,
  '1 and a nine-digit EIN, 3 and a DUNS number, or 9 and a number of your own',
);

export const validAlc: Check = must(
  rules.alc,
  'eight digits, not all zeros or nines',
  (bytes, from, to) => isDigits(bytes, from, to) && !isAll(bytes, from, to, ZERO) && !isAll(bytes, from, to, NINE),
);
