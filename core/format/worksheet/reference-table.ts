import { Findings } from '../../findings/findings.js';
import { type Content, Unreadable } from '../../read/content.js';
import type { Source } from '../../read/source.js';
import { unwrap } from '../../read/unwrap.js';
import type { Column } from '../../read/worksheet/columns.js';
import type { CellParser } from '../../read/worksheet/parsed.js';
import { worksheetRules } from '../../read/worksheet/rules.js';
import { FedfileError } from '../../values/errors.js';
import { Table } from './table.js';
import type { TableRow } from './table-row.js';

const BAD_CELL = worksheetRules.unreadable;

/** One of the profile's reference tables. Its faults are the operator's, so they are errors and never findings. */
export class ReferenceTable {
  constructor(
    private readonly name: string,
    private readonly source: Source,
  ) {}

  error(message: string, row?: number): FedfileError {
    const place = row === undefined ? '' : `, row ${row}`;
    return new FedfileError(`The reference table ${this.name} (${this.source.name})${place}: ${message}`);
  }

  /** Opens the table afresh, so that every pass over a file can read it. */
  async open<Result>(use: (content: Content) => Promise<Result>): Promise<Result> {
    let content: Content | undefined;
    try {
      content = await unwrap(this.source);
      return await use(content);
    } catch (error) {
      throw error instanceof Unreadable ? this.error(error.message, error.fault.record) : error;
    } finally {
      await content?.close();
    }
  }

  /** Hands each row under the header to `take`. Columns of other names are passed over. */
  forEach<Name extends string>(
    columns: readonly Column<Name>[],
    take: (row: ReferenceRow<Name>) => void,
  ): Promise<void> {
    const findings = new Findings({}, ({ rule, effect, message, record }) => {
      // A filter left on a reference table hides no doubt: all of it is meant.
      if (rule === worksheetRules.hiddenRows.id) return;
      if (effect === 'reject' || effect === 'invalid') throw this.error(message, record);
    });
    return this.open(async (content) => {
      const table = new Table(content, columns, findings);
      for await (const rows of table.batches()) for (const row of rows) take(new ReferenceRow(row));
      if (table.rowCount === 0) throw this.error('It has no rows.');
    });
  }
}

/** A row whose cells either parse or throw. */
export class ReferenceRow<Name extends string> {
  constructor(private readonly row: TableRow<Name>) {}

  hasColumn(name: Name): boolean {
    return this.row.cell(name) !== undefined;
  }

  text(name: Name): string {
    return this.row.get(name);
  }

  optional<Value>(name: Name, parser: CellParser<Value>): Value | undefined {
    return this.row.read(name, parser, BAD_CELL);
  }

  required<Value>(name: Name, parser: CellParser<Value>): Value {
    return this.row.require(name, parser, BAD_CELL) as Value;
  }

  /** `problem` completes `Cell D7 (assets) "12" …`. */
  refuse(name: Name, problem: string): void {
    this.row.refuse(BAD_CELL, name, problem);
  }
}

/** A code of up to `width` digits, with or without its leading zeros. */
export function code(width: number): CellParser<number> {
  return (text) =>
    text.length <= width && /^\d+$/.test(text)
      ? { value: Number(text) }
      : { reason: `is not a code of ${width} digits` };
}
