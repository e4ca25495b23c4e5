import { readFileSync } from 'node:fs';
import { GetObjectCommand, HeadObjectCommand, NotFound, PutObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import { BUCKETS } from '../../functions/resources.js';
import type { ObjectStore } from './fauxqs.js';
import type { ObjectFiles } from './object-files.js';

const SMALL_BYTES = 1 << 20;
const PLAIN_PUT = ['Bucket', 'Key', 'Body', 'ContentType', 'Metadata', 'IfNoneMatch'];

const hasOnly = (input: object, ...names: string[]): boolean =>
  Object.entries(input).every(([name, value]) => value === undefined || names.includes(name));

/**
 * An S3 client that reads and writes small objects in the emulator's store itself. A call that raises an event, or
 * whose condition depends on an object that exists, still goes over HTTP.
 */
export function directObjects(store: ObjectStore, files: ObjectFiles, client: S3Client): S3Client {
  const read = ({ Bucket = '', Key = '', VersionId }: GetObjectCommand['input']): Buffer | undefined => {
    const bytes = VersionId ? files.versions.get(VersionId)?.bytes : store.peekObject(Bucket, Key)?.contentLength;
    if (bytes === undefined || bytes > SMALL_BYTES) return undefined;
    return VersionId ? readFileSync(files.pathOf(VersionId)) : files.readBody(Bucket, Key);
  };
  const isAbsent = ({ Bucket = '', Key = '' }: HeadObjectCommand['input']): boolean => !store.peekObject(Bucket, Key);
  const send = async (command: object, options?: { abortSignal?: AbortSignal }): Promise<unknown> => {
    await new Promise(setImmediate);
    options?.abortSignal?.throwIfAborted();
    if (command instanceof GetObjectCommand && hasOnly(command.input, 'Bucket', 'Key', 'VersionId')) {
      const body = read(command.input);
      if (body) return { Body: [body], ContentLength: body.length };
    }
    if (command instanceof HeadObjectCommand && hasOnly(command.input, 'Bucket', 'Key') && isAbsent(command.input)) {
      throw new NotFound({ message: 'There is no such object.', $metadata: { httpStatusCode: 404 } });
    }
    if (command instanceof PutObjectCommand && hasOnly(command.input, ...PLAIN_PUT)) {
      const { Bucket = '', Key = '', Body, ContentType, Metadata, IfNoneMatch } = command.input;
      const mayWrite = IfNoneMatch === undefined || isAbsent(command.input);
      if (Bucket !== BUCKETS.inbox.localName && Body instanceof Uint8Array && mayWrite) {
        return { ETag: store.putObject(Bucket, Key, Buffer.from(Body), ContentType, Metadata).etag };
      }
    }
    return client.send(command as never, options);
  };
  return Object.create(client, { send: { value: send } });
}
