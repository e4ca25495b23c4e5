import * as XLSX from '@e965/xlsx';

/**
 * A workbook of sheets, each `{ name, rows, hidden, hiddenRows, hiddenColumns, heights, merges }`. A cell is a value, or
 * `{ v, z }` with its number format. Hidden rows count from 1, and hidden columns from 0.
 */
export function workbookOf(sheets, { bookType = 'xlsx', date1904 = false } = {}) {
  const book = XLSX.utils.book_new();
  for (const [
    index,
    { name = `Sheet${index + 1}`, rows, hiddenRows = [], hiddenColumns = [], heights = [], merges = [] },
  ] of sheets.entries()) {
    const cellOf = (cell) => (cell?.z ? { t: typeof cell.v === 'number' ? 'n' : 's', ...cell } : cell);
    const sheet = XLSX.utils.aoa_to_sheet(rows.map((cells) => cells.map(cellOf)));
    sheet['!rows'] = rows.map((_, at) => ({ hidden: hiddenRows.includes(at + 1), hpt: heights[at] }));
    sheet['!cols'] = hiddenColumns.reduce(
      (columns, at) => Object.assign(columns, { [at]: { hidden: true, wch: 9 } }),
      [],
    );
    sheet['!merges'] = merges.map(XLSX.utils.decode_range);
    if (hiddenColumns.length === 0) delete sheet['!cols'];
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = { Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })), WBProps: { date1904 } };
  return XLSX.write(book, { type: 'buffer', bookType });
}

/** The rows of a CSV file that has no line break in a cell. */
export function rowsOfCsv(text) {
  return String(text)
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.replace(/^"|"$/g, '')));
}

export const csvOf = (rows) =>
  Buffer.from(
    rows.map((cells) => `${cells.map((cell) => (/,/.test(cell) ? `"${cell}"` : cell)).join(',')}\n`).join(''),
  );
