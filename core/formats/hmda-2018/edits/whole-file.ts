import { type Edit, edit } from '../language/edit.js';

/** The edits that compare lines with each other. `check/duplicates.ts` and `check/checker.ts` judge them. */
export function wholeFileEdits(): Edit[] {
  // biome-ignore format: one edit to a block
  return [
    edit('S304', [], {
      summary: 'Total Number of Entries must be the number of loans in the file.',
      fix: 'Look for missing or extra loans. If there are none, correct the number; "fedfile convert FILE --to hmda-2018 --recount" does so.' }),
    edit('S305', [], {
      summary: 'No two lines may be the same.',
      fix: 'Remove one of the two lines, and lower Total Number of Entries.' }),
    edit('S306', [], { from: 2020,
      summary: 'No two loans whose Action Taken is 1 may have the same ULI, in any case.',
      fix: 'If one loan is there twice, remove a line. Otherwise give each loan its own ULI.' }),
    edit('S307', [], { from: 2022, only: 'quarterly',
      summary: 'At least one Action Taken Date must be in the quarter, and none may be after it.',
      fix: 'Check the quarter and the dates. Leave a later loan for the filing of its own quarter.' }),
    edit('Q600', [], {
      summary: 'No two loans should have the same ULI or NULI, in any case.',
      fix: 'If one loan is there twice, remove a line. If both are right, as for a loan made and then bought back, confirm the edit on the platform.' }),
  ];
}
