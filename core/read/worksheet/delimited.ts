import { grouped } from '../../values/money.js';
import { counted } from '../../values/words.js';
import { Unreadable } from '../content.js';
import { CR, LF } from '../marks.js';
import { UNREAD } from './code-page.js';
import { isNumber } from './row-shapes.js';
import { worksheetRules } from './rules.js';
import { type SheetRow, sheetRow, unreadableSheet } from './sheet-row.js';
import { simpleRows } from './simple-rows.js';
import { decodeLines } from './text.js';

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^\s*?"?sep=([^\r\n"])"?[,;\t| ]*(?:\r\n|\r|\n)/i;
const LINES_SAMPLED = 50;
const LONGEST_ROW = 1 << 17;
/** Small batches die young, which keeps garbage collection cheap. */
const BATCH_BYTES = 1 << 16;

/** The one that a `sep=` line names, else the one that most often parts the first lines into as many cells. */
export function separatorOf(headText: string): string {
  const named = SEPARATOR_LINE.exec(headText)?.[1];
  if (named) return named;
  const lines = headText.replace(/"[^"]*"/g, '').split(/[\r\n]+/, LINES_SAMPLED);
  const scores = SEPARATORS.map((separator) => {
    const linesByCount = new Map<number, number>();
    for (const line of lines) {
      const count = line.split(separator).length - 1;
      linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
    }
    return Math.max(...[...linesByCount].map(([count, times]) => count * times * times));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** Parts text into rows. It is given whole lines, and keeps those of a quoted cell that has not ended. */
class RowParser {
  number = 0;
  private open = '';
  /** The most cells that a row has had so far. */
  private width = 0;

  constructor(
    private readonly separator: string,
    private readonly garbled?: (row: number) => void,
  ) {}

  async parse(lines: string): Promise<SheetRow[]> {
    const text = this.open + (this.number === 0 && this.open === '' ? lines.replace(SEPARATOR_LINE, '') : lines);
    const rows: SheetRow[] = [];
    const hasUnread = text.includes(UNREAD);
    const add = (cells: string[], length: number): void => {
      if (length > LONGEST_ROW) throw this.tooLong();
      this.width = Math.max(this.width, cells.length);
      const row = sheetRow(++this.number, cells);
      if (row) rows.push(row);
      if (hasUnread && cells.some((cell) => cell.includes(UNREAD))) this.garbled?.(this.number);
    };
    const simple = simpleRows(text, this.separator);
    if (simple) {
      this.open = '';
      for (const { cells, length } of simple) add(cells, length);
    } else await this.parseQuoted(text, add);
    return rows;
  }

  end(): void {
    if (this.open !== '') throw this.badQuote();
  }

  tooLong(): Error {
    const row = this.number + 1;
    return unreadableSheet(`Row ${row} is longer than ${grouped(LONGEST_ROW)} characters.`, row);
  }

  private badQuote(): Error {
    const row = this.number + 1;
    return unreadableSheet(`A double quote in row ${row} opens a cell, and none closes it where the cell ends.`, row);
  }

  /** Two stray quotes, such as ditto marks, make one cell of all that stands between them. */
  private refuseSwallowed(cells: readonly string[]): void {
    const { separator, width } = this;
    for (const cell of cells) {
      if (width < 3 || !(cell.includes('\n') || cell.includes('\r'))) continue;
      const lines = cell.split(/\r\n|\r|\n/).map((line) => line.split(separator));
      const [first = 0, ...later] = lines.map(({ length }) => length - 1);
      const most = Math.max(first + (later.pop() ?? 0), ...later);
      const holdsRow = most >= width - 1 || (cells.length !== width && most >= 2);
      if (!holdsRow || !lines.flat().some((part) => isNumber(part.trim()))) continue;
      const row = this.number + 1;
      const message = `A double quote in row ${row} is not closed until ${counted(lines.length - 1, 'line')} later, so the rows between would be read as one cell.`;
      const fix =
        'Remove the stray quotes, such as ditto marks. If the cell really has several lines, save the sheet as XLSX.';
      throw new Unreadable(worksheetRules.unreadable, { message, record: row, fix });
    }
  }

  private async parseQuoted(text: string, add: (cells: string[], length: number) => void): Promise<void> {
    const { parse, CsvError } = await import('csv-parse/sync');
    const bytes = Buffer.from(text);
    let parsed = 0;
    this.open = '';
    try {
      parse(bytes, {
        delimiter: this.separator,
        record_delimiter: ['\r\n', '\n', '\r'],
        relax_column_count: true,
        relax_quotes: true,
        ltrim: true,
        on_record: (cells: string[], context) => {
          this.refuseSwallowed(cells);
          add(cells, context.bytes - parsed);
          parsed = context.bytes;
          return null;
        },
      });
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      if (error.code !== 'CSV_QUOTE_NOT_CLOSED' || bytes.length - parsed > LONGEST_ROW) throw this.badQuote();
      this.open = bytes.toString('utf8', parsed);
    }
  }
}

/** Where the last whole line ends. A closing CR may yet be followed by its LF. */
function endOfLines(bytes: Buffer): number {
  return Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;
}

/** The rows of a delimited file, in batches. `garbled` hears of each row with a character that could not be read. */
export async function* delimitedRows(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  separator: string,
  garbled?: (row: number) => void,
): AsyncGenerator<SheetRow[]> {
  const parser = new RowParser(separator, garbled);
  let rest = Buffer.alloc(0);
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += BATCH_BYTES) {
      const bytes = Buffer.concat([rest, chunk.subarray(at, at + BATCH_BYTES)]);
      const end = endOfLines(bytes);
      rest = bytes.subarray(end);
      if (end > 0) yield await parser.parse(decodeLines(bytes.subarray(0, end)));
      if (rest.length > LONGEST_ROW) throw parser.tooLong();
    }
  }
  yield await parser.parse(decodeLines(rest).replaceAll('\x1a', ''));
  parser.end();
}
