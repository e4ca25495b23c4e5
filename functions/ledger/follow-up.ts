import type { Gateway } from '../gateway.js';
import { announce } from '../notices/announce.js';
import { type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord, getRecord } from '../submissions/store.js';
import { certify } from './certify.js';

export function supersededMessage(successor: string): string {
  return `Submission ${successor}, a later upload of the same file name, takes its place.`;
}

/** Does all that follows from a stored verdict or withdrawal. It is safe to repeat, and must be until it succeeds. */
export async function followUp(gateway: Gateway, record: SubmissionRecord): Promise<void> {
  for (const id of record.supersedes ?? []) {
    const earlier = await changeRecord(gateway, await getRecord(gateway, id), (stored) => {
      if (stored.ended) return undefined;
      const ended = { ...stored, ended: 'superseded', supersededBy: record.id } as const;
      return withEvent(ended, 'superseded', supersededMessage(record.id), { owesNotice: true });
    });
    // One that stopped before its report may have left this undone for those that it superseded, and will not run again.
    await (earlier.reported ? certify(gateway, earlier) : followUp(gateway, earlier));
    await announce(gateway, earlier);
  }
  await certify(gateway, record);
}
