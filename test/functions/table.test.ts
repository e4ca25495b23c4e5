import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import {
  BatchGetCommand,
  BatchWriteCommand,
  DynamoDBDocumentClient,
  GetCommand,
  QueryCommand,
} from '@aws-sdk/lib-dynamodb';
import { mockClient } from 'aws-sdk-client-mock';
import { beforeEach, expect, it } from 'vitest';
import { documentsOf, Table } from '../../functions/aws/table.js';

/** What DynamoDB does under load, and the emulators never do. */

const dynamo = mockClient(DynamoDBDocumentClient);
const table = new Table(documentsOf(new DynamoDBClient({})), 't');
const keys = Array.from({ length: 130 }, (_, at) => ({ pk: `p${at}`, sk: 's' }));
beforeEach(() => void dynamo.reset());

it('writes again what a batch left unprocessed, 25 at most at a time', async () => {
  const written = [];
  dynamo.on(BatchWriteCommand).callsFake(({ RequestItems: { t } }) => {
    expect(t.length).toBeLessThanOrEqual(25);
    written.push(...t.slice(0, 20).map(({ PutRequest }) => PutRequest.Item));
    return { UnprocessedItems: t.length > 20 ? { t: t.slice(20) } : {} };
  });
  await table.putMany(keys);
  expect(new Set(written)).toEqual(new Set(keys.map((key) => ({ ...key, version: 1 }))));
});

it('reads again, consistently, what a batch left unprocessed', async () => {
  dynamo.on(BatchGetCommand).callsFake(({ RequestItems: { t } }) => {
    expect([t.Keys.length <= 100, t.ConsistentRead]).toEqual([true, true]);
    return {
      Responses: { t: t.Keys.slice(0, 60) },
      UnprocessedKeys: t.Keys.length > 60 ? { t: { Keys: t.Keys.slice(60) } } : {},
    };
  });
  expect(new Set(await table.getMany(keys))).toEqual(new Set(keys));
});

it('reads on past an empty page', async () => {
  dynamo
    .on(QueryCommand)
    .resolvesOnce({ Items: [keys[0]], LastEvaluatedKey: keys[0] })
    .resolvesOnce({ Items: [], LastEvaluatedKey: keys[1] })
    .resolvesOnce({ Items: [keys[2]] });
  expect(await table.partition('p')).toEqual([keys[0], keys[2]]);
  expect(dynamo.commandCalls(QueryCommand)[2].args[0].input).toMatchObject({
    ExclusiveStartKey: keys[1],
    ConsistentRead: true,
  });
});

it('refuses an item from a newer release', async () => {
  dynamo.on(GetCommand).resolves({ Item: { version: 2 } });
  await expect(table.get(keys[0])).rejects.toThrow('written by a newer fedfile');
});
