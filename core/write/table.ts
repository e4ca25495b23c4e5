import type { ReportTable } from '../findings/report.js';
import { printable } from '../values/words.js';

/** Whether a column holds quantities, which line up on the right. */
export function isQuantityColumn({ rows }: ReportTable, column: number): boolean {
  return rows.every((row) => /^(-?\$?\d{1,3}(,\d{3})*(\.\d+)?%?)?$/.test(row[column] ?? ''));
}

/** A table in aligned columns, with its heading row. */
export function tableLines(table: ReportTable): string[] {
  const rows = [table.columns, ...table.rows].map((row) => row.map(printable));
  const columns = table.columns.map((_, column) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    right: isQuantityColumn(table, column),
  }));
  return rows.map((row) =>
    columns
      .map(({ width, right }, column) => (row[column] ?? '')[right ? 'padStart' : 'padEnd'](width))
      .join('  ')
      .trimEnd(),
  );
}
