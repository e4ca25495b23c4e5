import type { Findings } from '../../findings/findings.js';
import { maskedNumbers } from '../../findings/mask.js';
import { type Content, Unreadable } from '../../read/content.js';
import {
  type Column,
  FIRST_ROWS,
  fitByHeadings,
  headerFault,
  headerIndex,
  matchHeadings,
} from '../../read/worksheet/columns.js';
import { accountForRowsAbove, withoutHeaders } from '../../read/worksheet/other-rows.js';
import { worksheetRules as rules } from '../../read/worksheet/rules.js';
import { openSheet, type Sheet } from '../../read/worksheet/sheet.js';
import { cellName, columnLetters, type SheetRow } from '../../read/worksheet/sheet-row.js';
import { RowWidth } from './row-width.js';
import { type Header, TableRow } from './table-row.js';

const LONGEST_HEADING_SHOWN = 40;

/**
 * One pass over a worksheet with declared columns.
 *
 * @example
 * const table = new Table(content, columns, run.findings);
 * for await (const rows of table.batches()) for (const row of rows) row.read('pounds', wholeNumber, rules.pounds);
 */
export class Table<Name extends string = string> {
  /** The rows under the header so far, empty ones aside. */
  rowCount = 0;
  private readonly sheet: Sheet;
  private header?: Header<Name>;
  private wrap?: (rows: readonly SheetRow[]) => TableRow<Name>[];

  constructor(
    content: Content,
    readonly columns: readonly Column<Name>[],
    private readonly findings: Findings,
  ) {
    this.sheet = openSheet(content, findings, fitByHeadings(columns));
  }

  get framing(): string {
    return this.sheet.framing;
  }

  /** Whether the header has the column. Known from the first batch on. */
  has(name: Name): boolean {
    return this.header?.places.has(name) ?? false;
  }

  /** Throws `Unreadable` when a required column is missing. Rows may be kept. */
  async *batches(): AsyncGenerator<TableRow<Name>[]> {
    let first: SheetRow[] = [];
    for await (const rows of this.sheet.batches) {
      if (this.wrap) yield this.wrap(rows);
      else {
        first = first.concat(rows);
        if (first.length >= FIRST_ROWS) yield this.start(first);
      }
    }
    if (!this.wrap) yield this.start(first);
  }

  private start(rows: readonly SheetRow[]): TableRow<Name>[] {
    const candidates = rows.slice(0, FIRST_ROWS).map(({ cells }) => cells);
    const index = headerIndex(this.columns, candidates);
    const { columns, findings, sheet } = this;
    const headings = rows[index] ?? { number: 1, cells: [] };
    const places = this.placesIn(headings);
    accountForRowsAbove(rows.slice(0, index), headings, columns, findings);
    const below = rows.slice(index + 1);
    const widths = new RowWidth(headings.cells, below.slice(0, FIRST_ROWS - index - 1), findings);
    const sensitive = new Set(columns.filter((column) => column.sensitive).map(({ name }) => name));
    const header = {
      places,
      sensitive,
      width: widths.padded,
      notation: sheet.notation,
      findings,
      noted: new Set<Name>(),
    };
    const dataRows = withoutHeaders(headings, columns, findings);
    this.header = header;
    this.wrap = (batch) => {
      const data = dataRows(batch);
      this.rowCount += data.length;
      return data.map((row) => new TableRow(header, row.number, row.cells, !widths.check(row)));
    };
    return this.wrap(below);
  }

  private placesIn({ number: record, cells }: SheetRow): Map<Name, number> {
    const places = new Map<Name, number>();
    for (const [index, column] of matchHeadings(this.columns, cells).entries()) {
      const cell = cellName(index, record);
      const earlier = column && places.get(column.name);
      if (cells[index] === '') continue;
      if (!column) {
        const found = maskedNumbers(cells[index] as string).slice(0, LONGEST_HEADING_SHOWN);
        const message = `The heading "${found}" is not a known one, so column ${columnLetters(index)} is not read.`;
        this.findings.add(rules.unknownColumn, { record, cell, found, message });
      } else if (earlier === undefined) places.set(column.name, index);
      else {
        const message = `Columns ${columnLetters(earlier)} and ${columnLetters(index)} are both ${column.name}.`;
        this.findings.add(rules.repeatedColumn, { record, cell, field: column.name, message });
      }
    }
    const message = headerFault(this.columns, cells);
    if (message) throw new Unreadable(rules.missingColumn, { record, message });
    return places;
  }
}
