import { listed } from '../../core/values/index.js';
import type { Cancellation, Marking } from './office.js';

export function adviceAfterMarking({ unfiled }: Marking): string[] {
  if (unfiled.length === 0) return [];
  return [
    `Not marked, since a NACHA file holds no checks: ${listed(unfiled, 'and')}. Write each check, and mark it by its id.`,
  ];
}

/** Cancelling cannot take a payment out of a file that has been made. */
export function adviceAfterCancelling({ lines, stale, hadNoFile }: Cancellation): string[] {
  const unsent = lines.filter(({ method, receivable }) => method && !receivable && !hadNoFile);
  const files = new Set(
    unsent.map(({ id, submissionId }) => (submissionId ? `submission ${submissionId}` : `substitute ${id}`)),
  );
  const standing = new Set(stale.map(({ submissionId }) => submissionId));
  return [
    ...(files.size > 0
      ? [`Do not send the payment file of ${listed([...files])}: it still holds what was cancelled.`]
      : []),
    ...[...standing].map(
      (id) => `Submission ${id} holds a cancelled payment, and has not been withdrawn. Run "fedfile withdraw ${id}".`,
    ),
  ];
}
