import type { Rule } from '../../../findings/rule.js';
import { blank, matching, must, numeric, required, within } from '../../../layout/checks.js';
import { type Check, type Condition, type FieldSpec, filler } from '../../../layout/field.js';
import { BLANK, holds, integerAt, isBlank, isDigits, ZERO } from '../../../values/bytes.js';
import { isCalendarDay } from '../../../values/dates.js';
import { hasCheckDigitAt, isAssignedPrefix } from '../../../values/routing-number.js';
import { rules } from '../rules.js';
import type { EntryClass } from './classes.js';

/** What the tables' conditions know of the file so far. */
export interface NachaState {
  readonly entryClass: EntryClass;
}

export function inClass(label: string, test: (entryClass: EntryClass) => boolean): Condition<NachaState> {
  return { label, holds: (state) => test(state.entryClass) };
}

/** The field, of the record at hand, holds one of these values. */
export function whereField(name: string, ...values: string[]): Condition<unknown> {
  return {
    label: values.join(' or '),
    holds: (_state, row) => {
      const field = row.layout.fields[name];
      return field !== undefined && values.some((value) => row.is(field, value));
    },
  };
}

/** Zeros followed by blanks count as all zeros. */
export function isMeaningful(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (bytes[at] !== BLANK && bytes[at] !== ZERO) return true;
  return false;
}

export function meaningful(rule: Rule): Check {
  return must(rule, 'filled in, and not with zeros', isMeaningful, 'is all zeros');
}

/** The operator returns an entry without it. */
export const mandatory = meaningful(rules.mandatoryField);
/** The receiving bank may return an entry without it. */
export const needed = required(rules.requiredField);
export const neededDigits = numeric(rules.requiredField);

export function reserved(start: number, end: number): FieldSpec {
  return filler(start, end, blank(rules.reserved));
}

/** The same check, which a blank field passes too. */
export function orBlank(check: Check): Check {
  const passes: Check['passes'] = (bytes, from, to) => isBlank(bytes, from, to) || check.passes(bytes, from, to);
  return must(check.rule, `${check.demand}, or blank`, passes);
}

export function date(rule: Rule): Check {
  return must(rule, 'a day, as YYMMDD', (bytes, from, to) => {
    const digits = integerAt(bytes, from, to);
    return digits >= 0 && isCalendarDay(2000 + Math.floor(digits / 1e4), Math.floor(digits / 100) % 100, digits % 100);
  });
}

export function time(rule: Rule, form: 'HHMM' | 'HHMMSS'): Check {
  return matching(rule, /^([01]\d|2[0-3])([0-5]\d)+$/, `a time, as ${form}`);
}

export function dayOfYear(rule: Rule): Check {
  return within(rule, 1, 366, 'a day of the year, from 001 to 366');
}

/** For a list too long to quote. */
export function listedIn(rule: Rule, demand: string, isListed: (value: string) => boolean): Check {
  return must(rule, demand, (bytes, from, to) => isListed(String.fromCharCode(...bytes.subarray(from, to))));
}

export const receivingBank: readonly Check[] = [
  must(rules.routingNumber, 'nine digits', (bytes, from) => isDigits(bytes, from, from + 8)),
  must(rules.checkDigit, 'a number with the right check digit', hasCheckDigitAt, 'fails its check digit'),
  must(rules.routingDirectory, "a bank's", isMeaningful, 'is all zeros'),
  must(
    rules.routingPrefix,
    'in an assigned range',
    (bytes, from) => isAssignedPrefix(integerAt(bytes, from, from + 2)),
    'does not start with 00-12, 21-32, 61-72 or 80',
  ),
];

function isAccountNumber(bytes: Uint8Array, from: number, to: number): boolean {
  let at = from;
  let hasDigit = false;
  for (; at < to && bytes[at] !== BLANK; at++) hasDigit ||= ((bytes[at] as number) - ZERO - 1) >>> 0 < 9;
  return hasDigit && holds(bytes, at, to, '');
}

export const accountNumber = must(
  rules.accountNumber,
  'a left-justified number without blanks',
  isAccountNumber,
  (value) => {
    if (!/[1-9]/.test(value)) return 'has no digit other than zero';
    return value.startsWith(' ') ? 'is not left-justified' : 'has a blank inside it';
  },
);

const knownCountries = new Map<string, boolean>();
let currencies: Set<string> | undefined;

/** By the runtime's own list, which is made only once an IAT record asks for it. */
export function isCountry(code: string): boolean {
  if (!/^[A-Z]{2}$/.test(code)) return false;
  if (!knownCountries.has(code)) {
    const name = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code);
    // The list also has groups of countries, and names that ISO has replaced or never assigned, such as UK.
    const isCurrent = new Intl.Locale(`und-${code}`).region === code && !/^(E[UZ]|UN|QO|X[AB]|ZZ)$/.test(code);
    knownCountries.set(code, name !== undefined && isCurrent);
  }
  return knownCountries.get(code) === true;
}

export const country = listedIn(rules.iatCode, "a country's two ISO letters", (value) => isCountry(value.trimEnd()));

export const currency = listedIn(rules.iatCode, "a currency's three ISO letters", (value) => {
  currencies ??= new Set(Intl.supportedValuesOf('currency'));
  return currencies.has(value);
});
