import type { Findings } from '../../findings/findings.js';
import { type Column, matchHeadings } from './columns.js';
import { isNumber, looksLikeData, partsOf, rowsInWords } from './row-shapes.js';
import { worksheetRules as rules } from './rules.js';
import type { SheetRow } from './sheet-row.js';

/** Accounts for the rows of a sheet that are not read as data, so that none is passed over without a word. */

function readsAsHeader(columns: readonly Column[], cells: readonly string[]): boolean {
  const parts = partsOf(cells);
  const named = [...new Set(matchHeadings(columns, parts))].filter((column) => column !== undefined);
  const numbers = parts.filter(isNumber).length;
  // Some values are headings too, such as `ssn` and `prenote`.
  return named.length >= 2 && numbers < 2 && (numbers === 0 || named.some(({ required }) => required));
}

export function noteTitles(titles: readonly SheetRow[], findings: Findings): void {
  const rows = titles.map(({ number }) => number);
  const message = `${rowsInWords(rows)} ${rows.length === 1 ? 'is' : 'are'} treated as a title, and not read.`;
  if (rows.length > 0) findings.add(rules.passedOver, { record: rows[0], message });
}

/** Names the rows above the header as titles. Data or another header there rejects the sheet. */
export function accountForRowsAbove(
  above: readonly SheetRow[],
  header: SheetRow,
  columns: readonly Column[],
  findings: Findings,
): void {
  const isLost = ({ cells }: SheetRow): boolean => looksLikeData(cells) || readsAsHeader(columns, cells);
  const lost = above.filter(isLost).map(({ number }) => number);
  if (lost.length > 0) {
    const message = `${rowsInWords(lost)}, above the header in row ${header.number}, would not be read, but ${lost.length === 1 ? 'seems' : 'seem'} to be data or another header.`;
    findings.add(rules.secondTable, { record: lost[0], message });
  }
  noteTitles(
    above.filter((row) => !isLost(row)),
    findings,
  );
}

function hasTwoNumbers(cells: readonly string[]): boolean {
  let count = 0;
  for (const cell of cells) {
    const first = cell.charCodeAt(0);
    if (((first >= 48 && first <= 57) || first === 36) && isNumber(cell) && ++count === 2) return true;
  }
  return false;
}

/**
 * Makes a filter for the rows under a header. It takes out the header where it recurs, with a note. A header with other
 * columns rejects the sheet, since the rows under it would be read in the wrong ones.
 */
export function withoutHeaders(
  header: SheetRow,
  columns: readonly Column[],
  findings: Findings,
): (rows: readonly SheetRow[]) => SheetRow[] {
  const shapeOf = (cells: readonly string[]): string =>
    matchHeadings(columns, cells)
      .map((column) => column?.name)
      .join()
      .replace(/,+$/, '');
  const shape = shapeOf(header.cells);
  let hasEnded = false;
  return (rows) =>
    rows.filter(({ number: record, cells }) => {
      if (hasEnded) return false;
      if (hasTwoNumbers(cells) || !readsAsHeader(columns, cells)) return true;
      if (shapeOf(cells) === shape)
        findings.add(rules.passedOver, { record, message: `Row ${record} repeats the header.` });
      else {
        hasEnded = true;
        const message = `Row ${record} is a second header, with other columns than row ${header.number}. Neither it nor the rows under it were read.`;
        findings.add(rules.secondTable, { record, message });
      }
      return false;
    });
}
