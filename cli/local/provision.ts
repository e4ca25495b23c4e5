import { CreateTableCommand, type KeySchemaElement, waitUntilTableExists } from '@aws-sdk/client-dynamodb';
import {
  CreateBucketCommand,
  PutBucketNotificationConfigurationCommand,
  PutBucketVersioningCommand,
} from '@aws-sdk/client-s3';
import { CreateTopicCommand, SubscribeCommand } from '@aws-sdk/client-sns';
import { CreateQueueCommand, GetQueueAttributesCommand } from '@aws-sdk/client-sqs';
import { errorName } from '../../functions/aws/errors.js';
import type { Clients } from '../../functions/gateway.js';
import {
  type AllNames,
  BUCKETS,
  INBOX_EVENTS,
  MAIL_TOPIC,
  QUEUES,
  type QueueId,
  TABLE,
  TOPIC,
} from '../../functions/resources.js';

export interface Queue {
  readonly url: string;
  readonly arn: string;
}

export interface Provisioned {
  readonly names: AllNames;
  readonly queues: Readonly<Record<QueueId, Queue>>;
  /** Gets every notice. */
  readonly notices: Queue;
}

async function createQueue({ sqs }: Clients, QueueName: string, Attributes?: Record<string, string>): Promise<Queue> {
  const { QueueUrl: url = '' } = await sqs.send(new CreateQueueCommand({ QueueName, Attributes }));
  const found = await sqs.send(new GetQueueAttributesCommand({ QueueUrl: url, AttributeNames: ['QueueArn'] }));
  return { url, arn: found.Attributes?.QueueArn ?? '' };
}

async function createQueues(clients: Clients, suffix: string): Promise<Record<QueueId, Queue>> {
  const queues = {} as Record<QueueId, Queue>;
  for (const [id, { localName, visibilitySeconds, deadLetter, fifo }] of Object.entries(QUEUES)) {
    const redrive = deadLetter && {
      deadLetterTargetArn: queues[deadLetter.queue].arn,
      maxReceiveCount: deadLetter.maxReceiveCount,
    };
    queues[id as QueueId] = await createQueue(clients, localName.replace(/(\.fifo)?$/, `${suffix}$1`), {
      ...(fifo && { FifoQueue: 'true' }),
      VisibilityTimeout: String(visibilitySeconds),
      ...(redrive && { RedrivePolicy: JSON.stringify(redrive) }),
    });
  }
  return queues;
}

function keySchemaOf({ partitionKey, sortKey }: { partitionKey: string; sortKey: string }): KeySchemaElement[] {
  return [
    { AttributeName: partitionKey, KeyType: 'HASH' },
    { AttributeName: sortKey, KeyType: 'RANGE' },
  ];
}

async function createTable({ dynamo }: Clients, TableName: string): Promise<void> {
  const keys = [TABLE, ...TABLE.indexes].flatMap(keySchemaOf);
  const command = new CreateTableCommand({
    TableName,
    BillingMode: 'PAY_PER_REQUEST',
    KeySchema: keySchemaOf(TABLE),
    AttributeDefinitions: keys.map(({ AttributeName }) => ({ AttributeName, AttributeType: 'S' })),
    GlobalSecondaryIndexes: TABLE.indexes.map((index) => ({
      IndexName: index.name,
      KeySchema: keySchemaOf(index),
      Projection: { ProjectionType: 'ALL' },
    })),
  });
  await dynamo.send(command).catch((error: unknown) => {
    if (errorName(error) !== 'ResourceInUseException') throw error;
  });
  await waitUntilTableExists({ client: dynamo, minDelay: 0.05, maxDelay: 1, maxWaitTime: 60 }, { TableName });
}

/** Makes the gateway's resources on an emulator. A suffix to their names lets several gateways share one. */
export async function provision(clients: Clients, suffix = ''): Promise<Provisioned> {
  const { s3, sns } = clients;
  const named = ({ localName }: { localName: string }): string => localName + suffix;
  await createTable(clients, named(TABLE));
  const queues = await createQueues(clients, suffix);
  const { TopicArn = '' } = await sns.send(new CreateTopicCommand({ Name: named(TOPIC) }));
  const { TopicArn: mailTopic = '' } = await sns.send(new CreateTopicCommand({ Name: named(MAIL_TOPIC) }));
  const notices = await createQueue(clients, `${named(TOPIC)}-terminal`);
  const Attributes = { RawMessageDelivery: 'true' };
  await sns.send(new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint: notices.arn, Attributes }));
  for (const bucket of Object.values(BUCKETS)) await s3.send(new CreateBucketCommand({ Bucket: named(bucket) }));
  const Bucket = named(BUCKETS.inbox);
  await s3.send(new PutBucketVersioningCommand({ Bucket, VersioningConfiguration: { Status: 'Enabled' } }));
  const QueueConfigurations = [{ QueueArn: queues[INBOX_EVENTS.queue].arn, Events: [...INBOX_EVENTS.events] }];
  await s3.send(
    new PutBucketNotificationConfigurationCommand({ Bucket, NotificationConfiguration: { QueueConfigurations } }),
  );
  const names = {
    inbox: Bucket,
    results: named(BUCKETS.results),
    ledger: named(BUCKETS.ledger),
    table: named(TABLE),
    uploads: queues.uploads.url,
    deliveries: queues.deliveries.url,
    topic: TopicArn,
    mail: queues.mail.url,
    mailTopic,
  };
  return { names, queues, notices };
}
