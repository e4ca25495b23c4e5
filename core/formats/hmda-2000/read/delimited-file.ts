import type { Findings } from '../../../findings/findings.js';
import type { Fault } from '../../../findings/rule.js';
import { Cells } from '../../../format/delimited/cells.js';
import type { Column } from '../../../format/delimited/columns.js';
import { pipeLines } from '../../../format/delimited/lines.js';
import type { Content, Head } from '../../../read/content.js';
import { FIRST_ROWS, Fits, fitByHeadings } from '../../../read/worksheet/columns.js';
import { date } from '../../../read/worksheet/date-cells.js';
import { accountForRowsAbove, noteTitles, withoutHeaders } from '../../../read/worksheet/other-rows.js';
import { worksheetRules } from '../../../read/worksheet/rules.js';
import { openSheet, type Sheet } from '../../../read/worksheet/sheet.js';
import { cellName, type SheetRow } from '../../../read/worksheet/sheet-row.js';
import { COLUMNS_OF, loanColumns, type RowKind } from '../records/columns.js';
import { findHeader, Header, SHEET_COLUMNS } from './header.js';
import { misshapeOf, misshapeUnder } from './misshape.js';
import { Respeller } from './respell.js';
import { kindByShape, kindOf } from './row-kind.js';
import { YearPoll } from './year-poll.js';

/** A sheet's header and first row of data are looked for in this many rows. */
const ROWS_SAMPLED = 200;

const NO_LOAN = 'The row is not a loan. It seems to be a remark or a line of totals.';

/** Each step fills the file's `cells`, and gives the row's kind: undefined when it has none. */
type Batch = Iterable<RowKind | undefined>;

function fitOf(rows: readonly (readonly string[])[]): number {
  if (findHeader(rows) >= 0) return fitByHeadings(SHEET_COLUMNS)(rows);
  return rows.some(kindByShape) ? Fits.well : Fits.not;
}

/** It starts with a row of data, and quotes no cell. */
function isPlain({ text, isWorkbook }: Head): boolean {
  return !isWorkbook && /^ *\d? *\|/.test(text) && !/(^|\|) *(=?"|')/m.test(text);
}

/**
 * One pass over the delimited form, whether a program or a spreadsheet wrote it. Rows come with their cells in the
 * layout's order, and spelled as the edits ask.
 */
export class DelimitedFile {
  readonly cells = new Cells(COLUMNS_OF.loan.length);
  readonly respeller: Respeller;
  /** Known from the first row on. */
  header?: Header;
  /** Those that the file has. */
  loanColumns: readonly Column[] = COLUMNS_OF.loan;
  /** Under a header: the year in which most of the first loans had their action, or 0. */
  usualYear = 0;
  /** Rows so far, other than empty ones and the header. */
  rowCount = 0;
  private misshapen?: Pick<Fault, 'record' | 'message'>;
  private readonly sheet: Sheet;
  private readonly isPlain: boolean;
  private dataRows = (rows: readonly SheetRow[]): readonly SheetRow[] => rows;

  constructor(
    private readonly content: Content,
    private readonly findings: Findings,
  ) {
    this.sheet = openSheet(content, findings, fitOf);
    this.isPlain = isPlain(content.head);
    this.respeller = new Respeller(findings);
    this.respeller.notation = this.sheet.notation;
    this.respeller.isPipeText = this.isPlain || this.sheet.separator === '|';
    this.respeller.isFromSpreadsheet = !this.respeller.isPipeText;
  }

  get framing(): string {
    return this.sheet.framing;
  }

  /** The first row whose columns are wrong or that was not read. A file with one could be repaired only by guessing. */
  get damage(): Pick<Fault, 'record' | 'message'> | undefined {
    const { repeatedColumn, secondTable, hiddenRows } = worksheetRules;
    const ids: string[] = [repeatedColumn.id, secondTable.id, hiddenRows.id];
    return this.findings.kept.find(({ rule }) => ids.includes(rule)) ?? this.misshapen;
  }

  /** The cell of a spreadsheet that holds a column of the row at hand. */
  cellOf(column: Column, isLoan: boolean): string | undefined {
    const place = (isLoan ? this.header?.places[column.index] : undefined) ?? column.index;
    return this.isPlain || place < 0 ? undefined : cellName(place, this.cells.record);
  }

  /** The columns of the row at hand; undefined when it has no kind, or its columns are wrong. */
  columnsOf(kind: RowKind | undefined): readonly Column[] | undefined {
    if (!kind || this.cells.misshape) return undefined;
    return kind === 'loan' ? this.loanColumns : COLUMNS_OF[kind];
  }

  /** The cells of the loan at hand, less the columns that the file lacks. */
  loanTexts(): string[] {
    return this.cells.texts().filter((_, index) => this.header?.places[index] !== -1);
  }

  async *batches(): AsyncGenerator<Batch> {
    if (this.isPlain) {
      for await (const lines of pipeLines(this.content.chunks, this.cells)) yield this.plainRows(lines);
      return;
    }
    const poll = new YearPoll();
    const held: (readonly SheetRow[])[] = [];
    for await (const rows of this.dataBatches()) {
      held.push(rows);
      if (this.header && !poll.isOver) this.poll(poll, this.header, rows);
      if (!this.header || poll.isOver) for (const some of held.splice(0)) yield this.sheetRows(some);
    }
    for (const some of held) yield this.sheetRows(some);
  }

  private async *dataBatches(): AsyncGenerator<readonly SheetRow[]> {
    let first: SheetRow[] | undefined = [];
    for await (const rows of this.sheet.batches) {
      if (!first) yield this.dataRows(rows);
      else if (first.push(...rows) >= ROWS_SAMPLED) {
        yield this.start(first);
        first = undefined;
      }
    }
    if (first) yield this.start(first);
  }

  private poll(poll: YearPoll, header: Header, rows: readonly SheetRow[]): void {
    for (const row of rows) {
      if (poll.isOver) break;
      const text = isPreamble(row) || isDeletion(row, header) ? '' : header.cellOf(row.cells, loanColumns.actionDate);
      poll.add(text === '' ? undefined : date(text, this.sheet.notation).value?.slice(0, 4));
    }
    this.usualYear = poll.year;
  }

  private *plainRows(lines: Iterable<void>): Batch {
    for (const _ of lines) yield this.settleByKind();
  }

  private *sheetRows(rows: readonly SheetRow[]): Batch {
    const { cells, header } = this;
    for (const row of rows) {
      // Only loans follow the header's order. A transmittal keeps its own.
      const isLoan = header !== undefined && !isPreamble(row) && (!isRemark(row) || isDeletion(row, header));
      cells.load(isLoan ? header.arrange(row.cells) : row.cells);
      cells.record = row.number;
      if (isLoan) yield this.settle('loan', misshapeUnder(header, cells, row.cells.length));
      else yield isRemark(row) ? this.settle(undefined, header && NO_LOAN) : this.settleByKind();
    }
  }

  /** Finds the header, if there is one, and returns the rows of data. A title above them is named, and left out. */
  private start(rows: readonly SheetRow[]): readonly SheetRow[] {
    const index = findHeader(rows.slice(0, FIRST_ROWS).map(({ cells }) => cells));
    if (index < 0) {
      const first = Math.max(
        0,
        rows.findIndex((row) => !isRemark(row)),
      );
      noteTitles(rows.slice(0, first), this.findings);
      return rows.slice(first);
    }
    const headings = rows[index] as SheetRow;
    const header = new Header(headings, this.findings);
    const above = rows.slice(0, index);
    accountForRowsAbove(
      above.filter((row) => !standsAbove(row)),
      headings,
      SHEET_COLUMNS,
      this.findings,
    );
    this.dataRows = withoutHeaders(headings, SHEET_COLUMNS, this.findings);
    const below = this.dataRows(rows.slice(index + 1));
    this.header = header;
    this.loanColumns = COLUMNS_OF.loan.filter(({ bit }) => !(bit & header.absent));
    this.respeller.isFromSpreadsheet = true;
    return [...above.filter(standsAbove), ...below];
  }

  private settleByKind(): RowKind | undefined {
    const kind = kindOf(this.cells, this.rowCount === 0);
    return this.settle(kind, kind && misshapeOf(this.cells, kind, this.isPlain));
  }

  private settle(kind: RowKind | undefined, misshape: string | undefined): RowKind | undefined {
    const { cells, respeller } = this;
    this.rowCount++;
    cells.misshape = misshape;
    if (misshape) {
      this.misshapen ??= { record: cells.record, message: misshape };
      return kind;
    }
    if (kind === 'transmittal' || kind === 'loan') respeller.respell(cells, kind);
    return kind;
  }
}

/** A transmittal or a file description has its place above the loans' header. A loan there is in no known order. */
function standsAbove({ cells }: SheetRow): boolean {
  return (kindByShape(cells) ?? 'loan') !== 'loan';
}

function isPreamble({ cells }: SheetRow): boolean {
  return (cells[0] === '0' || cells[0] === '1') && (kindByShape(cells) ?? 'loan') !== 'loan';
}

const TOTALS = /^(grand |sub)?totals?:?$/i;

/** It may hold nothing but a loan number and its code, and so look like a remark. */
function isDeletion({ cells }: SheetRow, header: Header): boolean {
  const number = header.cellOf(cells, loanColumns.loanNumber);
  return (
    /^1([.,]0+)?$/.test(header.cellOf(cells, loanColumns.transactionCode)) && number !== '' && !TOTALS.test(number)
  );
}

/** A title, a note or a line of totals. */
function isRemark({ cells }: SheetRow): boolean {
  const first = cells.findIndex((cell) => cell !== '');
  if (TOTALS.test(cells[first] ?? '')) return true;
  return !/^\d$/.test(cells[0] ?? '') && cells.findLastIndex((cell) => cell !== '') <= first + 1;
}
