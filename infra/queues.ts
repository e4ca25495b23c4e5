import { Duration, Names } from 'aws-cdk-lib';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { QUEUES, type QueueId, type QueueSpec } from '../functions/resources.js';
import { constructId, fixedName, makeEach } from './described.js';

/** CloudFormation would make up a name that ends in `.fifo`, but not every emulator does. */
function fifoName(scope: Construct, id: string): string {
  return `${Names.uniqueResourceName(scope, { maxLength: 60, separator: '-' })}-${id}.fifo`;
}

export function createQueues(scope: Construct, key: IKey | undefined): Readonly<Record<QueueId, Queue>> {
  return makeEach<QueueId, QueueSpec, Queue>(
    QUEUES,
    (id, spec, earlier) =>
      new Queue(scope, constructId(id, 'Queue'), {
        queueName: fixedName(scope, spec) ?? (spec.fifo ? fifoName(scope, id) : undefined),
        fifo: spec.fifo,
        visibilityTimeout: Duration.seconds(spec.visibilitySeconds),
        retentionPeriod: Duration.days(spec.retentionDays),
        deadLetterQueue: spec.deadLetter && { ...spec.deadLetter, queue: earlier[spec.deadLetter.queue] },
        // Never the key aws/sqs: S3 may not use it, so no upload would be seen.
        encryption: key ? QueueEncryption.KMS : QueueEncryption.SQS_MANAGED,
        encryptionMasterKey: key,
        enforceSSL: true,
      }),
  );
}
