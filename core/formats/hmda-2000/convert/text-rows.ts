import type { DelimitedFile } from '../read/delimited-file.js';
import { COLUMNS_OF, type RowKind } from '../records/columns.js';

/** Rows are handed on in batches of this size, so that they die young. */
const BATCH_ROWS = 500;

/** A row of the delimited form, spelled as the edits ask. One whose columns are wrong keeps its cells as they came. */
export interface TextRow {
  readonly kind?: RowKind;
  readonly texts: readonly string[];
}

export async function* textRows(file: DelimitedFile): AsyncGenerator<TextRow[]> {
  const { cells } = file;
  let rows: TextRow[] = [];
  for await (const batch of file.batches()) {
    for (const kind of batch) {
      const columns = file.columnsOf(kind);
      if (!kind || !columns) rows.push({ kind, texts: kind === 'loan' ? file.loanTexts() : cells.texts() });
      else {
        const texts = cells.texts(COLUMNS_OF[kind].length);
        rows.push({ kind, texts: columns.map(({ index }) => texts[index] as string) });
      }
      if (rows.length < BATCH_ROWS) continue;
      yield rows;
      rows = [];
    }
  }
  yield rows;
}
