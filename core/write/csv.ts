import { CONTROL, inert } from '../values/inert.js';
import { ChunkBuffer } from './chunk-buffer.js';

export type CsvRow = readonly (string | number | undefined)[];

/** A spreadsheet runs a cell that starts so, even after blanks. A plain negative number is harmless. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+@-]|[\t\r])/;

const NEEDS_QUOTES = /[",;\t\r\n]/;
const [COMMA, LF] = [44, 10];

const byCode = (test: RegExp, value: number): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => (test.test(String.fromCharCode(code)) ? value : 0));
/** Marked with the bit that characters beyond ASCII have of themselves. */
const CARE = byCode(new RegExp(`${NEEDS_QUOTES.source}|${CONTROL.source}`), 128);
const STARTS_FORMULA = byCode(/[\s=+@-]/, 1);

/**
 * Writes CSV straight into bytes, several times as fast as a library that takes rows and gives text. A cell that a
 * spreadsheet would run as a formula gets a leading apostrophe, and a control character becomes a symbol.
 */
export class CsvWriter extends ChunkBuffer {
  /** `guard` sees the cells that hold more than plain text, or start with a blank. */
  constructor(private readonly guard = (cell: string): string => cell) {
    super(1 << 16);
  }

  cell(text = ''): void {
    this.reserve(text.length + 1);
    if (text === '' || this.plainly(text)) this.bytes[this.used++] = COMMA;
    else this.carefully(this.guard(text));
  }

  /** Ends a row of one cell or more. */
  endRow(): void {
    this.bytes[this.used - 1] = LF;
  }

  row(cells: CsvRow): void {
    for (const cell of cells) this.cell(cell === undefined ? '' : String(cell));
    if (cells.length === 0) this.cell();
    this.endRow();
  }

  /** Copies and tests in one loop. Unless the text proves plain, nothing counts as written. */
  private plainly(text: string): boolean {
    const { bytes, used } = this;
    const { length } = text;
    let seen = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      seen |= code | (CARE[code & 127] as number);
      bytes[used + index] = code;
    }
    if (seen > 127 || STARTS_FORMULA[bytes[used] as number] === 1) return false;
    this.used += length;
    return true;
  }

  private carefully(text: string): void {
    const safe = inert(FORMULA.test(text) ? `'${text}` : text);
    const cell = NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}",` : `${safe},`;
    this.reserve(cell.length * 3);
    this.text(cell);
  }
}

/** Turns batches of rows into CSV. */
export async function* csvChunks(
  header: CsvRow,
  batches: AsyncIterable<readonly CsvRow[]> | Iterable<readonly CsvRow[]>,
): AsyncGenerator<Uint8Array> {
  const writer = new CsvWriter();
  writer.row(header);
  yield Buffer.from(writer.take());
  for await (const rows of batches) {
    for (const row of rows) writer.row(row);
    if (rows.length > 0) yield Buffer.from(writer.take());
  }
}
