import type { FieldCheck } from './compile.js';
import type { Row } from './row.js';

function messageOf(row: Row, { field, check }: FieldCheck): string {
  const shown = row.show(field);
  if (shown === '') {
    return `${field.label} is blank; ${check.condition ? `for ${check.condition.label} ` : ''}it must be ${check.demand}.`;
  }
  return `${field.label} ${/^[\w*.-]+$/.test(shown) ? shown : `"${shown}"`} ${check.problem(row.raw(field))}.`;
}

/** Reports the first `count` failures of a record's table. Wording is the costly part, so it is done only if wanted. */
export function reportFailures(row: Row, failures: readonly FieldCheck[], count: number): void {
  const { findings, layout } = row;
  for (let index = 0; index < count; index++) {
    const failure = failures[index] as FieldCheck;
    const { field, check } = failure;
    if (!findings.wantsDetail(check.rule)) findings.count(check.rule, row.itemRecord);
    else row.report(check.rule, field, messageOf(row, failure), { source: row.file.cite(layout, field) });
  }
}
