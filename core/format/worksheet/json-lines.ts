import type { Column } from '../../read/worksheet/columns.js';
import { inertJson } from '../../values/inert.js';
import type { Reader } from '../format.js';
import { Table } from './table.js';
import type { TableRow } from './table-row.js';

/**
 * Makes a format's `toJsonLines`: one line for each row, with the text of each known column that the sheet has.
 * `derive` gives the line's `derived` member.
 */
export function tableJsonLines<Name extends string>(
  format: string,
  columns: readonly Column<Name>[],
  derive?: (row: TableRow<Name>) => object | undefined,
): Reader<Uint8Array> {
  return async function* (content, run) {
    const table = new Table(content, columns, run.findings);
    let stamp: object | undefined = { format, specVersion: run.version };
    for await (const rows of table.batches()) {
      const names = columns.map(({ name }) => name).filter((name) => table.has(name));
      let lines = '';
      for (const row of rows) {
        const values = row.damaged
          ? { cells: row.cells }
          : Object.fromEntries(names.map((name) => [name, row.get(name)]));
        lines += `${inertJson({ record: row.number, type: 'row', ...stamp, ...values, derived: derive?.(row) })}\n`;
        stamp = undefined;
      }
      yield Buffer.from(lines);
    }
  };
}
