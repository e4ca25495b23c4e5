import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { isOpen } from '../ledger/attempts.js';
import type { NotItsTurn } from '../ledger/turn.js';
import { fileNameOf } from '../submissions/keys.js';
import { type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import { enqueue } from './messages.js';

/** Tells those behind it in the line that it is not stuck. */
export function showLife(gateway: Gateway, seen: SubmissionRecord, why?: string): Promise<SubmissionRecord> {
  const activeAt = Date.now();
  return changeRecord(gateway, seen, (stored) => {
    if (!isOpen(stored) || stored.activeAt === activeAt) return undefined;
    const isNews = why !== undefined && stored.history.at(-1)?.message !== why;
    return isNews ? withEvent({ ...stored, activeAt }, 'waiting', why) : { ...stored, activeAt };
  });
}

/**
 * Gives up the function, which the earlier upload may be waiting for. That upload queues this one again when it is
 * decided or fails; in case it never does, a delayed message does.
 */
export async function standBy(gateway: Gateway, record: SubmissionRecord, { after, until }: NotItsTurn): Promise<void> {
  const whom = after ? `${fileNameOf(after.key)} (submission ${after.id})` : 'an upload';
  await showLife(gateway, record, `It waits for ${whom}, which was sent before it.`);
  const awaited =
    after &&
    (await changeRecord(gateway, after, (stored) =>
      isOpen(stored) && !stored.awaitedBy?.includes(record.id)
        ? { ...stored, awaitedBy: [...(stored.awaitedBy ?? []), record.id] }
        : undefined,
    ));
  const isOver = awaited !== undefined && !isOpen(awaited);
  await enqueue(gateway, 'uploads', { submissionId: record.id }, isOver ? 0 : until - Date.now());
}

/** Queues the uploads that waited for one that is now decided, or has failed. It is safe to repeat. */
export async function callNext(gateway: Gateway, seen: SubmissionRecord): Promise<SubmissionRecord> {
  const { awaitedBy } = seen;
  if (!awaitedBy) return seen;
  await mapConcurrently(awaitedBy, (submissionId) => enqueue(gateway, 'uploads', { submissionId }));
  return changeRecord(gateway, seen, (stored) =>
    stored.awaitedBy && !isOpen(stored) ? { ...stored, awaitedBy: undefined } : undefined,
  );
}
