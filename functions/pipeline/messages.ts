import { SendMessageCommand } from '@aws-sdk/client-sqs';
import type { S3EventRecord } from 'aws-lambda';
import { FedfileError } from '../../core/values/index.js';
import type { Gateway } from '../gateway.js';
import { readable, stamped } from '../stored.js';
import { isFolderMarker } from '../submissions/keys.js';
import type { Upload } from '../submissions/record.js';

interface KnownTask {
  readonly submissionId: string;
  /** Asks to run it again after the failure at this place in its history. */
  readonly afterFailure?: number;
}

/** What a message asks to have done: a new upload, or a submission that is known already. */
export type Task = { readonly upload: Upload } | KnownTask;

interface Body extends Partial<KnownTask> {
  version?: number;
  Event?: string;
  Records?: S3EventRecord[];
}

function uploadsIn({ eventName, eventTime, s3 }: S3EventRecord): Upload[] {
  if (!eventName.includes('ObjectCreated:')) return [];
  const { size = 0, eTag, versionId, sequencer } = s3.object;
  const key = decodeURIComponent(s3.object.key.replaceAll('+', ' '));
  if (isFolderMarker({ key, bytes: size })) return [];
  return [
    {
      key,
      bytes: size,
      uploadedAt: new Date(eventTime).toISOString(),
      etag: eTag?.replaceAll('"', ''),
      // Where versioning is off or suspended, every upload has the version "null".
      versionId: versionId && versionId !== 'null' ? versionId : undefined,
      sequencer: sequencer || undefined,
    },
  ];
}

/** None for S3's test event, a delete or a folder marker. */
export function tasksIn(message: string): Task[] {
  let body: Body;
  try {
    body = JSON.parse(message);
    if (body.Records) return body.Records.flatMap(uploadsIn).map((upload) => ({ upload }));
  } catch {
    body = {};
  }
  const { submissionId, afterFailure, Event } = readable<Body>(body, 'A message');
  if (Event === 's3:TestEvent') return [];
  if (typeof submissionId === 'string') return [{ submissionId, afterFailure }];
  throw new FedfileError("A message in the queue is neither an S3 event nor the gateway's own.");
}

/** SQS holds a message back for no longer. */
export const LONGEST_DELAY_MS = 900_000;

export async function enqueue(
  gateway: Gateway,
  queue: 'uploads' | 'deliveries',
  task: KnownTask,
  delayMs = 0,
): Promise<void> {
  const MessageBody = JSON.stringify(stamped(task));
  const DelaySeconds = Math.ceil(Math.min(LONGEST_DELAY_MS, Math.max(0, delayMs)) / 1000);
  await gateway.clients.sqs.send(new SendMessageCommand({ QueueUrl: gateway.names[queue], MessageBody, DelaySeconds }));
}
