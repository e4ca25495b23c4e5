import { must } from '../../../layout/checks.js';
import type { Check, Condition, FieldValues } from '../../../layout/field.js';
import { BLANK, integerAt, isDigits, looseIntegerAt, ZERO } from '../../../values/bytes.js';
import { rules } from '../rules.js';

/** What a schedule's header says that the edits of its payments depend on. */
export interface Terms {
  /** Empty for checks, and when the header's is not valid. */
  readonly entryClass: string;
  /** Undefined when the header's type of payment is missing. */
  readonly isVendor: boolean | undefined;
  /** Undefined for ACH, and when the header's is not valid. */
  readonly enclosure: string | undefined;
}

export interface SprState {
  readonly terms: Terms;
}

export const iat: Condition<SprState> = { label: 'IAT', holds: ({ terms }) => terms.entryClass === 'IAT' };

export const international: Condition<SprState> = {
  label: 'IAT and IDD',
  holds: ({ terms }) => terms.entryClass === 'IAT' || terms.entryClass === 'IDD',
};

export const notVendor: Condition<SprState> = {
  label: 'any type of payment but Vendor',
  holds: ({ terms }) => terms.isVendor === false,
};

export const mailed: Condition<SprState> = {
  label: 'a mailed check',
  holds: ({ terms }) => terms.enclosure !== undefined && terms.enclosure !== 'nameonly',
};

export function mailedAtHome(isForeign: (row: FieldValues) => boolean): Condition<SprState> {
  const { holds } = mailed;
  return { label: 'a check mailed in the U.S.', holds: (state, row) => holds(state, row) && !isForeign(row) };
}

/** PAM right-justifies an amount itself, so blanks around the digits are no error. */
export const amountInCents: Check = must(
  rules.amount,
  'digits',
  (bytes, from, to) => looseIntegerAt(bytes, from, to) >= 0,
);

export const rightJustified: Check = must(
  rules.amountJustified,
  'right-justified',
  (bytes, _from, to) => bytes[to - 1] !== BLANK,
  'is followed by blanks; Treasury will read its last two digits as cents',
);

export const aboveZero = (rule: Check['rule']): Check =>
  must(rule, 'more than zero', (bytes, from, to) => looseIntegerAt(bytes, from, to) !== 0);

export const validAlc: Check = must(
  rules.alc,
  'eight digits, not all zeros',
  (bytes, from, to) => isDigits(bytes, from, to) && integerAt(bytes, from, to) > 0,
);

export const notAllZeros: Check = must(rules.accountNumber, 'more than zeros', (bytes, from, to) => {
  for (let at = from; at < to; at++) if (bytes[at] !== ZERO && bytes[at] !== BLANK) return true;
  return false;
});

export const withoutZeros: Check = must(
  rules.countryCode,
  'a country code without zeros',
  (bytes, from) => bytes[from] !== ZERO && bytes[from + 1] !== ZERO,
);

export const notLedgerOrLoan: Check = must(
  rules.vendorOnlyCode,
  'a checking or savings code',
  (bytes, from, to) => integerAt(bytes, from, to) < 40,
  "is for Vendor payments only, and this schedule's type is another",
);
