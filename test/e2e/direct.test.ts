import { CreateTopicCommand, PublishCommand, SubscribeCommand } from '@aws-sdk/client-sns';
import { CreateQueueCommand, GetQueueAttributesCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { expect, it } from 'vitest';
import { TableEmulator } from '../../cli/local/table-emulator.js';
import { gatewayOf } from '../../functions/gateway.js';
import { temporaryFolder } from '../support/cli.js';
import { useGateway } from '../support/gateway.js';

const site = useGateway({ embedded: true });
const folder = temporaryFolder();

it("the embedded gateway's direct calls agree with those over HTTP, whichever come first", async () => {
  const { clients, names, table: direct } = site.gateway;
  const { table: wired } = gatewayOf(clients, names);
  const itemOf = (sk) => ({
    pk: 'both',
    sk,
    Item: { Keys: [1, 'é'] },
    Responses: { a: [null, true] },
    none: undefined,
  });
  for (const [table, sk] of [
    [wired, 'a'],
    [direct, 'b'],
  ]) {
    expect([await table.putIf(itemOf(sk), 0), await table.putIf(itemOf(sk), 0)]).toEqual([true, false]);
  }
  const keys = ['a', 'b'].map((sk) => ({ pk: 'both', sk }));
  for (const table of [wired, direct]) {
    const expected = keys.map(({ sk }) => ({ ...itemOf(sk), revision: 1, version: 1 }));
    expect(await table.partition('both')).toEqual(expected);
    expect(await table.getMany(keys)).toEqual(expect.arrayContaining(expected));
  }
});

it('a conditional write of an object is the same direct as over HTTP', async () => {
  const { clients, names, results: direct } = site.gateway;
  const { results: wired } = gatewayOf(clients, names);
  const contentOf = (order) => ({ Body: Buffer.from(`"${order}"`), Metadata: { order } });
  const overtaken = { $metadata: { httpStatusCode: 412 } };
  for (const [key, bucket] of Object.entries({ direct, wired })) {
    expect(await bucket.head(key)).toBeUndefined();
    await bucket.replace(key, undefined, contentOf('1'));
    await expect(bucket.replace(key, undefined, contentOf('2'))).rejects.toMatchObject(overtaken);
    const first = await bucket.head(key);
    expect(first.Metadata).toEqual({ order: '1' });
    await bucket.replace(key, first, contentOf('3'));
    await expect(bucket.replace(key, first, contentOf('4'))).rejects.toMatchObject(overtaken);
    expect(await wired.readJson(key)).toBe('3');
  }
});

it('a message that is published direct reaches the subscribers whose filter it fits, with its subject and attributes', async () => {
  const { sns, sqs } = site.gateway.clients;
  const { TopicArn } = await sns.send(new CreateTopicCommand({ Name: 'direct' }));
  const { QueueUrl } = await sqs.send(new CreateQueueCommand({ QueueName: 'direct' }));
  const queue = await sqs.send(new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['QueueArn'] }));
  const Attributes = { FilterPolicy: '{"status":["rejected"]}' };
  await sns.send(new SubscribeCommand({ TopicArn, Protocol: 'sqs', Endpoint: queue.Attributes.QueueArn, Attributes }));
  for (const status of ['accepted', 'rejected']) {
    const MessageAttributes = {
      sender: { DataType: 'String', StringValue: 'a&b=é' },
      status: { DataType: 'String', StringValue: status },
    };
    await sns.send(new PublishCommand({ TopicArn, Subject: 'Verdict', Message: status, MessageAttributes }));
  }
  const { Messages } = await sqs.send(new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10 }));
  expect(Messages.map(({ Body }) => JSON.parse(Body))).toMatchObject([
    { Subject: 'Verdict', Message: 'rejected', MessageAttributes: { sender: { Value: 'a&b=é' } } },
  ]);
});

it("the table's thread gives up its folder when it closes, and then refuses calls", async () => {
  const call = async (emulator, operation, input) => {
    const headers = {
      'content-type': 'application/json',
      authorization: 'AWS4-HMAC-SHA256 Credential=test, Signature=none, SignedHeaders=host',
      date: 'today',
      'x-amz-target': `DynamoDB_20120810.${operation}`,
    };
    return JSON.parse((await emulator.send({ method: 'POST', url: '/', headers, body: JSON.stringify(input) })).body);
  };
  const first = new TableEmulator(folder);
  await call(first, 'CreateTable', {
    TableName: 'kept',
    BillingMode: 'PAY_PER_REQUEST',
    AttributeDefinitions: [{ AttributeName: 'pk', AttributeType: 'S' }],
    KeySchema: [{ AttributeName: 'pk', KeyType: 'HASH' }],
  });
  await Promise.all([first.close(), first.close()]);
  await expect(call(first, 'ListTables', {})).rejects.toThrow('The local table has been closed.');
  const second = new TableEmulator(folder);
  expect(await call(second, 'ListTables', {})).toEqual({ TableNames: ['kept'] });
  await second.close();
});
