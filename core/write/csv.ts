import { ChunkBuffer } from './chunk-buffer.js';

export type CsvRow = readonly (string | number | undefined)[];

/** A spreadsheet runs a cell that starts so, even after blanks. A plain negative number is harmless. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+@-]|[\t\r])/;

const NEEDS_QUOTES = /[",;\t\r\n]/;
const [COMMA, LF] = [44, 10];

/** 1 for a character that needs no thought inside a cell, and 2 for one that needs none at its start either. */
const EASE = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return code < 32 || NEEDS_QUOTES.test(character) ? 0 : /[ =+@-]/.test(character) ? 1 : 2;
});

/**
 * Writes CSV straight into bytes, several times as fast as a library that takes rows and gives text. A cell that a
 * spreadsheet would run as a formula gets a leading apostrophe.
 */
export class CsvWriter extends ChunkBuffer {
  constructor() {
    super(1 << 16);
  }

  cell(text = ''): void {
    const { length } = text;
    this.reserve(length + 1);
    const { bytes } = this;
    let at = this.used;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127 || (EASE[code] as number) < (index === 0 ? 2 : 1)) {
        this.carefully(text);
        return;
      }
      bytes[at++] = code;
    }
    bytes[at] = COMMA;
    this.used = at + 1;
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

  private carefully(text: string): void {
    const inert = FORMULA.test(text) ? `'${text}` : text;
    const cell = NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}",` : `${inert},`;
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
