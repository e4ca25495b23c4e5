import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PutItemCommand } from '@aws-sdk/client-dynamodb';
import { unzipSync } from 'fflate';
import { startLocalStack } from '../../cli/local/stack.js';
import { loadSite } from '../../disk/profile-file.js';
import { TODAY } from './check.js';

export const STORED_FORMS = ['a local data folder', "a deployed gateway's items"];

export function storedItems(fixture) {
  return readFileSync(`${fixture}/items.jsonl`, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Starts a gateway in the empty folder `data`, on what a fixture holds. */
export async function startStored(fixture, form, data) {
  const isFolder = form === STORED_FORMS[0];
  // Without its table, the folder's list of uploads would have them all run again.
  const filter = ({ name }) => isFolder || !/^(dynamodb|s3\/uploads)\//.test(name);
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(`${fixture}/data.zip`), { filter }))) {
    mkdirSync(dirname(join(data, path)), { recursive: true });
    writeFileSync(join(data, path), bytes);
  }
  const site = await loadSite(`${fixture}/profile.json`);
  const stack = await startLocalStack({ port: 0, data, site, today: () => TODAY, onNotice: () => {} });
  const { clients, names } = stack.gateway;
  for (const Item of isFolder ? [] : storedItems(fixture)) {
    await clients.dynamo.send(new PutItemCommand({ TableName: names.table, Item }));
  }
  return stack;
}
