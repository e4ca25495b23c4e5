import type { Rule } from '../../../findings/rule.js';
import { madeOf, matching, must, numeric, oneOf, when, within } from '../../../layout/checks.js';
import type { Check, Condition, Field, FieldValues } from '../../../layout/field.js';
import type { Row } from '../../../layout/row.js';
import { type IsoDate, isoDate } from '../../../values/dates.js';
import { dollars } from '../../../values/money.js';
import { rules } from '../rules.js';
import { DIRECT_MAIL_SUB_TYPES, SUB_TYPES } from './payment-types.js';

/** What a schedule has said so far that the edits of its later records depend on. A value that failed is empty. */
export interface Terms {
  paymentType: string;
  subType: string;
  /** A summary's two payment codes. */
  summaryCodes: string;
  isReporter: boolean;
}

export interface SpsState {
  readonly terms: Terms;
}

/** A field's text, or undefined when it has had a finding. */
export function validText(row: FieldValues, field: Field): string | undefined {
  return row.failed(field) ? undefined : row.text(field);
}

/** A field's number, or undefined when it has had a finding or holds none. */
export function validNumber(row: Row, field: Field): number | undefined {
  const value = row.failed(field) ? -1 : row.integer(field);
  return value < 0 ? undefined : value;
}

/** `MMDDYYYY`; undefined when there is no such day. */
export function dateOf(text: string): IsoDate | undefined {
  const match = /^(\d\d)(\d\d)(\d{4})$/.exec(text);
  return match ? isoDate(Number(match[3]), Number(match[1]), Number(match[2])) : undefined;
}

/** As `when`, and the message names the condition too. */
export function only(condition: Condition<SpsState>, check: Check): Check<SpsState> {
  return when(condition, { ...check, problem: () => `must be ${check.demand} for ${condition.label}` });
}

function under(label: string, holds: (terms: Terms) => boolean): Condition<SpsState> {
  return { label, holds: ({ terms }) => holds(terms) };
}

/** Another field of the same record is valid and passes the test. */
export function where(label: string, name: string, test: RegExp): Condition<SpsState> {
  return {
    label,
    holds(_, row) {
      const value = validText(row, row.layout.fields[name] as Field);
      return value !== undefined && test.test(value);
    },
  };
}

export function both(first: Condition<SpsState>, second: Condition<SpsState>): Condition<SpsState> {
  return { label: second.label, holds: (state, row) => first.holds(state, row) && second.holds(state, row) };
}

export const reporter = under('a GWA reporter', ({ isReporter }) => isReporter);
export const nonReporter = under('an ALC that is not a GWA reporter', ({ isReporter }) => !isReporter);
export const prenotes = under('a prenote', ({ paymentType }) => /[PY]/.test(paymentType));
export const paying = under('anything but a prenote', ({ paymentType }) => /[CNADM]/.test(paymentType));
export const regularCheck = under('a regular check', ({ paymentType }) => paymentType === 'C');
export const manualCheck = under('a manual check', ({ paymentType }) => paymentType === 'N');
export const directMailOnly = under(
  'a manual, tax or benefit check',
  ({ paymentType, subType }) => paymentType === 'N' || DIRECT_MAIL_SUB_TYPES.includes(subType),
);
export const salary = under('salary', ({ subType }) => subType === 'S');
export const notSalary = under('any sub-type but salary', ({ subType }) => subType !== '' && subType !== 'S');
export const salaryOrTravel = under('salary and travel', ({ subType }) => subType === 'S' || subType === 'T');
export const ccd = under('sub-types V, M and Q', ({ subType }) => SUB_TYPES[subType]?.entryClass === 'CCD');
export const ppd = under('a PPD sub-type', ({ subType }) => SUB_TYPES[subType]?.entryClass === 'PPD');

/** Figure 9 is printable ASCII without its lower case. */
export const keyboard = madeOf(rules.characterSet, /[ -`{-~]/, 'capital letters, digits, blanks and punctuation');

export const constant = (value: string): Check => oneOf(rules.constant, value);
export const numbered = (value: string): Check => oneOf(rules.recordNumber, value);

export const zeros = (rule: Rule): Check => within(rule, 0, 0, 'zeros');
export const aboveZero = (rule: Rule): Check => within(rule, 1, Infinity, 'more than zero');
export const below = (rule: Rule, cents: number): Check => within(rule, 0, cents - 1, `less than ${dollars(cents)}`);
export const atLeast = (rule: Rule, cents: number): Check =>
  within(rule, cents, Infinity, `at least ${dollars(cents)}`);
export const fromOneTo = (rule: Rule, most: number): Check =>
  within(rule, 1, most, `a number from 1 to ${most}, with leading zeros`);

/** The amount of a payment, an account symbol, a TAS-BETC or a summary, in the places where `applies`. */
export function amountChecks(applies?: Condition<SpsState>): Check<SpsState>[] {
  const scoped = (condition: Condition<SpsState>): Condition<SpsState> =>
    applies ? both(applies, condition) : condition;
  return [
    applies ? when(applies, numeric(rules.amount)) : numeric(rules.amount),
    only(scoped(prenotes), zeros(rules.prenoteAmount)),
    only(scoped(paying), aboveZero(rules.amount)),
  ];
}

export const validDate = must(
  rules.paymentDate,
  'a calendar day written MMDDYYYY',
  (bytes, from, to) => dateOf(String.fromCharCode(...bytes.subarray(from, to))) !== undefined,
);

export const validAccountSymbol = matching(
  rules.accountSymbol,
  /^[0-9A-Z.()/]{7,} *$/,
  'at least 7 capital letters, digits and . ( ) /, with blanks only after them',
);

export const validPayeeId = matching(
  rules.payeeId,
  /^[0-9A-Z-][0-9A-Z -]*$/,
  'capital letters, digits, dashes and blanks, with no blank first',
);

export const validAccountNumber = matching(
  rules.accountNumber,
  /^[0-9A-Z-]* *$/,
  'capital letters, digits and dashes, with blanks only after them',
);

export const yesOrNo = oneOf(rules.offsetEligibility, 'Y', 'N');
