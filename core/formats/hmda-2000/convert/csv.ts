import { decode } from '../../../format/fixed-width/format.js';
import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { type CsvRow, csvChunks } from '../../../write/csv.js';
import { DelimitedFile } from '../read/delimited-file.js';
import { registerLayout, registerLoan } from '../records/register.js';
import { type TextRow, textRows } from './text-rows.js';

/** The loans under a header: a sheet that can be checked in its turn. */
export async function* delimitedToCsv(content: Content, run: Run): AsyncGenerator<Uint8Array> {
  const file = new DelimitedFile(content, run.findings);
  const batches = textRows(file);
  const loansOf = (rows: readonly TextRow[]): CsvRow[] =>
    rows.filter(({ kind }) => kind === 'loan').map(({ texts }) => texts);
  // Which columns a sheet has is known only once its first rows are read.
  const first = (await batches.next()).value as TextRow[];
  async function* loans(): AsyncGenerator<CsvRow[]> {
    yield loansOf(first);
    for await (const rows of batches) yield loansOf(rows);
  }
  yield* csvChunks(
    file.loanColumns.map(({ name }) => name),
    loans(),
  );
}

export function registerToCsv(content: Content, run: Run): AsyncIterable<Uint8Array> {
  const { list } = registerLoan;
  const rows: CsvRow[] = [];
  const batches = decode(
    content,
    run,
    registerLayout,
    { record: (row) => rows.push(list.map((field) => row.text(field))) },
    () => rows.splice(0),
  );
  return csvChunks(
    list.map(({ name }) => name),
    batches,
  );
}
