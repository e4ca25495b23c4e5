import type { Run } from '../../../format/format.js';
import { fiscalYear } from '../../../values/dates.js';
import { listed } from '../../../values/words.js';
import { rules } from '../rules.js';
import type { Cap } from './cap.js';
import { type Month, monthInWords, type Paid } from './months.js';
import { FIRST_MONTH, rateOf } from './rates.js';

function monthBefore(month: string): string {
  const [year, number] = [Number(month.slice(0, 4)), Number(month.slice(5))];
  return number === 1 ? `${year - 1}-12` : `${year}-${String(number - 1).padStart(2, '0')}`;
}

function inWords(months: readonly string[]): string {
  const names = months.map(monthInWords);
  return names.length > 3 ? `${names.length} months from ${names[0]} to ${names.at(-1)}` : listed(names, 'and');
}

/**
 * Warns of months that could have been paid just before each month that is paid now. `known` holds all that the
 * operation has, in the history or on the sheet.
 */
export function checkSkipped(
  { contract, past }: Paid,
  months: readonly Month[],
  known: ReadonlySet<string>,
  cap: Cap,
  run: Run,
): void {
  const first = contract.transition ? FIRST_MONTH : (contract.start ?? '').slice(0, 7);
  const earliest = [...known].sort()[0] ?? '';
  for (const { month, rows, production, isTransition } of months) {
    if (!production?.allowed || past.production.has(month)) continue;
    // Without the history, the months before a sheet's first are likely on an earlier sheet. A transition comes whole.
    if (month === earliest && !isTransition && !run.journal) continue;
    const skipped: string[] = [];
    for (
      let each = monthBefore(month);
      each >= first && each >= FIRST_MONTH && !known.has(each);
      each = monthBefore(each)
    ) {
      const isSameYear = fiscalYear(each) === fiscalYear(month);
      if (each < earliest && !isSameYear) break;
      const isElected = each >= (contract.startMonths.get(fiscalYear(each)) ?? '');
      if (isElected && rateOf(each, run.profile) !== 0 && (isSameYear || cap.leftFor(each) > 0)) skipped.unshift(each);
    }
    if (skipped.length === 0) continue;
    const where = run.journal ? 'neither the sheet nor the history has' : 'the sheet lacks';
    rows[0].source.report(
      rules.skippedMonths,
      'month',
      `${monthInWords(month)} is paid, but ${where} ${inWords(skipped)}.`,
    );
  }
}
