import { announce } from '../notices/announce.js';
import { type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import { callNext } from './waiting.js';
import type { Work } from './work.js';

const UNKNOWN_CAUSE = 'The function was stopped each time that it ran; its Lambda log may say why.';

/** Marks as failed a submission that could not be finished, and says so. */
export async function fail(work: Work, seen: SubmissionRecord, why?: string): Promise<void> {
  work.count('Failed');
  const record = await changeRecord(work.gateway, seen, (stored) => {
    if (stored.finished || stored.cause) return undefined;
    const cause = why ?? stored.lastFault ?? UNKNOWN_CAUSE;
    const message = `The gateway could not finish, through no fault of the file. ${cause} "fedfile retry ${stored.id}" runs it again.`;
    return withEvent({ ...stored, cause, attempt: undefined }, 'failed', message, { owesNotice: true });
  });
  await announce(work.gateway, await callNext(work.gateway, record));
}
