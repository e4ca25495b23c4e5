import type { Head } from '../../read/content.js';
import { headerScore, WITH_ALL_REQUIRED } from '../../read/worksheet/columns.js';
import { SHEET_COLUMNS } from './records/columns.js';

const NEAR_MISS = 0.49;

/** Many a table has a name or an amount. Without both it is a near miss at best, which is told what it lacks. */
export function recognise(_head: Head, firstRows: readonly (readonly string[])[]): number {
  const score = headerScore(SHEET_COLUMNS, firstRows);
  return score > WITH_ALL_REQUIRED ? score : Math.min(score, NEAR_MISS);
}
