import { CONTROL, inert } from '../values/inert.js';

export type CsvRow = readonly (string | number | undefined)[];

/** A spreadsheet runs a cell that starts so, even after blanks. A plain negative number is harmless. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+@-]|[\t\r])/;

const NEEDS_CARE = new RegExp(`^\\s*[=+@-]|[",;\\t\\r\\n]|${CONTROL.source}`);

/** Most rows need no quoting, and joining them is several times quicker than the library. */
function isPlain(row: CsvRow): boolean {
  for (const cell of row) if (typeof cell === 'string' && cell !== '' && NEEDS_CARE.test(cell)) return false;
  return true;
}

/** Turns batches of rows into CSV. A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
export async function* csvChunks(
  header: CsvRow,
  batches: AsyncIterable<readonly CsvRow[]> | Iterable<readonly CsvRow[]>,
): AsyncGenerator<Uint8Array> {
  const { stringify } = await import('csv-stringify/sync');
  const cast = { string: (cell: string): string => inert(FORMULA.test(cell) ? `'${cell}` : cell) };
  const lineOf = (row: CsvRow): string =>
    isPlain(row) ? `${row.join(',')}\n` : stringify([row], { cast, quoted_match: /[;\t\r]/ });
  const encode = (rows: readonly CsvRow[]): Buffer => Buffer.from(rows.map(lineOf).join(''));
  yield encode([header]);
  for await (const rows of batches) if (rows.length > 0) yield encode(rows);
}
