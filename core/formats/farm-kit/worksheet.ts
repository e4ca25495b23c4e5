import type { ReportTable } from '../../findings/report.js';
import type { Run } from '../../format/format.js';
import { checkRoutingCell } from '../../format/routing/directory.js';
import { checkStatus } from '../../format/worksheet/status.js';
import { Table } from '../../format/worksheet/table.js';
import type { TableRow } from '../../format/worksheet/table-row.js';
import { type Content, Unreadable } from '../../read/content.js';
import type { Column } from '../../read/worksheet/columns.js';
import { noteWrappings } from '../../read/wrappings.js';
import { grouped } from '../../values/money.js';
import { sumOf } from './arithmetic.js';
import type { Books } from './outcome.js';
import type { Printout } from './printout.js';
import { type FarmRules, MOST_CHARACTERS, MOST_ROWS } from './rules.js';

/** A whole worksheet. A payment draws on rows from anywhere in it, so all are held. */
export interface Worksheet<Name extends string> {
  readonly rows: readonly TableRow<Name>[];
  readonly framing: string;
}

/** All that comes of one worksheet. */
export interface Worked {
  readonly sheet: Worksheet<string>;
  readonly books: Pick<Books<unknown>, 'outcomes' | 'events' | 'remarks' | 'history' | 'spoiled' | 'corrected'>;
  readonly tables: readonly ReportTable[];
  readonly printouts: readonly Printout[];
}

export async function readWorksheet<Name extends string>(
  content: Content,
  columns: readonly Column<Name>[],
  rules: FarmRules,
  { findings, routing }: Run,
): Promise<Worksheet<Name>> {
  const table = new Table(content, columns, findings);
  const batches: TableRow<Name>[][] = [];
  const tooLong = (most: number, unit: string): Unreadable =>
    new Unreadable(rules.rowCount, { message: `The worksheet has more than ${grouped(most)} ${unit}.` });
  const routingColumns = columns.map(({ name }) => name).filter((name) => name.endsWith('routing_number'));
  let characters = 0;
  for await (const rows of table.batches()) {
    characters += sumOf(rows, ({ cells }) => cells.length + sumOf(cells, (cell) => cell.length));
    if (table.rowCount > MOST_ROWS) throw tooLong(MOST_ROWS, 'rows');
    if (characters > MOST_CHARACTERS) throw tooLong(MOST_CHARACTERS, 'characters');
    for (const row of rows) {
      checkStatus(row);
      if (routing) for (const name of routingColumns) checkRoutingCell(routing, row, name);
    }
    batches.push(rows);
  }
  noteWrappings(content, findings);
  if (table.rowCount === 0) findings.add(rules.rowCount, { message: 'The worksheet has a header and no rows.' });
  return { rows: batches.flat(), framing: table.framing };
}
