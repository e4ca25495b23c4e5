import { dollars, grouped } from '../../values/money.js';
import { counted, listed } from '../../values/words.js';
import type { Breach } from '../certification.js';
import { ledgerRules } from '../rules.js';
import type { PaymentIndex, Repeats } from './payment-index.js';
import { MOST_PRINTS } from './prints.js';

/** The profile's `repeatedPayments`. */
export interface RepeatSettings {
  readonly days?: number;
  readonly effect?: 'warning' | 'reject' | 'off';
}

/** A weekly payroll pays the same amounts on the seventh day. */
export const REPEAT_DAYS = 6;

/** An earlier file in words, and how many of the payments it holds. */
export interface Holder {
  readonly name: string;
  readonly items: number;
}

const NAMED_HOLDERS = 5;

function holdersInWords(holders: readonly Holder[]): string {
  const named = holders
    .slice(0, NAMED_HOLDERS)
    .map(({ name, items }) => (holders.length > 1 ? `${name} with ${grouped(items)}` : name));
  const more = holders.length - named.length;
  return listed(more > 0 ? [...named, `${grouped(more)} more`] : named, 'and');
}

export function repeatsBreach(repeats: Repeats, holders: readonly Holder[], { effect }: RepeatSettings = {}): Breach {
  const { items, amount, firstRecords } = repeats;
  const records = `${firstRecords.length === 1 ? 'record' : 'records'} ${listed(firstRecords.map(String), 'and')}`;
  const which = items === 1 ? 'It is' : repeats.records.size > firstRecords.length ? 'The first are' : 'They are';
  const what = `${counted(items, 'payment')} of ${dollars(amount)}${items === 1 ? '' : ' in all'}`;
  const message = `${what} may be paid twice: the same amount goes to the same account or payee in ${holdersInWords(holders)}. ${which} in ${records}.`;
  const fault = { record: firstRecords[0], message, ...(effect === 'reject' && { effect }) };
  return { rule: ledgerRules.repeatedPayments, fault };
}

export function incompleteBreaches({ isComplete }: PaymentIndex): Breach[] {
  const message = `Only about the first ${grouped(MOST_PRINTS)} payments were compared with other files.`;
  return isComplete ? [] : [{ rule: ledgerRules.tooManyToCompare, fault: { message } }];
}

/** Such as `2 payments that this file lacks, in its records 3 and 5`. `first` are the lowest of their records. */
export function lackedInWords(items: number, first: readonly number[]): string {
  const records = `${first.length === 1 ? 'record' : 'records'} ${listed(first.map(String), 'and')}`;
  return `${counted(items, 'payment')} that this file lacks, ${items > first.length ? 'the first ' : ''}in its ${records}`;
}
