import { Stack } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import type { IBucket } from 'aws-cdk-lib/aws-s3';
import type { BucketId, IndexName, QueueId, ResourceId } from '../functions/resources.js';
import { entriesOf } from './described.js';
import { keyStatement } from './key.js';
import type { Parts } from './parts.js';

type Target = ResourceId | QueueId;
export type Grants = Readonly<Partial<Record<Target, readonly string[]>>>;

export interface Reach {
  /** The one folder of each bucket that may be read, written or listed. By default, all of it. */
  readonly folder?: string;
  /** The table's indexes that may be queried too. */
  readonly indexes?: readonly IndexName[];
}

const isListing = (action: string): boolean => action.startsWith('s3:ListBucket');

function bucketStatements(bucket: IBucket, actions: readonly string[], folder: string | undefined): PolicyStatement[] {
  const keys = folder === undefined ? '*' : `${folder}/*`;
  return [
    new PolicyStatement({
      actions: actions.filter((action) => !isListing(action)),
      resources: [bucket.arnForObjects(keys)],
    }),
    new PolicyStatement({
      actions: actions.filter(isListing),
      resources: [bucket.bucketArn],
      conditions: folder === undefined ? undefined : { StringLike: { 's3:prefix': keys } },
    }),
  ].filter((statement) => statement.actions.length > 0);
}

function targetStatements(parts: Parts, target: Target, actions: readonly string[], reach: Reach): PolicyStatement[] {
  const on = (arn: string) => new PolicyStatement({ actions: [...actions], resources: [arn] });
  if (target in parts.buckets) return bucketStatements(parts.buckets[target as BucketId], actions, reach.folder);
  if (target in parts.queues) return [on(parts.queues[target as QueueId].queueArn)];
  if (target === 'topic' || target === 'mailTopic') return [on(parts[target].topicArn)];
  const { tableArn } = parts.table;
  const resources = (reach.indexes ?? []).map((name) => `${tableArn}/index/${name}`);
  return [
    on(tableArn),
    ...(resources.length > 0 ? [new PolicyStatement({ actions: ['dynamodb:Query'], resources })] : []),
  ];
}

/** Exactly these actions on these resources, and the use of the key that they take. CDK's own grants give more. */
export function statementsFor(parts: Parts, grants: Grants, reach: Reach = {}): PolicyStatement[] {
  const granted = entriesOf<Target, readonly string[]>(grants);
  const statements = granted.flatMap(([target, actions]) => targetStatements(parts, target, actions, reach));
  if (!parts.key) return statements;
  const allActions = granted.flatMap(([, actions]) => actions);
  return [...statements, keyStatement(parts.key, allActions, Stack.of(parts.table).region)];
}
