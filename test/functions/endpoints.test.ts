import { CloudFormationClient, DescribeStacksCommand } from '@aws-sdk/client-cloudformation';
import { GetItemCommand } from '@aws-sdk/client-dynamodb';
import { GetObjectCommand } from '@aws-sdk/client-s3';
import { PublishCommand } from '@aws-sdk/client-sns';
import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { afterEach, expect, it, vi } from 'vitest';
import { clientConfig, createClients } from '../../functions/gateway.js';

afterEach(() => vi.unstubAllEnvs());

/** Where each client would send a call. Each is stopped before it is signed or sent. */
function hostsOf(settings) {
  const { s3, dynamo, sqs, sns } = createClients(settings);
  const calls = [
    [s3, new GetObjectCommand({ Bucket: 'inbox', Key: 'a' })],
    [dynamo, new GetItemCommand({ TableName: 'table', Key: {} })],
    [sqs, new SendMessageCommand({ QueueUrl: 'http://127.0.0.1:9/0/queue', MessageBody: 'a' })],
    [sns, new PublishCommand({ Message: 'a' })],
    [new CloudFormationClient(clientConfig(settings, 'CLOUDFORMATION')), new DescribeStacksCommand({})],
  ];
  const stop = () => (args) => Promise.reject(new Error(args.request.hostname));
  return Promise.all(
    calls.map(([client, command]) => {
      client.middlewareStack.add(stop, { step: 'build', priority: 'low' });
      return client.send(command).catch(({ message }) => message);
    }),
  );
}

it("keeps to FIPS for AWS's own addresses", async () => {
  vi.stubEnv('AWS_USE_FIPS_ENDPOINT', 'true');
  vi.stubEnv('AWS_ENDPOINT_URL', undefined);
  const hosts = ['inbox.s3', 'dynamodb', 'sqs', 'sns', 'cloudformation'].map(
    (name) => `${name}-fips.us-east-1.amazonaws.com`,
  );
  expect(await hostsOf({})).toEqual(hosts);
  vi.stubEnv('AWS_ENDPOINT_URL_SQS', 'http://127.0.0.1:9');
  expect(await hostsOf({})).toEqual(hosts.with(2, '127.0.0.1'));
});

it.each(['AWS_USE_FIPS_ENDPOINT', 'AWS_USE_DUALSTACK_ENDPOINT'])(
  'uses a given address as it is under %s',
  async (name) => {
    vi.stubEnv(name, 'true');
    expect(await hostsOf({})).toEqual(Array(5).fill('127.0.0.1'));
    vi.stubEnv('AWS_ENDPOINT_URL', undefined);
    expect(await hostsOf({ endpoint: 'http://127.0.0.2:9' })).toEqual(Array(5).fill('127.0.0.2'));
  },
);
