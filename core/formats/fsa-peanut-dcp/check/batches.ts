import type { CellParser } from '../../../read/worksheet/parsed.js';

/** The table of paragraph 4 C, in order of priority. */
// biome-ignore format: a table
export const BATCHES = [
  { letter: 'O', title: 'online', runSize: 50, flags: ['receivable', 'claim', 'other agency claim', 'bankruptcy', 'deceased', 'missing', 'incompetent', 'nonresident alien', 'foreign producer'] },
  { letter: 'A', title: 'assignment', runSize: 100, flags: ['assignment', 'joint payee'] },
  { letter: 'B', title: 'regular', runSize: 200, flags: [] },
] as const;

export type Batch = (typeof BATCHES)[number];
export type Flag = Batch['flags'][number];

export function flagsFor(batch: Batch, flags: ReadonlySet<Flag>): Flag[] {
  return batch.flags.filter((flag) => flags.has(flag));
}

export function batchOf(flags: ReadonlySet<Flag>): Batch {
  return BATCHES.find((batch) => flagsFor(batch, flags).length > 0) ?? BATCHES[2];
}

const keyOf = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

export const flagsCell: CellParser<Flag[]> = (text) => {
  const known = BATCHES.flatMap((batch): readonly Flag[] => batch.flags);
  const keys = text
    .split(/[;,|/+]/)
    .map(keyOf)
    .filter((key) => key !== '' && key !== 'none');
  const value = keys.flatMap((key) => known.find((flag) => keyOf(flag) === key) ?? []);
  return value.length === keys.length ? { value } : { reason: 'holds a flag that is not known' };
};
