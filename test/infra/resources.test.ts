import { describe, expect, it } from 'vitest';
import {
  BUCKETS,
  FUNCTIONS,
  INBOX_EVENTS,
  NAME_VARIABLES,
  PROFILE_VARIABLE,
  QUEUES,
  STACK_OUTPUTS,
  TABLE,
} from '../../functions/resources.js';
import * as cdk from '../../infra/index.js';
import { newStack, synth } from './synth.js';

const { all, at, named, functions, policyOf, Resources, Outputs, stack } = synth();

it('exports the construct alone', () => {
  expect(Object.keys(cdk)).toEqual(['FedfileGateway']);
});

it('gives the commands their outputs, and nothing that names a sender', () => {
  expect(Object.keys(Outputs).sort()).toEqual(Object.values(STACK_OUTPUTS).sort());
});

it('refuses a second gateway in one stack', () => {
  expect(() => new cdk.FedfileGateway(stack, 'Second')).toThrow('has a gateway already');
});

it('keeps the logical ids of what holds data, since a new id is a new, empty resource', () => {
  const kept = [...all('S3::Bucket'), ...all('DynamoDB::Table'), ...all('SQS::Queue')].map(({ id }) => id);
  expect(kept).toMatchInlineSnapshot(`
    [
      "GatewayBucketsAccessLogs51DEFD56",
      "GatewayBucketsInbox38AEE394",
      "GatewayBucketsResultsBE35FA05",
      "GatewayBucketsLedger4C7BCA1A",
      "GatewayTable3882D00B",
      "GatewayUploadsDeadQueueABDD7CB3",
      "GatewayDeliveriesDeadQueue8B200391",
      "GatewayMailDeadQueue8B6D2830",
      "GatewayUploadsQueue25498AAA",
      "GatewayDeliveriesQueue9267D958",
      "GatewayMailQueue9E19F759",
    ]
  `);
});

describe('buckets', () => {
  const rulesOf = (bucket) => Object.assign({}, ...bucket.LifecycleConfiguration.Rules.filter(({ Prefix }) => !Prefix));

  it("expire the ledger's digests, and nothing else by prefix", () => {
    const prefixed = all('S3::Bucket').flatMap((bucket) =>
      bucket.LifecycleConfiguration.Rules.filter(({ Prefix }) => Prefix),
    );
    expect(prefixed).toMatchObject([
      { Prefix: 'digests/', ExpirationInDays: 15 },
      { Prefix: 'digests/', ExpiredObjectDeleteMarker: true },
    ]);
  });

  it('are private, versioned, encrypted and kept', () => {
    expect(all('S3::Bucket')).toHaveLength(Object.keys(BUCKETS).length + 1);
    for (const bucket of all('S3::Bucket')) {
      expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
      expect(bucket).toMatchObject({
        DeletionPolicy: 'RetainExceptOnCreate',
        UpdateReplacePolicy: 'Retain',
        VersioningConfiguration: { Status: 'Enabled' },
        OwnershipControls: { Rules: [{ ObjectOwnership: 'BucketOwnerEnforced' }] },
        BucketEncryption: {
          ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { SSEAlgorithm: 'AES256' } }],
        },
      });
    }
  });

  it('abort unfinished uploads, and by default expire nothing', () => {
    for (const bucket of all('S3::Bucket')) {
      expect(Object.keys(rulesOf(bucket)).sort()).toEqual(['AbortIncompleteMultipartUpload', 'Id', 'Status']);
    }
  });

  it('expire after the retention, but never the ledger', () => {
    const retained = synth({ retentionDays: 400 });
    for (const [id, { expires }] of Object.entries(BUCKETS)) {
      const rules = rulesOf(retained.named(id));
      const days = expires ? 400 : undefined;
      expect([rules.ExpirationInDays, rules.NoncurrentVersionExpiration?.NoncurrentDays]).toEqual([days, days]);
    }
    expect(rulesOf(retained.named('ledger')).ExpirationInDays).toBeUndefined();
    expect(retained.named('table').TimeToLiveSpecification).toEqual(synth({}).named('table').TimeToLiveSpecification);
  });

  it.each([0, -1, 13, 30.5, Number.NaN])('refuse a retention of %d days', (retentionDays) => {
    expect(() => new cdk.FedfileGateway(newStack(), 'Gateway', { retentionDays })).toThrow('whole number, 14 or more');
  });
});

it('refuses requests without TLS, on every bucket, queue and topic', () => {
  for (const resource of ['S3::Bucket', 'SQS::Queue', 'SNS::Topic'].flatMap(all)) {
    expect(policyOf(resource).PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({ Effect: 'Deny', Condition: { Bool: { 'aws:SecureTransport': 'false' } } }),
    );
  }
});

describe("the inbox's events", () => {
  const [inbox, queue] = [named('inbox'), named(INBOX_EVENTS.queue)];

  it('go to the queue natively, and no other bucket has any', () => {
    expect(inbox.NotificationConfiguration).toEqual({
      QueueConfigurations: INBOX_EVENTS.events.map((Event) => ({ Event, Queue: queue.arn })),
    });
    expect(all('S3::Bucket').filter((bucket) => bucket.NotificationConfiguration)).toHaveLength(1);
    expect(Object.values(Resources).filter(({ Type }) => /Custom/.test(Type))).toEqual([]);
    expect(all('Lambda::Function')).toHaveLength(Object.keys(FUNCTIONS).length);
  });

  it('are admitted from the inbox alone, by a policy that exists before the inbox does', () => {
    const policy = policyOf(queue);
    expect(policy.PolicyDocument.Statement.filter(({ Effect }) => Effect === 'Allow')).toEqual([
      {
        Effect: 'Allow',
        Principal: { Service: 's3.amazonaws.com' },
        Action: 'sqs:SendMessage',
        Resource: queue.arn,
        Condition: {
          ArnEquals: { 'aws:SourceArn': `arn:<AWS::Partition>:s3:::${inbox.BucketName}` },
          StringEquals: { 'aws:SourceAccount': '<AWS::AccountId>' },
        },
      },
    ]);
    expect(inbox.DependsOn).toContain(policy.id);
  });
});

it.each(Object.entries(QUEUES))('makes the queue %s as described', (id, spec) => {
  const { deadLetter } = spec;
  expect(named(id)).toMatchObject({
    VisibilityTimeout: spec.visibilitySeconds,
    MessageRetentionPeriod: spec.retentionDays * 86_400,
    SqsManagedSseEnabled: true,
  });
  expect(named(id).RedrivePolicy).toEqual(
    deadLetter && { deadLetterTargetArn: named(deadLetter.queue).arn, maxReceiveCount: deadLetter.maxReceiveCount },
  );
  if (!deadLetter) return;
  // A message must live through all its attempts, and it keeps its age in the dead-letter queue.
  expect(spec.retentionDays * 86_400).toBeGreaterThan(deadLetter.maxReceiveCount * spec.visibilitySeconds);
  expect(QUEUES[deadLetter.queue].retentionDays).toBeGreaterThan(spec.retentionDays);
});

it('makes the table as described, recoverable and kept', () => {
  const keys = (spec) => [
    { AttributeName: spec.partitionKey, KeyType: 'HASH' },
    { AttributeName: spec.sortKey, KeyType: 'RANGE' },
  ];
  expect(named('table')).toMatchObject({
    KeySchema: keys(TABLE),
    GlobalSecondaryIndexes: TABLE.indexes.map((index) => ({
      IndexName: index.name,
      KeySchema: keys(index),
      Projection: { ProjectionType: 'ALL' },
    })),
    BillingMode: 'PAY_PER_REQUEST',
    PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
    DeletionProtectionEnabled: true,
    DeletionPolicy: 'RetainExceptOnCreate',
  });
});

describe.each(Object.entries(FUNCTIONS))('the %s function', (id, spec) => {
  const lambda = functions[id];

  it('has its memory, its time-out and the names of the resources', () => {
    expect(lambda).toMatchObject({ MemorySize: spec.memoryMiB, Timeout: spec.timeoutSeconds, Runtime: 'nodejs24.x' });
    const { Variables } = lambda.Environment;
    for (const [resource, variable] of Object.entries(NAME_VARIABLES)) {
      expect(Variables[variable]).toBe(named(resource).ref);
    }
    expect(Variables[PROFILE_VARIABLE]).toBeUndefined();
  });

  it('reports batch item failures, and ends before its message is seen again', () => {
    const sources = all('Lambda::EventSourceMapping').filter(({ FunctionName }) => FunctionName === lambda.ref);
    expect(sources.map((source) => source.EventSourceArn).sort()).toEqual(
      spec.consumes.map((q) => named(q).arn).sort(),
    );
    for (const source of sources) {
      expect(source).toMatchObject({
        BatchSize: spec.batchSize,
        FunctionResponseTypes: ['ReportBatchItemFailures'],
        ScalingConfig: { MaximumConcurrency: spec.maxConcurrency },
      });
      expect(at(source.EventSourceArn).VisibilityTimeout).toBeGreaterThan(lambda.Timeout);
    }
  });
});

it('keeps its logs, but not those of a first deployment that fails', () => {
  expect(all('Logs::LogGroup').map((logs) => [logs.DeletionPolicy, logs.UpdateReplacePolicy])).toEqual(
    Object.keys(FUNCTIONS).map(() => ['RetainExceptOnCreate', 'Retain']),
  );
});

it('gives the functions that convert all the disk that Lambda has', () => {
  expect(['validate', 'deliver', 'fail'].map((id) => functions[id].EphemeralStorage?.Size)).toEqual([
    10_240,
    10_240,
    undefined,
  ]);
});

describe('unlisted folders', () => {
  const denials = (profile) => {
    const site = synth({ profile });
    const { Statement } = site.policyOf(site.named('inbox')).PolicyDocument;
    return Statement.filter(({ Action }) => Action === 's3:PutObject');
  };
  const denial = { Sid: 'RefuseUnlistedFolders', Effect: 'Deny', Principal: { AWS: '*' }, Action: 's3:PutObject' };
  const { arn } = named('inbox');

  it('are open unless the profile refuses them', () => {
    expect(denials({ senders: { a: {} } })).toEqual([]);
    expect(denials({ senders: { a: {}, b: {} }, unlistedFolders: 'reject' })).toEqual([
      { ...denial, NotResource: [`${arn}/a/*`, `${arn}/b/*`] },
    ]);
  });

  it('are all there is once the last sender is dropped', () => {
    expect(denials({ unlistedFolders: 'reject' })).toEqual([{ ...denial, Resource: `${arn}/*` }]);
  });
});
