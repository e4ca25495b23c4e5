import type { Findings } from '../../findings/findings.js';
import { listed } from '../../values/words.js';
import type { Content } from '../content.js';
import { chooseSheet } from './choose-sheet.js';
import type { Fit } from './columns.js';
import { delimitedRows, separatorOf } from './delimited.js';
import type { Notation } from './parsed.js';
import { rowsInWords } from './row-shapes.js';
import { worksheetRules as rules } from './rules.js';
import { columnLetters, type SheetRow } from './sheet-row.js';
import { isXls, type WorkbookSheet } from './workbook.js';

const ROWS_PER_BATCH = 1000;

/** A CSV file or a workbook's sheet as rows of text. */
export interface Sheet {
  /** As the report names it: `xlsx`, `xls`, or the line ends of a delimited file. */
  readonly framing: string;
  /** Absent for a workbook. */
  readonly separator?: string;
  readonly notation: Notation;
  /** Can be read once. Empty rows are left out, and a batch may be empty. Throws `Unreadable`. */
  readonly batches: AsyncIterable<readonly SheetRow[]>;
}

function reportHidden({ rows, hiddenRows, hiddenColumns }: WorkbookSheet, findings: Findings): void {
  if (hiddenRows.length > 0) {
    const verb = hiddenRows.length === 1 ? 'holds data but is' : 'hold data but are';
    const message = `${rowsInWords(hiddenRows)} ${verb} hidden or filtered out, so it is not clear what is meant to be sent.`;
    findings.add(rules.hiddenRows, { record: hiddenRows[0], message });
  }
  const used = hiddenColumns.filter((index) => rows.some(({ cells }) => cells[index])).map(columnLetters);
  if (used.length > 0) {
    findings.add(rules.hiddenColumns, { message: `Hidden columns are read like the others: ${listed(used, 'and')}.` });
  }
}

async function* workbookRows(
  chosen: () => Promise<WorkbookSheet | undefined>,
  findings: Findings,
): AsyncGenerator<SheetRow[]> {
  const sheet = await chosen();
  if (!sheet) return;
  reportHidden(sheet, findings);
  for (let at = 0; at < sheet.rows.length; at += ROWS_PER_BATCH) yield sheet.rows.slice(at, at + ROWS_PER_BATCH);
}

function framingOf(text: string): string {
  if (text.includes('\r\n')) return 'crlf';
  if (text.includes('\n')) return 'lf';
  return text.includes('\r') ? 'cr' : 'none';
}

/** Of a workbook, the sheet that the user names is read, or else the first of the visible ones that `fit` best. */
export function openSheet(content: Content, findings: Findings, fit: Fit): Sheet {
  const { workbook, sheetName } = content;
  if (workbook) {
    const batches = workbookRows(() => chooseSheet({ workbook, sheetName }, fit, findings), findings);
    return { framing: isXls(workbook) ? 'xls' : 'xlsx', notation: { european: false }, batches };
  }
  const separator = separatorOf(content.head.text);
  const garbled = (record: number): void => {
    if (findings.counts.has(rules.codePage.id)) return;
    const message = `Row ${record} has a letter that seems to have been saved in another code page, such as Mac Roman.`;
    findings.add(rules.codePage, { record, message });
  };
  return {
    framing: framingOf(content.head.text),
    separator,
    notation: { european: separator === ';' },
    batches: delimitedRows(content.chunks, separator, garbled),
  };
}
