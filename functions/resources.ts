/**
 * The one description of the gateway's resources, from which both the CDK construct and the local stack are made.
 * A `localName` is a resource's name in the local stack. A deployed one may have any name: the functions learn it
 * from their environment, and the commands from the stack's outputs.
 */

import { REPEAT_DAYS } from '../core/claims/index.js';

export const BUCKETS = {
  /** Uploads. It must be versioned, since a submission is one version of one key. */
  inbox: { localName: 'fedfile-inbox', expires: true },
  /** Reports and conversions. */
  results: { localName: 'fedfile-results', expires: true },
  /** What is too large for the table, such as payment histories. To lose it is to pay twice, so only its digests expire. */
  ledger: { localName: 'fedfile-ledger', expires: false },
} as const;
export type BucketId = keyof typeof BUCKETS;

/** Where the ledger bucket has the digests of payments. */
export const DIGESTS = { prefix: 'digests/' } as const;

/** How long digests are kept: the days that are compared, the week that an upload may wait in a queue, and two to spare. */
export function digestDays(comparedDays: number = REPEAT_DAYS): number {
  return comparedDays + QUEUES.uploads.retentionDays + 2;
}

/** Set as the inbox's own notification configuration. */
export const INBOX_EVENTS = { queue: 'uploads', events: ['s3:ObjectCreated:*'] } as const;

export type QueueId = 'uploads' | 'deliveries' | 'mail' | 'uploadsDead' | 'deliveriesDead' | 'mailDead';

export interface QueueSpec {
  readonly localName: string;
  /** Above its function's time-out. A function that catches a fault shortens it, so only a crash waits this long. */
  readonly visibilitySeconds: number;
  readonly retentionDays: number;
  /** It hands out one group's messages in order, and none while an earlier one is in hand. */
  readonly fifo?: true;
  readonly deadLetter?: { readonly queue: QueueId; readonly maxReceiveCount: number };
}

/** Each dead-letter queue comes before the queue that feeds it. */
export const QUEUES: Readonly<Record<QueueId, QueueSpec>> = {
  uploadsDead: { localName: 'fedfile-uploads-dead', visibilitySeconds: 360, retentionDays: 14 },
  deliveriesDead: { localName: 'fedfile-deliveries-dead', visibilitySeconds: 360, retentionDays: 14 },
  mailDead: { localName: 'fedfile-mail-dead.fifo', visibilitySeconds: 360, retentionDays: 14, fifo: true },
  uploads: {
    localName: 'fedfile-uploads',
    visibilitySeconds: 960,
    retentionDays: 7,
    deadLetter: { queue: 'uploadsDead', maxReceiveCount: 5 },
  },
  deliveries: {
    localName: 'fedfile-deliveries',
    visibilitySeconds: 960,
    retentionDays: 7,
    deadLetter: { queue: 'deliveriesDead', maxReceiveCount: 5 },
  },
  mail: {
    localName: 'fedfile-mail.fifo',
    visibilitySeconds: 360,
    retentionDays: 7,
    fifo: true,
    deadLetter: { queue: 'mailDead', maxReceiveCount: 5 },
  },
};

/** Billed on demand. Every key is a string, and every index is global and projects all attributes. */
export const TABLE = {
  localName: 'fedfile',
  partitionKey: 'pk',
  sortKey: 'sk',
  /** The attribute for DynamoDB's time to live, which only the listings of digests have. */
  expiry: 'expiresAt',
  /** General: each kind of item starts its index keys with a word of its own. */
  indexes: [
    { name: 'gsi1', partitionKey: 'gsi1pk', sortKey: 'gsi1sk' },
    { name: 'gsi2', partitionKey: 'gsi2pk', sortKey: 'gsi2sk' },
    { name: 'gsi3', partitionKey: 'gsi3pk', sortKey: 'gsi3sk' },
  ],
} as const;
export type IndexName = (typeof TABLE.indexes)[number]['name'];

export const TOPIC = {
  localName: 'fedfile-notices',
  /** The string attributes of every notice, for subscriptions to filter on. */
  attributes: ['status', 'sender', 'format', 'event'],
} as const;

/** What people are sent. Its one attribute is `sender`. */
export const MAIL_TOPIC = { localName: 'fedfile-mail' } as const;

/** Counts, written as embedded metrics with the single dimension `service`. */
export const METRICS = {
  namespace: 'fedfile',
  /** `Failed` is the one to raise an alarm on: the dead-letter queues are emptied as they fill. */
  names: ['Accepted', 'Partial', 'Rejected', 'Failed', 'Retried'],
} as const;
export type MetricName = (typeof METRICS.names)[number];

/** Where one gateway's resources are: the names of buckets and table, the URLs of queues, the ARNs of topics. */
export type AllNames = Readonly<Record<ResourceId, string>>;
export type ResourceId = BucketId | 'table' | 'uploads' | 'deliveries' | 'topic' | MailId;

/** The commands may meet a gateway of the first release, which has neither. */
const MAIL_IDS = ['mail', 'mailTopic'] as const;
type MailId = (typeof MAIL_IDS)[number];
export type Names = Omit<AllNames, MailId> & Partial<AllNames>;

/** Every function gets all of these variables. */
export const NAME_VARIABLES: AllNames = {
  inbox: 'FEDFILE_INBOX_BUCKET',
  results: 'FEDFILE_RESULTS_BUCKET',
  ledger: 'FEDFILE_LEDGER_BUCKET',
  table: 'FEDFILE_TABLE',
  uploads: 'FEDFILE_UPLOADS_QUEUE_URL',
  deliveries: 'FEDFILE_DELIVERIES_QUEUE_URL',
  topic: 'FEDFILE_TOPIC_ARN',
  mail: 'FEDFILE_MAIL_QUEUE_URL',
  mailTopic: 'FEDFILE_MAIL_TOPIC_ARN',
};

/**
 * Names the profile's JSON file, from the root of the function's bundle, such as `site/profile.json`. Its tables lie
 * in the bundle too, at the paths that it gives from its own folder. Unset, there is no profile.
 */
export const PROFILE_VARIABLE = 'FEDFILE_PROFILE';

/** The value of the metrics' `service` dimension, such as the stack's name. Unset, it is `fedfile`. */
export const SERVICE_VARIABLE = 'POWERTOOLS_SERVICE_NAME';

/**
 * How the commands find a gateway. Without `--stack`, they use the local names on an endpoint where those exist.
 * Otherwise they read these outputs of the CloudFormation stack, which takes `cloudformation:DescribeStacks`.
 */
export const STACK_OUTPUTS: AllNames = {
  inbox: 'InboxBucket',
  results: 'ResultsBucket',
  ledger: 'LedgerBucket',
  table: 'TableName',
  uploads: 'UploadsQueueUrl',
  deliveries: 'DeliveriesQueueUrl',
  topic: 'TopicArn',
  mail: 'MailQueueUrl',
  mailTopic: 'MailTopicArn',
};
export const DEFAULT_STACK = 'fedfile';
export const LOCAL_PORT = 4566;

/** IAM actions by resource. `s3:ListBucket` is on the bucket, other S3 actions on its objects. */
export type Actions = Readonly<Partial<Record<ResourceId, readonly string[]>>>;

export interface FunctionSpec {
  /** From the project's root. It exports `handler`. */
  readonly entry: string;
  /** Each is an event source that reports batch item failures. */
  readonly consumes: readonly QueueId[];
  readonly batchSize: number;
  /** Set on each event source, so that a burst waits in the queue and is never throttled into the dead letters. */
  readonly maxConcurrency: number;
  readonly memoryMiB: number;
  /** The room in its temporary folder, where Lambda's 512 MiB is too little. */
  readonly diskMiB?: number;
  readonly timeoutSeconds: number;
  readonly readsProfile: boolean;
  /** The one index that it may query. */
  readonly index?: IndexName;
  /** It queues work for itself, which Lambda would otherwise stop as a loop after some sixteen steps. */
  readonly queuesForItself?: boolean;
  /** All else that its code calls. Its event sources, its logs and a KMS key need their own. */
  readonly actions: Actions;
}

// Without s3:ListBucket, S3 answers 403 for a missing object, which could not be told from a fault of ours.
const READ_UPLOAD = ['s3:GetObject', 's3:GetObjectVersion', 's3:ListBucket'];
// s3:PutObject covers starting, filling and completing a multipart upload.
const WRITE_STREAM = ['s3:PutObject', 's3:AbortMultipartUpload'];
const KEEP_STATUS = ['dynamodb:GetItem', 'dynamodb:PutItem', 'dynamodb:Query'];

const ANNOUNCE: Actions = { topic: ['sns:Publish'], mail: ['sqs:SendMessage'] };

/** The most of `deliver`'s disk that its compressed copy of an upload takes. The rest is for sorting. */
export const SPOOL_MIB = 4096;

export type FunctionId = 'validate' | 'deliver' | 'fail' | 'mail';

/** 1,769 MiB is where Lambda gives a whole processor; the functions need far less memory than that. */
export const FUNCTIONS: Readonly<Record<FunctionId, FunctionSpec>> = {
  validate: {
    entry: 'functions/handlers/validate.ts',
    consumes: ['uploads'],
    // One file has all of an invocation's time.
    batchSize: 1,
    maxConcurrency: 50,
    memoryMiB: 1769,
    // It makes each payment file of a sheet once for a trial, which takes as much sorting as the real one.
    diskMiB: 10_240,
    timeoutSeconds: 900,
    readsProfile: true,
    index: 'gsi1',
    queuesForItself: true,
    actions: {
      inbox: READ_UPLOAD,
      results: WRITE_STREAM,
      ledger: ['s3:GetObject', 's3:ListBucket', ...WRITE_STREAM],
      table: [...KEEP_STATUS, 'dynamodb:UpdateItem', 'dynamodb:BatchGetItem', 'dynamodb:BatchWriteItem'],
      uploads: ['sqs:ChangeMessageVisibility', 'sqs:SendMessage'],
      deliveries: ['sqs:SendMessage'],
      ...ANNOUNCE,
    },
  },
  deliver: {
    entry: 'functions/handlers/deliver.ts',
    consumes: ['deliveries'],
    batchSize: 1,
    maxConcurrency: 50,
    memoryMiB: 1769,
    diskMiB: 10_240,
    timeoutSeconds: 900,
    readsProfile: true,
    queuesForItself: true,
    actions: {
      inbox: READ_UPLOAD,
      results: ['s3:GetObject', 's3:ListBucket', ...WRITE_STREAM],
      // Digests expire, and a remainder must tell that from a fault.
      ledger: ['s3:GetObject', 's3:ListBucket'],
      table: [...KEEP_STATUS, 'dynamodb:BatchGetItem'],
      deliveries: ['sqs:ChangeMessageVisibility', 'sqs:SendMessage'],
      ...ANNOUNCE,
    },
  },
  fail: {
    entry: 'functions/handlers/fail.ts',
    consumes: ['uploadsDead', 'deliveriesDead'],
    batchSize: 10,
    maxConcurrency: 2,
    memoryMiB: 256,
    timeoutSeconds: 60,
    // A profile that cannot be read must not stop the report of that very fault.
    readsProfile: false,
    actions: { table: KEEP_STATUS, uploads: ['sqs:SendMessage'], ...ANNOUNCE },
  },
  mail: {
    entry: 'functions/handlers/mail.ts',
    consumes: ['mail'],
    // A message that fails then uses up no other's tries.
    batchSize: 1,
    // The least that Lambda takes. The queue's one group keeps it to one.
    maxConcurrency: 2,
    memoryMiB: 256,
    timeoutSeconds: 300,
    readsProfile: false,
    // It may read no bucket, so it cannot quote a payee.
    actions: {
      table: [...KEEP_STATUS, 'dynamodb:BatchGetItem'],
      mail: ['sqs:ChangeMessageVisibility'],
      mailTopic: ['sns:Publish'],
    },
  },
};

/** What `fedfile submit` needs, on `<sender>/*` alone. With these, `--wait` learns the verdict from the results. */
export const SENDER_ACTIONS: Actions = {
  inbox: WRITE_STREAM,
  results: ['s3:GetObject', 's3:ListBucket'],
};

const READ_AND_WRITE = ['s3:GetObject', 's3:ListBucket', ...WRITE_STREAM];

/** What the commands and the console call. Nothing here deletes an object. */
export const OPERATOR_ACTIONS: Actions = {
  inbox: [...READ_AND_WRITE, 's3:GetObjectVersion'],
  results: READ_AND_WRITE,
  ledger: READ_AND_WRITE,
  table: [
    'dynamodb:GetItem',
    'dynamodb:BatchGetItem',
    'dynamodb:Query',
    'dynamodb:PutItem',
    'dynamodb:UpdateItem',
    'dynamodb:BatchWriteItem',
  ],
  uploads: ['sqs:SendMessage'],
  deliveries: ['sqs:SendMessage'],
  ...ANNOUNCE,
};

/** Looks up every name in an environment or a stack's outputs. */
export function namesFrom(
  keys: AllNames,
  values: Readonly<Record<string, string | undefined>>,
  missing: (key: string) => Error,
): Names {
  const found = Object.entries(keys).map(([id, key]) => {
    if (!values[key] && !MAIL_IDS.some((optional) => optional === id)) throw missing(key);
    return [id, values[key]];
  });
  return Object.fromEntries(found) as Names;
}
