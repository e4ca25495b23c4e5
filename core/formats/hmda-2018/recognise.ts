import type { Head } from '../../read/content.js';
import { headerScore } from '../../read/worksheet/columns.js';
import { groupBy } from '../../values/groups.js';
import { isFilingYear, type Period } from './period.js';
import { LOAN_FIELDS } from './read/row.js';
import { COLUMNS } from './records/columns.js';
import { loan } from './records/loan.js';
import { transmittal } from './records/transmittal.js';

type Cells = readonly string[];

const FIRST_LINES = 30;
/** How many fields a damaged line may have lost or gained. */
const SLIP = 6;
const LEI = /^[A-Za-z0-9]{20}$/;

function firstLines({ text }: Head): string[][] {
  const lines = text.split(/[\r\n]+/, FIRST_LINES).filter((line) => /[^\s|]/.test(line));
  return lines.map((line) => line.split('|').map((cell) => cell.replaceAll('"', '').trim()));
}

export function looksLikeLoan(cells: Cells): boolean {
  const startsAsOne = cells[0] === '2' && LEI.test(cells[1] ?? '') && cells.length > 10;
  const hasDate = cells.slice(2, 14).some((cell) => /^20\d{6}$/.test(cell));
  return startsAsOne || (Math.abs(cells.length - LOAN_FIELDS) <= SLIP && hasDate);
}

/** By any three of its record identifier, year, e-mail address, tax ID and LEI, so that it may be damaged. */
export function looksLikeTransmittal(cells: Cells): boolean {
  const has = (pattern: RegExp, from: number, to: number): boolean =>
    cells.slice(from, to).some((cell) => pattern.test(cell));
  const hasYear = /^20(1[89]|[2-9]\d)$/.test(cells[2] ?? '') && /^\d$/.test(cells[3] ?? '');
  const marks = [cells[0] === '1', hasYear, has(/@/, 5, 8), has(/^\d\d-\d{7}$/, 12, 15), has(LEI, 13, 16)];
  return marks.filter(Boolean).length >= 3;
}

export function textScore(head: Head): number {
  const lines = firstLines(head);
  if (looksLikeTransmittal(lines[0] ?? [])) return 1;
  const loans = lines.filter(looksLikeLoan).length;
  return loans > 0 && loans * 3 >= lines.length ? 0.95 : 0;
}

/** In the CFPB's LAR Formatting Tool, column A counts rows and stands where the record identifier would. */
export function isToolTransmittal(cells: Cells): boolean {
  return looksLikeTransmittal(['', ...cells.slice(1)]);
}

export function isToolLoan(cells: Cells): boolean {
  return (
    cells.length > 10 &&
    (LEI.test(cells[1] ?? '') || cells.slice(2, 14).some((cell) => /^20\d\d-?\d\d-?\d\d$/.test(cell)))
  );
}

export function isToolHeading(cells: Cells): boolean {
  return /institution('s)? name/i.test(cells[1] ?? '') && /year/i.test(cells[2] ?? '');
}

export function hasToolLayout(rows: readonly Cells[]): boolean {
  return rows.slice(0, 4).some((cells) => isToolHeading(cells) || isToolTransmittal(cells));
}

export function recognise(head: Head, firstRows: readonly Cells[]): number {
  return Math.max(textScore(head), hasToolLayout(firstRows) ? 0.9 : 0, headerScore(COLUMNS, firstRows));
}

/** The transmittal sheet's period. Where it has no year that can be filed, the commonest of the loans stands in. */
export function periodIn(sheet: Cells, loans: readonly Cells[]): Partial<Period> {
  const { calendarYear, calendarQuarter } = transmittal.fields;
  const years = loans.map((cells) => Number(cells[loan.fields.actionDate.index]?.slice(0, 4))).filter(isFilingYear);
  const [commonest] = [...groupBy(years, String).values()].sort((one, other) => other.length - one.length);
  const stated = Number(sheet[calendarYear.index]);
  return { year: isFilingYear(stated) ? stated : commonest?.[0], quarter: Number(sheet[calendarQuarter.index]) };
}

export function periodOf(head: Head): Partial<Period> {
  const lines = firstLines(head);
  const [first = []] = lines;
  return periodIn(looksLikeLoan(first) ? [] : first, lines);
}
