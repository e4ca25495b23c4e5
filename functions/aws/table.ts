import type { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import {
  BatchGetCommand,
  BatchWriteCommand,
  type BatchWriteCommandInput,
  DynamoDBDocumentClient,
  GetCommand,
  PutCommand,
  QueryCommand,
  type QueryCommandInput,
  UpdateCommand,
} from '@aws-sdk/lib-dynamodb';
import { backOff, inGroupsOf, mapConcurrently } from '../concurrency.js';
import type { IndexName } from '../resources.js';
import { readable, STORED_VERSION, stamped } from '../stored.js';
import { errorName } from './errors.js';

export interface Key {
  readonly pk: string;
  readonly sk: string;
}

/** One list of items: a partition of an index. */
export interface IndexList {
  readonly index: IndexName;
  readonly partition: string;
}

/** The attributes that put an item at `position` in each of the lists. */
export function indexKeys(lists: readonly IndexList[], position: string): Record<string, string> {
  return Object.fromEntries(
    lists.flatMap(({ index, partition }) => [
      [`${index}pk`, partition],
      [`${index}sk`, position],
    ]),
  );
}

export interface IndexQuery extends IndexList {
  /** Bounds on the index's sort key, both included. */
  readonly between: readonly [string, string];
  /** Attributes that an item must have, with their values. */
  readonly having?: Readonly<Record<string, string>>;
  /** An attribute that an item must have, with any value. */
  readonly holding?: string;
  readonly limit: number;
  /** The last item of the page before. */
  readonly after?: Readonly<Record<string, string>>;
}

type Writes = NonNullable<BatchWriteCommandInput['RequestItems']>[string];

const KEYS_PER_READ = 100;
const ITEMS_PER_WRITE = 25;

const opened = <Item>(item: object): Item => readable<Item>(item, 'An item of the table');

export type Documents = Pick<DynamoDBDocumentClient, 'send'>;
export const MARSHALLING = Object.freeze({ removeUndefinedValues: true });

export function documentsOf(client: DynamoDBClient): Documents {
  // The SDK changes the options that it is given.
  return DynamoDBDocumentClient.from(client, { marshallOptions: { ...MARSHALLING } });
}

/** The table, through single-item conditional writes alone. Every read is consistent, except that of an index. */
export class Table {
  constructor(
    private readonly client: Documents,
    readonly name: string,
  ) {}

  async get<Item>({ pk, sk }: Key): Promise<Item | undefined> {
    const { Item } = await this.client.send(
      new GetCommand({ TableName: this.name, Key: { pk, sk }, ConsistentRead: true }),
    );
    return Item && opened(Item);
  }

  /** The items that exist, in no order. No key may be given twice. */
  async getMany<Item>(keys: readonly Key[]): Promise<Item[]> {
    const items: Item[] = [];
    await mapConcurrently(inGroupsOf(KEYS_PER_READ, keys), async (group) => {
      let Keys: Record<string, unknown>[] = group.map(({ pk, sk }) => ({ pk, sk }));
      for (let round = 0; Keys.length > 0; round++) {
        if (round > 0) await backOff(round);
        const { Responses, UnprocessedKeys } = await this.client.send(
          new BatchGetCommand({ RequestItems: { [this.name]: { Keys, ConsistentRead: true } } }),
        );
        items.push(...(Responses?.[this.name] ?? []).map(opened<Item>));
        Keys = UnprocessedKeys?.[this.name]?.Keys ?? [];
      }
    });
    return items;
  }

  /** A partition in the order of the sort key: all of it, or what is within the bounds, both included. */
  partition<Item>(pk: string, between?: readonly [string, string]): Promise<Item[]> {
    const values = { ':pk': pk, ...(between && { ':from': between[0], ':to': between[1] }) };
    const KeyConditionExpression = `pk = :pk${between ? ' AND sk BETWEEN :from AND :to' : ''}`;
    return this.query({ KeyConditionExpression, ExpressionAttributeValues: values, ConsistentRead: true });
  }

  /** Last first. An index may lag a moment behind the table, so nothing is ever decided by it. */
  page<Item>({ index, partition, between, having = {}, holding, limit, after }: IndexQuery): Promise<Item[]> {
    const wanted = Object.keys(having);
    const named = holding ? [...wanted, holding] : wanted;
    const filters = named.map((name) => (name === holding ? `attribute_exists(#${name})` : `#${name} = :${name}`));
    return this.query(
      {
        IndexName: index,
        KeyConditionExpression: `${index}pk = :pk AND ${index}sk BETWEEN :from AND :to`,
        ExpressionAttributeValues: {
          ':pk': partition,
          ':from': between[0],
          ':to': between[1],
          ...Object.fromEntries(wanted.map((name) => [`:${name}`, having[name]])),
        },
        ...(named.length > 0 && {
          FilterExpression: filters.join(' AND '),
          ExpressionAttributeNames: Object.fromEntries(named.map((name) => [`#${name}`, name])),
        }),
        ScanIndexForward: false,
        Limit: named.length > 0 || limit === Infinity ? undefined : limit,
        ExclusiveStartKey: after,
      },
      limit,
    );
  }

  /**
   * Writes the item if it is still at the revision that was read, or still absent for 0. False says that someone wrote
   * first, who may be ourselves: the SDK repeats a call whose answer was lost.
   */
  async putIf<Item extends Key>(item: Item, revision: number): Promise<boolean> {
    const condition =
      revision === 0
        ? { ConditionExpression: 'attribute_not_exists(pk)' }
        : { ConditionExpression: 'revision = :read', ExpressionAttributeValues: { ':read': revision } };
    try {
      const Item = stamped({ ...item, revision: revision + 1 });
      await this.client.send(new PutCommand({ TableName: this.name, Item, ...condition }));
      return true;
    } catch (error) {
      if (errorName(error) === 'ConditionalCheckFailedException') return false;
      throw error;
    }
  }

  /** No key may be given twice. */
  putMany<Item extends Key>(items: readonly Item[]): Promise<void> {
    return this.write(items.map((item) => ({ PutRequest: { Item: stamped(item) } })));
  }

  deleteMany(keys: readonly Key[]): Promise<void> {
    return this.write(keys.map(({ pk, sk }) => ({ DeleteRequest: { Key: { pk, sk } } })));
  }

  /** Counts from 1. A number is never given twice, but a repeated call skips one. */
  async nextNumber(key: Key): Promise<number> {
    const { Attributes = {} } = await this.client.send(
      new UpdateCommand({
        TableName: this.name,
        Key: key,
        UpdateExpression: 'ADD given :one SET version = if_not_exists(version, :version)',
        ExpressionAttributeValues: { ':one': 1, ':version': STORED_VERSION },
        ReturnValues: 'ALL_NEW',
      }),
    );
    return opened<{ given: number }>(Attributes).given;
  }

  private async query<Item>(input: Omit<QueryCommandInput, 'TableName'>, limit = Infinity): Promise<Item[]> {
    const items: Item[] = [];
    let { ExclusiveStartKey } = input;
    do {
      const page = await this.client.send(new QueryCommand({ ...input, TableName: this.name, ExclusiveStartKey }));
      for (const item of page.Items ?? []) items.push(opened(item));
      ExclusiveStartKey = page.LastEvaluatedKey;
    } while (ExclusiveStartKey && items.length < limit);
    return items.slice(0, limit);
  }

  private async write(writes: Writes): Promise<void> {
    await mapConcurrently(inGroupsOf(ITEMS_PER_WRITE, writes), async (group) => {
      for (let left = group, round = 0; left.length > 0; round++) {
        if (round > 0) await backOff(round);
        const { UnprocessedItems } = await this.client.send(
          new BatchWriteCommand({ RequestItems: { [this.name]: left } }),
        );
        left = UnprocessedItems?.[this.name] ?? [];
      }
    });
  }
}
