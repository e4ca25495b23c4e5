import { type Checked, check } from '../engine/check.js';
import type { Finding } from '../findings/report.js';
import { printable } from '../values/words.js';
import { type CsvRow, csvChunks } from '../write/csv.js';

const COLUMNS = [
  'rule',
  'code',
  'effect',
  'record',
  'field',
  'start',
  'end',
  'found',
  'message',
  'fix',
  'source',
  'item',
  'cell',
  'category',
  'loweredFrom',
] as const satisfies readonly (keyof Finding)[];

function toRow(finding: Finding): CsvRow {
  return COLUMNS.map((column) => {
    const value = finding[column];
    return typeof value === 'string' ? printable(value) : value;
  });
}

/** Checks the file again and yields its findings chunk by chunk, reading no faster than they are taken. */
async function* everyFinding(checked: Checked): AsyncGenerator<CsvRow[]> {
  const rows: CsvRow[] = [];
  let paused = (): void => {};
  let resume = (): void => {};
  let abandon = (_reason: Error): void => {};
  let outcome: { error?: unknown } | undefined;
  const pause = (): Promise<void> =>
    new Promise((resolve, reject) => {
      [resume, abandon] = [resolve, reject];
      paused();
    });
  const finish = (result: { error?: unknown }): void => {
    outcome = result;
    paused();
  };
  const running = check(checked.source, checked.options, {
    finding: (finding) => rows.push(toRow(finding)),
    pause,
  }).then(
    () => finish({}),
    (error: unknown) => finish({ error }),
  );
  try {
    while (!outcome) {
      await new Promise<void>((resolve) => {
        paused = resolve;
        resume();
      });
      yield rows.splice(0);
    }
    if ('error' in outcome) throw outcome.error;
    yield checked.added.map(toRow);
  } finally {
    abandon(new Error('The findings are no longer wanted.'));
    await running;
  }
}

/** Every finding. When the report has not kept them all, that takes a second pass over the file. */
export async function* findingsCsv(checked: Checked): AsyncGenerator<Uint8Array> {
  const { findings, findingCounts } = checked.report;
  const keptAll = Object.values(findingCounts).reduce((sum, count) => sum + count, 0) === findings.length;
  // Excel takes a file for UTF-8 only if it has the mark, which plainer readers stumble on.
  if (findings.some((finding) => /[^ -~]/.test(finding.message))) yield Buffer.from('\uFEFF');
  yield* csvChunks(COLUMNS, keptAll ? [findings.map(toRow)] : everyFinding(checked));
}
