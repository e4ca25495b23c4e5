import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { FedfileError } from '../../core/values/index.js';
import type { Gateway } from '../gateway.js';
import { readable, stamped } from '../stored.js';

export interface MailTask {
  readonly submissionId: string;
  /** The place in its history of the event to tell of. */
  readonly event: number;
}

/** All mail is one group of the queue, so one invocation at a time sends it, and that one's pace is the gateway's. */
export async function queueMail({ clients, names }: Gateway, task: MailTask): Promise<void> {
  if (!names.mail) return;
  await clients.sqs.send(
    new SendMessageCommand({
      QueueUrl: names.mail,
      MessageBody: JSON.stringify(stamped(task)),
      MessageGroupId: 'mail',
      MessageDeduplicationId: `${task.submissionId}-${task.event}`,
    }),
  );
}

export function mailTaskIn(message: string): MailTask {
  const { submissionId, event } = readable<Partial<MailTask>>(JSON.parse(message) ?? {}, 'A message');
  if (typeof submissionId === 'string' && typeof event === 'number') return { submissionId, event };
  throw new FedfileError("A message in the mail queue is not the gateway's own.");
}
