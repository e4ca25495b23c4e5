import { grouped } from '../../values/money.js';
import { listed } from '../../values/words.js';

/** What a row seems to be, from its cells alone. */

const NUMBER = /^[-+(]?\s*(?:USD|US\$|\$)?\s*\d[\d,. -]*\)?$/;
const DATE_OR_YEAR = /^((19|20)\d\d([-.]\d\d?){0,2}|\d\d?[-.]\d\d?[-.](19|20)?\d\d)$/;
const LABEL = /:$|\b(totals?|count|page|batch|run|alc|schedule|period|year)\b/i;
const MOST_RANGES = 20;

/** A row that was saved with another separator than the rest stands in one cell. */
export function partsOf(cells: readonly string[]): string[] {
  const filled = cells.filter((cell) => cell !== '');
  return filled
    .flatMap((cell) => cell.split(filled.length === 1 ? /[;|\t]|,(?! )/ : /[;|\t]/))
    .map((part) => part.trim());
}

export function isNumber(cell: string): boolean {
  return NUMBER.test(cell);
}

/** It has three values or more, with a number that is no date and has no label such as `Total:` before it. */
export function looksLikeData(cells: readonly string[]): boolean {
  const parts = partsOf(cells).filter((part) => part !== '');
  const numbers = parts.flatMap((part, index) => (isNumber(part) && !DATE_OR_YEAR.test(part) ? [index] : []));
  return parts.length >= 3 && numbers.some((index) => !LABEL.test(parts[index - 1] ?? ''));
}

/** Such as `Rows 2-5 and 9`. The numbers ascend. */
export function rowsInWords(numbers: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  const words = ranges.slice(0, MOST_RANGES).map(([first, last]) => (first === last ? `${first}` : `${first}-${last}`));
  const more = ranges.slice(MOST_RANGES).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  return `${numbers.length === 1 ? 'Row' : 'Rows'} ${listed(more > 0 ? [...words, `${grouped(more)} more`] : words, 'and')}`;
}
