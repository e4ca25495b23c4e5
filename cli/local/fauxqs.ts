/** S3, SQS and SNS from the `fauxqs` package, with all the work-arounds that it needs. They hold for its 2.8.0. */
import { createReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { BUCKETS } from '../../functions/resources.js';
import { builtUrl } from '../built.js';
import type { EmulatedObject, ObjectFiles, Version } from './object-files.js';

export const REGION = 'us-east-1';
const INBOX = BUCKETS.inbox.localName;
const LARGEST_BODY = 2 ** 31 - 1;

export interface ObjectStore {
  peekObject(bucket: string, key: string): { contentLength: number } | undefined;
  putObject(bucket: string, key: string, body: Buffer, contentType?: string, metadata?: object): { etag: string };
}

interface S3Store extends ObjectStore {
  persistence?: ObjectFiles;
  notificationDispatcher: {
    buildRecord(event: { bucket: string; key: string; eventName: string }, id?: string): object;
  };
  createBucket(name: string): void;
  restoreObject(bucket: string, object: EmulatedObject): void;
}

/** What the emulator does for a command of the SDK, by the command's name. */
export type Queues = Readonly<Record<string, (input: object) => unknown>>;

/** Publishes to a topic. It takes the fields of the form that the SDK would post. */
export type Publish = (form: Readonly<Record<string, string | undefined>>) => void;

export interface Fauxqs {
  readonly queues: Queues;
  readonly publish: Publish;
  readonly objects: ObjectStore;
  handle(request: IncomingMessage, response: ServerResponse): void;
  close(): Promise<void>;
}

async function load(): Promise<{
  buildApp: typeof import('fauxqs').buildApp;
  s3Store: S3Store;
  sqsStore: object;
  snsStore: object;
  queues: Queues;
  publish: Publish;
}> {
  const { buildApp, S3Store, SnsStore, SqsStore, publish, sendMessage, receiveMessage, deleteMessage } = await import(
    builtUrl('fauxqs.js').href
  );
  const [sqsStore, snsStore] = [new SqsStore(), new SnsStore()];
  const queues: Queues = {
    SendMessageCommand: (input) => sendMessage(input, sqsStore),
    ReceiveMessageCommand: (input) => receiveMessage(input, sqsStore),
    DeleteMessageCommand: (input) => deleteMessage(input, sqsStore),
  };
  return {
    buildApp,
    s3Store: new S3Store(),
    sqsStore,
    snsStore,
    queues,
    publish: (form) => publish(form, snsStore, sqsStore),
  };
}

/** The record of an upload in S3's event, with the version and a sequencer that outlast a restart. */
export function eventRecordOf({ key, bytes, etag, versionId, sequencer, uploadedAt }: Version): object {
  const encoded = encodeURIComponent(key).replaceAll('%2F', '/').replaceAll('%20', '+');
  const object = { key: encoded, size: bytes, eTag: etag.replaceAll('"', ''), versionId, sequencer };
  const s3 = { s3SchemaVersion: '1.0', bucket: { name: INBOX, arn: `arn:aws:s3:::${INBOX}` }, object };
  return { eventSource: 'aws:s3', awsRegion: REGION, eventName: 'ObjectCreated:Put', eventTime: uploadedAt, s3 };
}

/** It has no versioning, so the inbox's versions are served from their files. */
function serveVersion(files: ObjectFiles, versionId: string, response: ServerResponse): void {
  const version = files.versions.get(versionId);
  if (!version) {
    response.writeHead(404, { 'content-type': 'application/xml' });
    response.end('<Error><Code>NoSuchVersion</Code><Message>There is no such version.</Message></Error>');
    return;
  }
  response.writeHead(200, { 'content-length': version.bytes, etag: version.etag, 'x-amz-version-id': versionId });
  pipeline(createReadStream(files.pathOf(versionId), { highWaterMark: 1 << 20 }), response, () => {});
}

export async function startFauxqs(files: ObjectFiles): Promise<Fauxqs> {
  const { buildApp, s3Store, sqsStore, snsStore, queues, publish } = await load();
  for (const [bucket, object] of files.objects()) {
    s3Store.createBucket(bucket);
    s3Store.restoreObject(bucket, object);
  }
  s3Store.persistence = files;
  const app = buildApp({ logger: false, stores: { s3Store, sqsStore, snsStore } as never });
  // Its own parser refuses a body of more than 11 MiB.
  const isObject = /^(?!application\/x-amz-json-1\.0|application\/x-www-form-urlencoded)/;
  const parseAs = { parseAs: 'buffer', bodyLimit: LARGEST_BODY } as const;
  app.removeContentTypeParser('');
  for (const type of [isObject, '*'])
    app.addContentTypeParser(type, parseAs, (_request, body, done) => done(null, body));
  const dispatcher = s3Store.notificationDispatcher;
  const unversioned = dispatcher.buildRecord.bind(dispatcher);
  dispatcher.buildRecord = (event, id) => {
    const version = files.currentVersion(event.bucket, event.key);
    return { ...unversioned(event, id), ...(version && eventRecordOf(version)), eventName: event.eventName };
  };
  app.addHook('onSend', (request, reply, _payload, done) => {
    const { bucket = '', '*': key = '' } = (request.params ?? {}) as Record<string, string>;
    const version = files.currentVersion(bucket, key);
    if (version && reply.statusCode === 200) reply.header('x-amz-version-id', version.versionId);
    done();
  });
  await app.ready();
  return {
    objects: s3Store,
    queues,
    publish,
    handle(request, response): void {
      const { url = '', method, headers } = request;
      const versionId = new URLSearchParams(url.split('?')[1]).get('versionId');
      // It keeps queues and topics apart by the region that signs the request; a laptop has only one.
      headers.authorization &&= headers.authorization.replace(/(\/\d{8}\/)[^/]+/, `$1${REGION}`);
      if (method === 'GET' && versionId) serveVersion(files, versionId, response);
      else app.routing(request, response);
    },
    close: () => app.close(),
  };
}
