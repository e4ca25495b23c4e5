import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { Unreadable } from '../content.js';
import { type SheetRow, sheetRow } from './sheet-row.js';
import { assertSpan, bounded, damaged } from './workbook-bounds.js';

export interface WorkbookSheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** All are as wide as the widest. */
  readonly rows: readonly SheetRow[];
  /** The numbers of the rows that hold something, but are hidden or filtered out. */
  readonly hiddenRows: readonly number[];
  /** Indexes, from 0. */
  readonly hiddenColumns: readonly number[];
}

/** In points. Nothing can be read in a lower row. */
const LEAST_HEIGHT = 4;

export function isXls(workbook: Buffer): boolean {
  return workbook[0] === 0xd0;
}

/**
 * A word that is merged down several rows, such as a status, is shown for each of them. A number is not copied, since
 * an amount would then be paid twice.
 */
function spreadMerged(sheet: WorkSheet, rows: readonly SheetRow[]): void {
  const merges = sheet['!merges']?.filter(({ s, e }) => e.r > s.r) ?? [];
  const indexes = new Map(merges.length > 0 ? rows.map(({ number }, index) => [number - 1, index]) : []);
  let spread = 0;
  for (const { s: first, e: last } of merges) {
    const top = indexes.get(first.r) ?? -1;
    const text = rows[top]?.cells[first.c] ?? '';
    if (!/^\D+$/.test(text)) continue;
    for (let index = top + 1; (rows[index]?.number ?? Infinity) <= last.r + 1; index++) {
      const cells = rows[index]?.cells as string[];
      cells[first.c] ||= text;
      assertSpan(++spread);
    }
  }
}

function rowsOf(sheet: WorkSheet, textOf: (cell: CellObject) => string, spent: { cells: number }): SheetRow[] {
  const rows: SheetRow[] = [];
  let width = 0;
  // The library's arrays are sparse, and only entries visits no more than they hold.
  for (const [index, stored] of Object.entries((sheet['!data'] ?? []) as CellObject[][])) {
    const cells: string[] = [];
    for (const [column, cell] of Object.entries(stored ?? [])) {
      const text = cell ? textOf(cell) : '';
      if (text === '') continue;
      assertSpan(spent.cells + (Number(index) + 1) * (Number(column) + 1));
      while (cells.length < Number(column)) cells.push('');
      cells.push(text);
    }
    const row = sheetRow(Number(index) + 1, cells);
    if (row) rows.push(row);
    if (row) width = Math.max(width, cells.length);
  }
  spent.cells += width * (rows.at(-1)?.number ?? 0);
  assertSpan(spent.cells);
  for (const { cells } of rows) while (cells.length < width) (cells as string[]).push('');
  spreadMerged(sheet, rows);
  return rows;
}

async function opened(workbook: Buffer): Promise<WorkBook> {
  const { read } = await import('@e965/xlsx');
  const { bytes, hasUncalculated } = isXls(workbook)
    ? { bytes: workbook, hasUncalculated: false }
    : await bounded(workbook);
  const wanted = { cellNF: true, cellStyles: true, cellFormula: hasUncalculated, cellText: false, cellHTML: false };
  return read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { type: 'buffer', dense: true, ...wanted });
}

async function parse(workbook: Buffer): Promise<WorkbookSheet[]> {
  const { cellReader } = await import('./cell-text.js');
  try {
    const { SheetNames, Sheets, Workbook } = await opened(workbook);
    const textOf = cellReader(Boolean(Workbook?.WBProps?.date1904));
    const spent = { cells: 0 };
    return SheetNames.flatMap((name, index) => {
      // The library leaves out a sheet that it cannot parse.
      const sheet = Sheets[name];
      if (!sheet) throw damaged();
      const rows = sheet['!type'] === 'chart' ? [] : rowsOf(sheet, textOf, spent);
      const hiddenRows = rows.flatMap(({ number }) => {
        const { hidden, hpt: height = LEAST_HEIGHT } = sheet['!rows']?.[number - 1] ?? {};
        return hidden || height < LEAST_HEIGHT ? [number] : [];
      });
      const hiddenColumns = (rows[0]?.cells ?? []).flatMap((_, at) => (sheet['!cols']?.[at]?.hidden ? [at] : []));
      const isHidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
      return rows.length > 0 ? [{ name, isHidden, rows, hiddenRows, hiddenColumns }] : [];
    });
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged();
  }
}

/** Recognition and the check that follows it share one parse. */
const parsed = new WeakMap<Buffer, Promise<WorkbookSheet[]>>();

/** The sheets of an XLSX or XLS workbook that hold data, in order. */
export function sheetsOf(workbook: Buffer): Promise<WorkbookSheet[]> {
  const sheets = parsed.get(workbook) ?? parse(workbook);
  parsed.set(workbook, sheets);
  return sheets;
}
