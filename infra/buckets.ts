import { Aws, Duration, Fn, RemovalPolicy, Stack, Validations } from 'aws-cdk-lib';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import {
  BlockPublicAccess,
  Bucket,
  BucketEncryption,
  type BucketProps,
  type CfnBucket,
  type LifecycleRule,
  ObjectOwnership,
} from 'aws-cdk-lib/aws-s3';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { FedfileError } from '../core/values/index.js';
import { BUCKETS, type BucketId, DIGESTS, digestDays, INBOX_EVENTS, QUEUES } from '../functions/resources.js';
import { constructId, fixedName, makeEach } from './described.js';
import type { FedfileGatewayProps } from './props.js';

/** An upload must outlive any message that names it. */
const LEAST_RETENTION_DAYS = Math.max(...Object.values(QUEUES).map((queue) => queue.retentionDays));

const GUARDED: BucketProps = {
  blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
  objectOwnership: ObjectOwnership.BUCKET_OWNER_ENFORCED,
  encryption: BucketEncryption.S3_MANAGED,
  enforceSSL: true,
  minimumTLSVersion: 1.2,
  versioned: true,
  removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
};

function lifecycle(retentionDays: number | undefined): LifecycleRule[] {
  const abort = { id: 'abort-unfinished-uploads', abortIncompleteMultipartUploadAfter: Duration.days(2) };
  if (retentionDays === undefined) return [abort];
  if (!Number.isInteger(retentionDays) || retentionDays < LEAST_RETENTION_DAYS) {
    throw new FedfileError(`retentionDays must be a whole number, ${LEAST_RETENTION_DAYS} or more.`);
  }
  // An overwritten version is a submission too, so it gets the whole time.
  const kept = Duration.days(retentionDays);
  return [abort, { id: 'retention', expiration: kept, noncurrentVersionExpiration: kept }];
}

/** Expiry leaves a version and then a marker behind, and neither is wanted. */
function digestLifecycle(comparedDays: number | undefined): LifecycleRule[] {
  const { prefix } = DIGESTS;
  return [
    {
      id: 'digests',
      prefix,
      expiration: Duration.days(digestDays(comparedDays)),
      noncurrentVersionExpiration: Duration.days(1),
    },
    { id: 'digest-markers', prefix, expiredObjectDeleteMarker: true },
  ];
}

/**
 * S3 tries the queue as it creates the inbox, so the queue's policy must name the inbox before it exists.
 * The stack's own id makes a name that is known early, cannot be guessed, and differs from a deleted stack's.
 */
function inboxName(scope: Construct): string {
  const stackUuid = Fn.select(2, Fn.split('/', Aws.STACK_ID));
  return fixedName(scope, BUCKETS.inbox) ?? `${BUCKETS.inbox.localName}-${stackUuid}`;
}

/** Sets the bucket's own configuration: `addEventNotification` would deploy a custom resource to do it. */
function notify(inbox: Bucket, name: string, queue: IQueue): void {
  const { account, partition } = Stack.of(inbox);
  const { policyDependable } = queue.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal('s3.amazonaws.com')],
      actions: ['sqs:SendMessage'],
      resources: [queue.queueArn],
      conditions: {
        ArnEquals: { 'aws:SourceArn': `arn:${partition}:s3:::${name}` },
        StringEquals: { 'aws:SourceAccount': account },
      },
    }),
  );
  const bucket = inbox.node.defaultChild as CfnBucket;
  bucket.notificationConfiguration = {
    queueConfigurations: INBOX_EVENTS.events.map((event) => ({ event, queue: queue.queueArn })),
  };
  if (policyDependable) bucket.node.addDependency(policyDependable);
}

export function createBuckets(
  parent: Construct,
  uploads: IQueue,
  { encryptionKey, retentionDays }: FedfileGatewayProps,
  comparedDays: number | undefined,
): Readonly<Record<BucketId, Bucket>> {
  const scope = new Construct(parent, 'Buckets');
  // Without this flag, which an older app lacks, CDK lets the access logs in by an ACL.
  scope.node.setContext('@aws-cdk/aws-s3:serverAccessLogsUseBucketPolicy', true);

  // S3 cannot write access logs under a customer's key.
  const accessLogs = new Bucket(scope, 'AccessLogs', { ...GUARDED, lifecycleRules: lifecycle(retentionDays) });
  Validations.of(accessLogs).acknowledge({
    id: 'AwsSolutions-S1',
    reason: 'This bucket holds the access logs; to log their delivery would never end.',
  });

  const inbox = inboxName(scope);
  const buckets = makeEach(
    BUCKETS,
    (id, spec): Bucket =>
      new Bucket(scope, constructId(id, ''), {
        ...GUARDED,
        ...(encryptionKey && { encryption: BucketEncryption.KMS, encryptionKey, bucketKeyEnabled: true }),
        bucketName: id === 'inbox' ? inbox : fixedName(scope, spec),
        lifecycleRules: [
          ...lifecycle(spec.expires ? retentionDays : undefined),
          ...(id === 'ledger' ? digestLifecycle(comparedDays) : []),
        ],
        serverAccessLogsBucket: accessLogs,
        serverAccessLogsPrefix: `${id}/`,
      }),
  );
  notify(buckets.inbox, inbox, uploads);
  return buckets;
}
