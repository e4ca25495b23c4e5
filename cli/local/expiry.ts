import { paginateScan } from '@aws-sdk/client-dynamodb';
import { DeleteObjectCommand } from '@aws-sdk/client-s3';
import type { Profile } from '../../core/engine/index.js';
import type { Gateway } from '../../functions/gateway.js';
import { DIGESTS, digestDays, TABLE } from '../../functions/resources.js';

const HOUR_MS = 3_600_000;

/** Does what the table's time to live and the ledger bucket's lifecycle rule do on AWS. The emulators have neither. */
export async function expire({ clients, table, ledger }: Gateway, { repeatedPayments }: Profile): Promise<void> {
  const expired = {
    TableName: table.name,
    FilterExpression: `${TABLE.expiry} < :now`,
    ExpressionAttributeValues: { ':now': { N: String(Math.floor(Date.now() / 1000)) } },
  };
  for await (const { Items = [] } of paginateScan({ client: clients.dynamo }, expired)) {
    await table.deleteMany(Items.map(({ pk, sk }) => ({ pk: pk?.S ?? '', sk: sk?.S ?? '' })));
  }
  const before = Date.now() - digestDays(repeatedPayments?.days) * 24 * HOUR_MS;
  for (const { key, writtenAt } of await ledger.list(DIGESTS.prefix)) {
    if (writtenAt < before) await clients.s3.send(new DeleteObjectCommand({ Bucket: ledger.name, Key: key }));
  }
}

/** Now, and then each hour. Returns a function that stops it. */
export async function keepExpiring(gateway: Gateway, profile: Profile): Promise<() => void> {
  await expire(gateway, profile);
  // What one round fails to remove, the next does.
  const timer = setInterval(() => expire(gateway, profile).catch(() => {}), HOUR_MS).unref();
  return () => clearInterval(timer);
}
