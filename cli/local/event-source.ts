/** What Lambda does between a queue and a handler. */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  type Message,
  ReceiveMessageCommand,
  type SQSClient,
} from '@aws-sdk/client-sqs';
import type { Context, SQSRecord } from 'aws-lambda';
import type { Handler } from '../../functions/pipeline/handler.js';
import type { Queue } from './provision.js';

/** Resolves to whether the message is done with. */
export type Consumer = (message: Message) => Promise<boolean>;

const MOST_PER_RECEIVE = 10;
const WAIT_SECONDS = 5;
const PAUSE_AFTER_FAULT_MS = 500;
const EMPTYING = { looks: 250, pauseMs: 20 } as const;

export function contextOf(functionName: string, timeoutSeconds: number): Context {
  const deadline = Date.now() + timeoutSeconds * 1000;
  const getRemainingTimeInMillis = (): number => deadline - Date.now();
  return { functionName, awsRequestId: randomUUID(), getRemainingTimeInMillis } as Context;
}

/** Gives each message to a handler that is free, or to a new one, as Lambda starts instances. */
export function invoker(create: () => Handler, { arn }: Queue, context: () => Context): Consumer {
  const idle: Handler[] = [];
  return async ({ MessageId: messageId, ReceiptHandle: receiptHandle, Body: body, Attributes: attributes }) => {
    const record = { messageId, receiptHandle, body, attributes, eventSource: 'aws:sqs', eventSourceARN: arn };
    const handler = idle.pop() ?? create();
    const { batchItemFailures } = await handler({ Records: [record as unknown as SQSRecord] }, context());
    idle.push(handler);
    return batchItemFailures.length === 0;
  };
}

/** Feeds a queue's messages to a consumer, so many at once, until the signal; then lets those in hand end. */
export async function consume(
  sqs: SQSClient,
  { url: QueueUrl }: Queue,
  consumer: Consumer,
  { atOnce, signal, onError }: { atOnce: number; signal: AbortSignal; onError(error: unknown): void },
): Promise<void> {
  const running = new Set<Promise<unknown>>();
  const take = async (message: Message): Promise<void> => {
    if (await consumer(message))
      await sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle: message.ReceiptHandle }));
  };
  while (!signal.aborted) {
    const command = new ReceiveMessageCommand({
      QueueUrl,
      MaxNumberOfMessages: Math.min(MOST_PER_RECEIVE, atOnce - running.size),
      WaitTimeSeconds: WAIT_SECONDS,
      MessageSystemAttributeNames: ['ApproximateReceiveCount'],
    });
    try {
      const { Messages = [] } = await sqs.send(command, { abortSignal: signal });
      for (const message of Messages) {
        const task: Promise<unknown> = take(message)
          .catch(onError)
          .finally(() => running.delete(task));
        running.add(task);
      }
    } catch (error) {
      if (signal.aborted) break;
      onError(error);
      await sleep(PAUSE_AFTER_FAULT_MS);
    }
    while (running.size >= atOnce) await Promise.race(running);
  }
  await Promise.all(running);
}

/** Waits, for some seconds at most, until a queue has no message waiting or in hand. */
export async function emptied(sqs: SQSClient, { url: QueueUrl }: Queue): Promise<void> {
  const counts = ['ApproximateNumberOfMessages', 'ApproximateNumberOfMessagesNotVisible'] as const;
  for (let look = 0; look < EMPTYING.looks; look++) {
    const { Attributes } = await sqs.send(new GetQueueAttributesCommand({ QueueUrl, AttributeNames: [...counts] }));
    if (!counts.some((name) => Number(Attributes?.[name]) > 0)) return;
    await sleep(EMPTYING.pauseMs);
  }
}
