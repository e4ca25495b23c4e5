import type { Head } from '../../read/content.js';
import { headerScore } from '../../read/worksheet/columns.js';
import { columns } from './records/columns.js';

export function recognise(_head: Head, firstRows: readonly (readonly string[])[]): number {
  return headerScore(columns, firstRows);
}
