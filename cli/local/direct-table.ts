import { marshall, unmarshall } from '@aws-sdk/util-dynamodb';
import { type Documents, MARSHALLING } from '../../functions/aws/table.js';
import type { TableEmulator } from './table-emulator.js';

const OPERATIONS: Readonly<Record<string, string>> = {
  GetCommand: 'GetItem',
  PutCommand: 'PutItem',
  UpdateCommand: 'UpdateItem',
  QueryCommand: 'Query',
  BatchGetCommand: 'BatchGetItem',
  BatchWriteCommand: 'BatchWriteItem',
};
const HOLDS_ITEMS = /^(Items?|Keys?|Attributes|ExclusiveStartKey|LastEvaluatedKey|ExpressionAttributeValues)$/;
const HEADERS = {
  'content-type': 'application/x-amz-json-1.0',
  authorization: 'AWS4-HMAC-SHA256 Credential=test, Signature=none, SignedHeaders=host',
  'x-amz-date': '20260101T000000Z',
};

/** A request or an answer with each item in it converted. `Responses` holds lists of items under tables' names. */
function withItems(value: unknown, convert: (item: never) => unknown, name = '', parent = ''): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((one) => withItems(one, convert, name, parent));
  if (parent === 'Responses' || HOLDS_ITEMS.test(name)) return convert(value as never);
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withItems(one, convert, key, name)]));
}

/** Hands the table's calls to the emulator in this process. Signing them and sending them cost more than their work. */
export function directDocuments(emulator: TableEmulator, otherwise: Documents): Documents {
  const send = async (command: { input: object }): Promise<unknown> => {
    const operation = OPERATIONS[command.constructor.name];
    if (!operation) return otherwise.send(command as never);
    const input = withItems(command.input, (item) => marshall(item, MARSHALLING));
    const headers = { ...HEADERS, 'x-amz-target': `DynamoDB_20120810.${operation}` };
    const { status, body } = await emulator.send({ method: 'POST', url: '/', headers, body: JSON.stringify(input) });
    const answer = JSON.parse(body || '{}');
    if (status === 200) return withItems(answer, unmarshall);
    const name = String(answer.__type).split('#').at(-1);
    throw Object.assign(new Error(answer.message ?? name), { name, $metadata: { httpStatusCode: status } });
  };
  return { send } as Documents;
}
