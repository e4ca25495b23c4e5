import { type Content, Unreadable } from '../content.js';
import { candidateSheets, firstCellsOf, sheetNames } from './choose-sheet.js';
import { FIRST_ROWS } from './columns.js';
import { delimitedRows, separatorOf } from './delimited.js';
import type { SheetRow } from './sheet-row.js';

/** The cells of a sheet's first rows that are not empty, for recognising it. */
export interface FirstRows {
  readonly rows: readonly string[][];
  /** As a message may quote it. Absent for a delimited file. */
  readonly sheet?: string;
}

/**
 * Those of a delimited file, or of each sheet of a workbook that may be read. It leaves the content's chunks still to be
 * read. Text of any other kind gives what rows it can; a workbook that cannot be opened throws `Unreadable`.
 */
export async function firstRowsOf({ head, workbook, sheetName }: Content): Promise<FirstRows[]> {
  if (!workbook) return [{ rows: firstCellsOf({ rows: await rowsOfText(head.text) }) }];
  const sheets = await candidateSheets(workbook, sheetName);
  return sheets.map((sheet) => ({ rows: firstCellsOf(sheet), sheet: sheetNames([sheet]) }));
}

async function rowsOfText(text: string): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const separator = separatorOf(text);
  // A fault of quoting is the check's to report, so the header must be found in spite of it.
  for (const attempt of [text, text.replaceAll('"', '')]) {
    try {
      for await (const batch of delimitedRows([Buffer.from(attempt, 'latin1')], separator)) {
        rows.push(...batch.slice(0, FIRST_ROWS));
      }
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
    if (rows.length > 0) break;
  }
  return rows;
}
