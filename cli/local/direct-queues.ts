import type { SQSClient } from '@aws-sdk/client-sqs';
import type { Queues } from './fauxqs.js';

/** An SQS client that sends, receives and deletes in the emulator's store itself. */
export function directQueues(queues: Queues, client: SQSClient): SQSClient {
  const send = (command: { input: object }, options?: { abortSignal?: AbortSignal }): Promise<unknown> => {
    const act = queues[command.constructor.name];
    if (!act) return client.send(command as never, options);
    const signal = options?.abortSignal;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason);
      signal?.throwIfAborted();
      signal?.addEventListener('abort', abort);
      new Promise(setImmediate)
        .then(() => act(command.input))
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', abort));
    });
  };
  return Object.create(client, { send: { value: send } });
}
