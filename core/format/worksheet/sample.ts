import { inRunsOf } from '../../values/groups.js';

/** A sample sheet as CSV. Made-up cells never need quotes. */
export function* sheetBytes(headings: string, rows: Iterable<readonly (string | number)[]>): Generator<Uint8Array> {
  let top = `${headings}\n`;
  for (const some of inRunsOf(1000, rows)) {
    yield Buffer.from(top + some.map((row) => `${row.join(',')}\n`).join(''));
    top = '';
  }
}
