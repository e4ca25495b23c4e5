import { ChangeMessageVisibilityCommand } from '@aws-sdk/client-sqs';
import type { SQSRecord } from 'aws-lambda';
import { QUEUES } from '../resources.js';
import type { Services } from './work.js';

/** Sets when a message that failed comes back, later each time. It need not succeed: the message comes back anyway. */
export async function putOff(
  { gateway, firstRetrySeconds }: Services,
  queue: 'uploads' | 'deliveries' | 'mail',
  message: SQSRecord,
): Promise<void> {
  const tries = Number(message.attributes.ApproximateReceiveCount);
  // SQS moves a message to the dead letters only once it is visible again, so a wait would only put off the notice.
  const isLast = tries >= (QUEUES[queue].deadLetter?.maxReceiveCount ?? Infinity);
  const command = new ChangeMessageVisibilityCommand({
    QueueUrl: gateway.names[queue],
    ReceiptHandle: message.receiptHandle,
    VisibilityTimeout: isLast ? 0 : Math.round(firstRetrySeconds * 4 ** (tries - 1)),
  });
  await gateway.clients.sqs.send(command).catch(() => {});
}
