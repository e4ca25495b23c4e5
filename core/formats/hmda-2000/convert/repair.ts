import { ConversionError } from '../../../format/convert/errors.js';
import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { DelimitedFile } from '../read/delimited-file.js';
import { textRows } from './text-rows.js';

function linesOf(lines: readonly string[]): Buffer {
  return Buffer.from(lines.map((line) => `${line}\n`).join(''));
}

function pipeLine(texts: readonly string[]): string {
  return texts.map((text) => (/^"|[|\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join('|');
}

/** Plain pipe-delimited text, with all that a spreadsheet changed put back. A sheet keeps a header. */
export async function* delimitedToRepaired(content: Content, run: Run): AsyncGenerator<Uint8Array> {
  const file = new DelimitedFile(content, run.findings);
  let isFirst = true;
  for await (const rows of textRows(file)) {
    if (file.damage) {
      const { record, message } = file.damage;
      throw new ConversionError(`The file is damaged, and a repair would be a guess. Record ${record}: ${message}`);
    }
    if (isFirst && file.header) yield linesOf([pipeLine(file.loanColumns.map(({ name }) => name))]);
    isFirst = false;
    yield linesOf(rows.map(({ texts }) => pipeLine(texts)));
  }
}
