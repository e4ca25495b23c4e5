import type { Gateway } from '../gateway.js';
import { scheduleStatuses } from '../ledger/schedules.js';
import { queueMail } from '../mail/queue.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { changeRecord } from '../submissions/store.js';
import type { Notice } from './notice.js';
import { publish } from './publish.js';

/** Sends the notices that a submission owes and queues their mail. Only then are they struck off, so none is lost. */
export async function announce(gateway: Gateway, seen: SubmissionRecord): Promise<SubmissionRecord> {
  let record = seen;
  for (const [index, { owesNotice, event, status, at, message }] of seen.history.entries()) {
    if (!owesNotice) continue;
    const news = { noticeId: `${seen.id}-${index}`, event: event as Notice['event'], status, at, message };
    await publish(gateway, seen, { ...news, schedules: await scheduleStatuses(gateway, seen) });
    await queueMail(gateway, { submissionId: seen.id, event: index });
    record = await changeRecord(gateway, record, (stored) => {
      const sent = stored.history[index];
      return sent?.owesNotice
        ? { ...stored, history: stored.history.with(index, { ...sent, owesNotice: false }) }
        : undefined;
    });
  }
  return record;
}
