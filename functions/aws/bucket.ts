import type { Readable } from 'node:stream';
import {
  GetObjectCommand,
  type GetObjectCommandInput,
  HeadObjectCommand,
  type HeadObjectOutput,
  PutObjectCommand,
  type PutObjectCommandInput,
  paginateListObjectsV2,
  type S3Client,
} from '@aws-sdk/client-s3';
import { collect } from '../../core/read/index.js';
import { FedfileError } from '../../core/values/index.js';
import { readable, stamped } from '../stored.js';
import { isMissingObject } from './errors.js';
import { type Chunks, type Staged, stage, type Written } from './staged-upload.js';

export interface ReadOptions extends Pick<GetObjectCommandInput, 'VersionId' | 'IfMatch'> {
  readonly signal?: AbortSignal;
}

export interface ListedObject {
  readonly key: string;
  readonly bytes: number;
  readonly etag: string;
  /** In milliseconds since 1970. S3 gives whole seconds, and for an upload in parts the time that it began. */
  readonly writtenAt: number;
}

/** A bucket whose objects are read and written as streams. */
export class Bucket {
  constructor(
    private readonly client: S3Client,
    readonly name: string,
  ) {}

  async *read(Key: string, { signal, ...which }: ReadOptions = {}): AsyncGenerator<Uint8Array> {
    const command = new GetObjectCommand({ Bucket: this.name, Key, ...which });
    const { Body, ContentLength } = await this.client.send(command, { abortSignal: signal });
    let bytes = 0;
    for await (const chunk of Body as Readable) {
      signal?.throwIfAborted();
      bytes += chunk.length;
      yield chunk;
    }
    // A stream that ends early must never pass for a file that was cut short.
    if (bytes < (ContentLength ?? 0)) throw new FedfileError(`S3 sent ${bytes} of ${ContentLength} bytes.`);
  }

  async readJson<Data>(key: string): Promise<Data> {
    return JSON.parse((await collect(this.read(key))).toString());
  }

  /** The key's current object, if it has one. */
  async head(Key: string): Promise<HeadObjectOutput | undefined> {
    try {
      return await this.client.send(new HeadObjectCommand({ Bucket: this.name, Key }));
    } catch (error) {
      if (isMissingObject(error)) return undefined;
      throw error;
    }
  }

  /** Sends all but the last step, so that several objects can be made to appear only if all could be made. */
  stage(key: string, contentType: string, chunks: Chunks): Promise<Staged> {
    return stage(this.client, { Bucket: this.name, Key: key }, contentType, chunks);
  }

  async write(key: string, contentType: string, chunks: Chunks): Promise<Written> {
    return (await this.stage(key, contentType, chunks)).commit();
  }

  /** Replaces what {@link head} found, or makes what it did not find. S3 refuses if the key has changed since. */
  async replace(
    Key: string,
    found: HeadObjectOutput | undefined,
    content: Pick<PutObjectCommandInput, 'Body' | 'ContentType' | 'Metadata'>,
  ): Promise<void> {
    const unchanged = found ? { IfMatch: found.ETag } : { IfNoneMatch: '*' };
    await this.client.send(new PutObjectCommand({ Bucket: this.name, Key, ...content, ...unchanged }));
  }

  /** Keeps data of the gateway's own, stamped with its version. */
  async store(key: string, data: object): Promise<void> {
    await this.write(key, 'application/json', [Buffer.from(JSON.stringify(stamped(data)))]);
  }

  async load<Data>(key: string): Promise<Data> {
    return readable(await this.readJson(key), `The object ${key}`);
  }

  /** With a delimiter, it leaves out the keys that hold one after the prefix. */
  async list(Prefix: string, Delimiter?: string): Promise<ListedObject[]> {
    const objects: ListedObject[] = [];
    for await (const page of paginateListObjectsV2({ client: this.client }, { Bucket: this.name, Prefix, Delimiter })) {
      for (const { Key: key = '', Size: bytes = 0, ETag = '', LastModified } of page.Contents ?? []) {
        objects.push({ key, bytes, etag: ETag.replaceAll('"', ''), writtenAt: LastModified?.getTime() ?? 0 });
      }
    }
    return objects;
  }
}
