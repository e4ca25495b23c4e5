import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { SNSClient } from '@aws-sdk/client-sns';
import { SQSClient } from '@aws-sdk/client-sqs';
import { Bucket } from './aws/bucket.js';
import { documentsOf, Table } from './aws/table.js';
import type { BucketId, Names } from './resources.js';

/** Whatever is left out comes from the usual AWS settings. */
export interface AwsSettings {
  readonly endpoint?: string;
  readonly region?: string;
  readonly credentials?: { readonly accessKeyId: string; readonly secretAccessKey: string };
  readonly maxAttempts?: number;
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

export function createClients(settings: AwsSettings): Clients {
  const common = { ...settings, requestHandler: REQUEST_TIMEOUTS };
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  return {
    s3: new S3Client({
      ...common,
      forcePathStyle: Boolean(settings.endpoint || AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL),
      // Every body that we send is covered by its signature's SHA-256; a second sum only costs time.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
    }),
    dynamo: new DynamoDBClient(common),
    sqs: new SQSClient({ ...common, useQueueUrlAsEndpoint: false }),
    sns: new SNSClient(common),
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
