import type { Run } from '../../format/format.js';
import { groupBy } from '../../values/groups.js';
import type { Sourced } from './cells.js';
import { numberKey } from './keys.js';
import type { FarmRules } from './rules.js';

/** Rejects a sheet with a county or contract that is not among its sender's, once for each such value. */
export function checkScope<Column extends string>(
  rows: readonly (Sourced<string> & { readonly [Name in Column]?: string })[],
  column: Column,
  allowed: readonly (string | number)[] | undefined,
  rules: FarmRules,
  { senderName }: Run,
): void {
  if (!allowed) return;
  const own = new Set(allowed.map((value) => numberKey(String(value))));
  for (const [value, [{ source }]] of groupBy(rows, (row): string | undefined => row[column])) {
    if (!own.has(numberKey(value)))
      source.refuse(rules.senderScope, column, `is not a ${column} of sender ${senderName}`);
  }
}
