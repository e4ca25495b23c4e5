import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { FedfileError } from '../../core/values/index.js';
import { scratchFolder } from '../../disk/scratch.js';
import { Bucket } from '../../functions/aws/bucket.js';
import { documentsOf, Table } from '../../functions/aws/table.js';
import { isLoopback } from '../../functions/client/connect.js';
import type { AwsSettings, Gateway } from '../../functions/gateway.js';
import { claimFolder } from './data-folder.js';
import { directObjects } from './direct-objects.js';
import { directQueues } from './direct-queues.js';
import { directDocuments } from './direct-table.js';
import { directTopics } from './direct-topics.js';
import { REGION, startFauxqs } from './fauxqs.js';
import { ObjectFiles, type Version } from './object-files.js';
import { TableEmulator } from './table-emulator.js';

export interface Emulators {
  readonly settings: AwsSettings & { readonly endpoint: string };
  /** What was uploaded before this start. */
  readonly earlierUploads: readonly Version[];
  /** The same gateway, with its commonest calls made inside this process. */
  direct(gateway: Gateway): Gateway;
  stop(): Promise<void>;
}

/** The emulators ask for no credentials, so no web page may reach them, even through a name that points here. */
function isFromThisMachine({ headers }: IncomingMessage): boolean {
  const host = `http://${headers.host}`;
  const isFromPage = headers.origin !== undefined || !['none', undefined].includes(headers['sec-fetch-site']);
  return !isFromPage && URL.canParse(host) && isLoopback(new URL(host).hostname);
}

function listenError(error: unknown, port: number): unknown {
  const { code } = error as NodeJS.ErrnoException;
  const cause = code === 'EADDRINUSE' ? 'is in use' : code === 'EACCES' ? 'is not open to this user' : undefined;
  return cause ? new FedfileError(`Port ${port} ${cause}. Choose another with --port.`) : error;
}

/**
 * S3, SQS, SNS and DynamoDB on one loopback port. Without a `data` folder, nothing outlasts the process.
 * One bucket keeps its versions: `inbox`, or by default the one with the inbox's local name.
 */
export async function startEmulators(port: number, data?: string, inbox?: string): Promise<Emulators> {
  const folder = data ?? scratchFolder();
  const release = claimFolder(folder);
  const files = new ObjectFiles(join(folder, 's3'), inbox);
  const earlierUploads = [...files.versions.values()];
  const fauxqs = await startFauxqs(files);
  const dynamo = new TableEmulator(data && join(data, 'dynamodb'));
  const server = createServer((request, response) => {
    if (!isFromThisMachine(request))
      response.writeHead(403).end('Only programs on this machine may call the gateway.\n');
    else if (!String(request.headers['x-amz-target']).startsWith('DynamoDB_')) fauxqs.handle(request, response);
    else dynamo.serve(request, response);
  });
  // A connection that the server drops just as it is used again would fail a call for nothing.
  server.keepAliveTimeout = 0;
  server.requestTimeout = 0;
  const stop = async (): Promise<void> => {
    await fauxqs.close();
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
    await dynamo.close();
    release();
  };
  try {
    server.listen(port, '127.0.0.1');
    await once(server, 'listening');
  } catch (error) {
    await stop();
    throw listenError(error, port);
  }
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };
  const direct = (gateway: Gateway): Gateway => {
    const { clients, names } = gateway;
    const s3 = directObjects(fauxqs.objects, files, clients.s3);
    return {
      ...gateway,
      isSoleProcess: true,
      clients: {
        ...clients,
        sqs: directQueues(fauxqs.queues, clients.sqs),
        sns: directTopics(fauxqs.publish, clients.sns),
      },
      table: new Table(directDocuments(dynamo, documentsOf(clients.dynamo)), names.table),
      inbox: new Bucket(s3, names.inbox),
      results: new Bucket(s3, names.results),
      ledger: new Bucket(s3, names.ledger),
    };
  };
  return { settings: { endpoint, region: REGION, credentials }, earlierUploads, direct, stop };
}
