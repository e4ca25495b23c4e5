import type { Rule } from '../../findings/rule.js';
import { type Column, ColumnSet } from './columns.js';

/** One edit of a row by itself. `Row` is its values, and `Context` whatever else the format's edits may look up. */
export interface Edit<Row, Context> {
  readonly rule: Rule;
  /** The column that its finding points at. Unless the finding is a warning, later edits that need it stay quiet. */
  readonly column: Column;
  /** The columns that it reads. */
  readonly needs: ColumnSet;
  readonly fails: (row: Row, context: Context) => boolean;
  /** Completes "Loan type is 7; …". */
  readonly why: (row: Row, context: Context) => string;
}

/** `columns` are those that the edit reads; its finding points at the first. */
export function edit<Row, Context>(
  rule: Rule,
  columns: readonly [Column, ...Column[]],
  fails: Edit<Row, Context>['fails'],
  why: string | Edit<Row, Context>['why'],
): Edit<Row, Context> {
  const needs = new ColumnSet(Math.max(...columns.map(({ index }) => index)) + 1, columns);
  return { rule, column: columns[0], needs, fails, why: typeof why === 'string' ? () => why : why };
}

/** Runs edits in their order, so that one fault makes one finding. An edit must follow those that vouch for its columns. */
export class Editor<Row, Context> {
  private readonly failures: Edit<Row, Context>[] = [];

  constructor(
    private readonly edits: readonly Edit<Row, Context>[],
    private readonly context: Context,
  ) {}

  /** Adds the columns that fail to `failed`. The list is valid until the next row. */
  run(row: Row, failed: ColumnSet): readonly Edit<Row, Context>[] {
    const { edits, failures, context } = this;
    if (failures.length > 0) failures.length = 0;
    let isClean = failed.isEmpty;
    for (let index = 0; index < edits.length; index++) {
      const edit = edits[index] as Edit<Row, Context>;
      if ((!isClean && failed.meets(edit.needs)) || !edit.fails(row, context)) continue;
      failures.push(edit);
      if (edit.rule.effect === 'warning') continue;
      failed.add(edit.column);
      isClean = false;
    }
    return failures;
  }
}
