import { Unreadable } from '../content.js';
import { worksheetRules } from './rules.js';

/** One row that is not empty. Its cells have no blanks around them, but for those after an apostrophe. */
export interface SheetRow {
  /** As a spreadsheet program numbers it: from 1, empty rows included. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** `0` becomes `A`, and `27` becomes `AB`. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Such as `D7`. The column's index counts from 0. */
export function cellName(index: number, row: number): string {
  return columnLetters(index) + row;
}

export function unreadableSheet(message: string, record?: number): Unreadable {
  return new Unreadable(worksheetRules.unreadable, { message, record });
}

/** `'=1+1`, `'00123`, `'  123` and `="00123"` are how a CSV file keeps a spreadsheet from changing a text. */
const GUARDED = /^'([\s=+@-].*|\d+)$|^="([^"]*)"$/s;

function cleanCell(cell: string): string {
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  if (first > 39 && first < 127 && first !== 61 && last > 32 && last < 127) return cell;
  const text = cell.trim();
  const guarded = GUARDED.exec(text);
  return guarded ? (guarded[1] ?? guarded[2]?.trim() ?? '') : text;
}

/** Cleans the cells in place. Undefined for an empty row. */
export function sheetRow(number: number, cells: string[]): SheetRow | undefined {
  let filled = false;
  for (let index = 0; index < cells.length; index++) {
    if (cells[index] === '') continue;
    const cell = cleanCell(cells[index] as string);
    cells[index] = cell;
    if (cell !== '') filled = true;
  }
  return filled ? { number, cells } : undefined;
}
