import type { ITable } from 'aws-cdk-lib/aws-dynamodb';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { ITopic } from 'aws-cdk-lib/aws-sns';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { AllNames, BucketId, QueueId } from '../functions/resources.js';
import { makeEach } from './described.js';

/** The resources that functions and people are given access to. */
export interface Parts {
  readonly buckets: Readonly<Record<BucketId, IBucket>>;
  readonly queues: Readonly<Record<QueueId, IQueue>>;
  readonly table: ITable;
  readonly topic: ITopic;
  readonly mailTopic: ITopic;
  readonly key: IKey | undefined;
}

export function namesOf({ buckets, queues, table, topic, mailTopic }: Parts): AllNames {
  return {
    ...makeEach(buckets, (_id, bucket): string => bucket.bucketName),
    ...makeEach(queues, (_id, queue): string => queue.queueUrl),
    table: table.tableName,
    topic: topic.topicArn,
    mailTopic: mailTopic.topicArn,
  };
}
