import type { Head } from '../../read/content.js';
import { headerScore } from '../../read/worksheet/columns.js';
import { findHeader, SHEET_COLUMNS } from './read/header.js';
import { kindByShape } from './read/row-kind.js';
import { registerLoan } from './records/register.js';

type Rows = readonly (readonly string[])[];

const FIRST_RECORDS = 50;
/** By how much a record of an unbroken register may be off, the likeliest first. */
const SLIPS = [0, -1, 1, -2, 2, -3, 3, -4, 4];
const CERTAIN_START = /^(0\|HMDA\|[^\r\n]*[\r\n]+)?1\|[^|\r\n]{1,10}\|\d\|\d{12}\|\d\|\d{4}\|/;
/** A timestamp or a date, however a spreadsheet spells it, or a tax ID. */
const TELLING_CELL = /^(200,?\d{3},?\d\d|2\.0\d+E\+11$|200\d-\d\d-|\d\d?[/.-]\d\d?[/.-]\d\d|\d\d-\d{7}$)/;
/** A year, a respondent, the codes up to the action taken, and a location. Stray letters are common in the codes. */
const REGISTER_RECORD =
  /^(19|20)\d\d[\w -]{10}[\w ]{4}[\d ]{5}[\w ](.{9}(\d{4}\.\d\d|NA {5})|NA {2}NANA |\d{9}.{7}\d{4}.{9}\d{7}$)/;

/** By a transmittal's year, quarter and email address; a loan's legal entity identifier; or a published header. */
const LATER_LAYOUTS: readonly (readonly [years: string, pattern: RegExp])[] = [
  ['2018 and later', /^"?1"?([|,])[^\r\n]*?\1"?20(1[89]|[2-9]\d)"?\1"?[1-4]"?\1[^\r\n]*@/],
  ['2018 and later', /^"?(2|20\d\d)"?[|,]"?[A-Z0-9]{20}"?([|,][^|,\r\n]*){30}/m],
  ['2018 and later', /^"?activity_year"?[|,]"?lei"?[|,]/i],
  ['2004 to 2017', /^1\|[^|\r\n]{1,10}\|\d\|\d{12}\|20(0[4-9]|1[0-7])\|/],
];

/** The years of the later HMDA layout that the file is in, if it is in one. */
export function laterLayoutOf({ text }: Head): string | undefined {
  return LATER_LAYOUTS.find(([, pattern]) => pattern.test(text))?.[0];
}

/** Each record ends where the next is seen to start, so one that has lost or gained characters moves no other. */
function unbrokenRecords(text: string): string[] {
  const { length } = registerLoan;
  const records: string[] = [];
  for (let at = 0; at < text.length && records.length < FIRST_RECORDS; ) {
    const end = at + length;
    const slip = SLIPS.find((by) => REGISTER_RECORD.test(text.substr(end + by, length))) ?? 0;
    records.push(text.slice(at, end + slip));
    at = end + slip;
  }
  return records;
}

export function hasLines({ text }: Head): boolean {
  return /[\r\n]./s.test(text.trimEnd());
}

/** The first lines or, where there are no line ends, the first records of the public register. */
export function firstRecords(head: Head): string[] {
  const { text } = head;
  return hasLines(head) ? text.split(/[\r\n]+/, FIRST_RECORDS).filter(Boolean) : unbrokenRecords(text.trimEnd());
}

function registerShare(head: Head): number {
  const records = firstRecords(head);
  return records.filter((record) => REGISTER_RECORD.test(record)).length / Math.max(1, records.length);
}

/** Tells the two forms apart, in a file that is known to be one of them. */
export function isRegister(head: Head): boolean {
  if (head.isWorkbook) return false;
  const records = firstRecords(head);
  return records.filter((record) => /^\d[^|,;\t]{40}/.test(record)).length * 2 > records.length;
}

function delimitedScore(rows: Rows): number {
  if (findHeader(rows) >= 0) return Math.max(0.6, headerScore(SHEET_COLUMNS, rows));
  const kinds = rows.map(kindByShape);
  const startsAsOne = rows.some((cells, index) => kinds[index] === 'transmittal' && /^\d{12}$/.test(cells[3] ?? ''));
  if (startsAsOne || rows[0]?.[1] === 'HMDA') return 0.9;
  const known = rows.filter(
    (cells, index) =>
      kinds[index] && /^[012](\.0+)?$/.test(cells[0] ?? '') && cells.some((cell) => TELLING_CELL.test(cell)),
  );
  return known.length * 2 >= Math.max(1, rows.length) ? 0.7 : 0;
}

export function recognise(head: Head, firstRows: Rows): number {
  if (CERTAIN_START.test(head.text)) return 1;
  if (laterLayoutOf(head)) return 0.6;
  const share = registerShare(head);
  if (share === 1 && firstRecords(head).every((record) => record.length === registerLoan.length)) return 1;
  return share >= 0.5 ? 0.8 : delimitedScore(firstRows);
}
