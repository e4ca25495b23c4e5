import type { ResultFile } from '../../core/format/index.js';
import type { Staged } from '../aws/staged-upload.js';
import { mapConcurrently } from '../concurrency.js';
import { resultKey, type SubmissionRecord } from '../submissions/record.js';
import type { Work } from './work.js';

/**
 * Writes files among a submission's results; none appears if one cannot be made, or if `confirm` then throws.
 * Every result passes through here, and may do so again on a retry.
 */
export async function writeResults(
  { gateway }: Work,
  record: SubmissionRecord,
  files: readonly ResultFile[],
  confirm?: () => Promise<void>,
): Promise<void> {
  const staged = new Set<Staged>();
  try {
    for (const file of files) {
      staged.add(await gateway.results.stage(resultKey(record, file.name), file.contentType, file.open()));
    }
    await confirm?.();
    await mapConcurrently([...staged], (upload) => {
      staged.delete(upload);
      return upload.commit();
    });
  } finally {
    await mapConcurrently([...staged], (upload) => upload.abort());
  }
}
