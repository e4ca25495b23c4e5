import type { Findings } from '../../findings/findings.js';
import { maskedNumbers } from '../../findings/mask.js';
import { type Content, Unreadable } from '../../read/content.js';
import { type Column, headerIndex, matchHeadings } from '../../read/worksheet/columns.js';
import { FIRST_ROWS } from '../../read/worksheet/first-rows.js';
import { worksheetRules as rules } from '../../read/worksheet/rules.js';
import { openSheet, type Sheet } from '../../read/worksheet/sheet.js';
import { cellName, columnLetters, type SheetRow } from '../../read/worksheet/sheet-row.js';
import { counted, listed } from '../../values/words.js';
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
  /** Columns with no heading, in which no value has been met yet. */
  private unheaded: number[] = [];

  constructor(
    content: Content,
    readonly columns: readonly Column<Name>[],
    private readonly findings: Findings,
  ) {
    this.sheet = openSheet(content, findings);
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
      if (this.header) yield this.wrap(this.header, rows);
      else {
        first = first.concat(rows);
        if (first.length >= FIRST_ROWS) yield this.start(first);
      }
    }
    if (!this.header) yield this.start(first);
  }

  private start(rows: readonly SheetRow[]): TableRow<Name>[] {
    const candidates = rows.slice(0, FIRST_ROWS).map(({ cells }) => cells);
    const index = headerIndex(this.columns, candidates);
    this.header = this.readHeader(rows[index] ?? { number: 1, cells: [] });
    return this.wrap(this.header, rows.slice(index + 1));
  }

  private readHeader({ number: record, cells }: SheetRow): Header<Name> {
    const places = new Map<Name, number>();
    for (const [index, column] of matchHeadings(this.columns, cells).entries()) {
      const cell = cellName(index, record);
      const earlier = column && places.get(column.name);
      if (cells[index] === '') this.unheaded.push(index);
      else if (!column) {
        const found = maskedNumbers(cells[index] as string).slice(0, LONGEST_HEADING_SHOWN);
        const message = `The heading "${found}" is not a known one, so column ${columnLetters(index)} is not read.`;
        this.findings.add(rules.unknownColumn, { record, cell, found, message });
      } else if (earlier === undefined) places.set(column.name, index);
      else {
        const message = `Columns ${columnLetters(earlier)} and ${columnLetters(index)} are both ${column.name}.`;
        this.findings.add(rules.repeatedColumn, { record, cell, field: column.name, message });
      }
    }
    const missing = this.columns.filter(({ name, required }) => required && !places.has(name)).map(({ name }) => name);
    if (missing.length > 0 || cells.length === 0) {
      const message =
        cells.length === 0
          ? `There is no header row. It must name the columns ${listed(missing, 'and')}.`
          : `The header has no column ${listed(missing)}.`;
      throw new Unreadable(rules.missingColumn, { record, message });
    }
    const sensitive = new Set(this.columns.filter((column) => column.sensitive).map(({ name }) => name));
    const { findings, sheet } = this;
    return { places, sensitive, width: cells.length, notation: sheet.notation, findings, noted: new Set() };
  }

  private wrap(header: Header<Name>, rows: readonly SheetRow[]): TableRow<Name>[] {
    this.rowCount += rows.length;
    return rows.map(({ number: record, cells }) => {
      const isLong = cells.length > header.width;
      if (cells.length !== header.width) {
        const message = `Row ${record} has ${counted(cells.length, 'cell')}; the header has ${header.width}.`;
        this.findings.add(isLong ? rules.longRow : rules.shortRow, { record, message });
      }
      if (!isLong && this.unheaded.length > 0) this.checkUnheaded(record, cells);
      return new TableRow(header, record, cells, isLong);
    });
  }

  private checkUnheaded(record: number, cells: readonly string[]): void {
    for (const index of this.unheaded.filter((column) => cells[column])) {
      const message = `Column ${columnLetters(index)} has no heading, so it is not read.`;
      this.findings.add(rules.unknownColumn, { record, cell: cellName(index, record), message });
      this.unheaded = this.unheaded.filter((column) => column !== index);
    }
  }
}
