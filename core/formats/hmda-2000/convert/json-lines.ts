import { RowsAsJsonLines } from '../../../format/delimited/json-lines.js';
import type { Run } from '../../../format/format.js';
import type { Content } from '../../../read/content.js';
import { DelimitedFile } from '../read/delimited-file.js';

/** One line for each row, spelled as the edits ask. `stamp` is the members that the first has besides its own. */
export async function* delimitedToJsonLines(content: Content, run: Run, stamp: string): AsyncGenerator<Uint8Array> {
  const file = new DelimitedFile(content, run.findings);
  const writer = new RowsAsJsonLines(file.cells);
  for await (const batch of file.batches()) {
    for (const kind of batch) {
      const columns = file.columnsOf(kind);
      writer.write((columns && kind) ?? 'unknown', columns, file.rowCount === 1 ? stamp : '');
      if (writer.isFull) yield writer.take();
    }
  }
  yield writer.take();
}
