import type { Agent } from 'node:https';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import { Bucket } from './aws/bucket.js';
import { documentsOf, Table } from './aws/table.js';
import type { BucketId, Names } from './resources.js';

/** Whatever is left out comes from the usual AWS settings. */
export interface AwsSettings {
  readonly endpoint?: string;
  readonly region?: string;
  readonly credentials?: S3ClientConfig['credentials'];
  readonly maxAttempts?: number;
  readonly httpsAgent?: Agent;
}

export interface Clients {
  readonly s3: S3Client;
  readonly dynamo: DynamoDBClient;
  readonly sqs: SQSClient;
  readonly sns: SNSClient;
}

/** One gateway's resources, ready to be called. */
export interface Gateway extends Readonly<Record<BucketId, Bucket>> {
  readonly clients: Clients;
  readonly names: Names;
  readonly table: Table;
  /** Every upload is handled in this process, as in the embedded gateway. */
  readonly isSoleProcess?: boolean;
}

/** The SDK would otherwise wait forever on a dead connection. */
export const REQUEST_TIMEOUTS = { connectionTimeout: 20_000, socketTimeout: 120_000 } as const;

/** As it is spelt in `AWS_ENDPOINT_URL_<SERVICE>`. */
type Service = 'S3' | 'DYNAMODB' | 'SQS' | 'SNS' | 'CLOUDFORMATION';

function hasOwnEndpoint({ endpoint }: AwsSettings, service: Service): boolean {
  const { env } = process;
  const isConfigured = env.AWS_ENDPOINT_URL || env[`AWS_ENDPOINT_URL_${service}`];
  return Boolean(endpoint || (isConfigured && env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS !== 'true'));
}

/** FIPS and dual-stack choose among AWS's own addresses, and the SDK refuses them beside an address that is given. */
export function clientConfig(settings: AwsSettings, service: Service) {
  const { httpsAgent, ...rest } = settings;
  return {
    ...rest,
    ...(hasOwnEndpoint(settings, service) && { useFipsEndpoint: false, useDualstackEndpoint: false }),
    requestHandler: { ...REQUEST_TIMEOUTS, httpsAgent },
  };
}

export function createClients(settings: AwsSettings): Clients {
  return {
    s3: new S3Client({
      ...clientConfig(settings, 'S3'),
      forcePathStyle: hasOwnEndpoint(settings, 'S3'),
      // Every body that we send is covered by its signature's SHA-256; a second sum only costs time.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    }),
    dynamo: new DynamoDBClient(clientConfig(settings, 'DYNAMODB')),
    sqs: new SQSClient({ ...clientConfig(settings, 'SQS'), useQueueUrlAsEndpoint: false }),
    sns: new SNSClient(clientConfig(settings, 'SNS')),
  };
}

export function closeClients(clients: Clients): void {
  for (const client of Object.values(clients)) client.destroy();
}

export function gatewayOf(clients: Clients, names: Names): Gateway {
  return {
    clients,
    names,
    table: new Table(documentsOf(clients.dynamo), names.table),
    inbox: new Bucket(clients.s3, names.inbox),
    results: new Bucket(clients.s3, names.results),
    ledger: new Bucket(clients.s3, names.ledger),
  };
}
