import type { Findings } from '../../findings/findings.js';
import { worksheetRules as rules } from '../../read/worksheet/rules.js';
import { cellName, columnLetters, type SheetRow } from '../../read/worksheet/sheet-row.js';
import { counted } from '../../values/words.js';

function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** A farm's number and its acres, such as 502 and 240.5, only look like the halves of an amount. */
const NUMBERS_SOMETHING = /farm|contract|county|(?<![a-z])(id|no|number|code)\b/i;

/** As `1,234.50` is without its quotes. */
function hasSplitAmount(cells: readonly string[], header: readonly string[]): boolean {
  return cells.some(
    (cell, index) =>
      /^\$?\d{1,3}$/.test(cell) &&
      /^\d{3}\.\d\d?$/.test(cells[index + 1] ?? '') &&
      !NUMBERS_SOMETHING.test(header[index] ?? ''),
  );
}

/** Holds each row's cells against the header's. A cell too many moves every value after it into another column. */
export class RowWidth {
  /** Up to the last heading. */
  private readonly headed: number;
  /** With the empty cells that the header, or every row, ends in. */
  readonly padded: number;
  /** Columns with no heading, in which no value has been met yet. */
  private unheaded: number[];

  constructor(
    private readonly header: readonly string[],
    firstRows: readonly SheetRow[],
    private readonly findings: Findings,
  ) {
    const widths = firstRows.filter(({ cells }) => filledWidth(cells) > 1).map(({ cells }) => cells.length);
    this.headed = filledWidth(header);
    this.padded = Math.max(header.length, widths.length > 0 ? widths.reduce((a, b) => Math.min(a, b)) : 0);
    this.unheaded = header.flatMap((heading, index) => (heading === '' ? [index] : []));
  }

  /** False for a row whose values cannot be trusted to stand under their headings. */
  check({ number: record, cells }: SheetRow): boolean {
    const isLong = cells.length > this.headed && this.isLong(cells);
    if (isLong || cells.length < this.headed) {
      const width = isLong && cells.length <= this.header.length ? this.headed : this.header.length;
      const message = `Row ${record} has ${counted(cells.length, 'cell')}; the header has ${width}.`;
      this.findings.add(isLong ? rules.longRow : rules.shortRow, { record, message });
    }
    if (!isLong && this.unheaded.length > 0) this.checkUnheaded(record, cells);
    return !isLong;
  }

  private isLong(cells: readonly string[]): boolean {
    const filled = filledWidth(cells);
    if (filled > this.header.length || cells.length > this.padded) return true;
    return (filled > this.headed || cells.length > this.header.length) && hasSplitAmount(cells, this.header);
  }

  private checkUnheaded(record: number, cells: readonly string[]): void {
    for (const index of this.unheaded.filter((column) => cells[column])) {
      const message = `Column ${columnLetters(index)} has no heading, so it is not read.`;
      this.findings.add(rules.unknownColumn, { record, cell: cellName(index, record), message });
      this.unheaded = this.unheaded.filter((column) => column !== index);
    }
  }
}
