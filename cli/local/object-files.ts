import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, unlink, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUCKETS } from '../../functions/resources.js';
import { digestOf } from '../../functions/submissions/keys.js';
import type { Upload } from '../../functions/submissions/record.js';
import { readJson, writeJson } from './data-folder.js';

/** An object as the S3 emulator has it. Its other fields are kept as they come. */
export interface EmulatedObject {
  readonly key: string;
  readonly body: Buffer;
  readonly etag: string;
  readonly lastModified: Date;
}

export type Version = Required<Upload>;

interface Listed {
  readonly bucket: string;
  readonly object: Omit<EmulatedObject, 'body'>;
  /** The name of the file of its bytes; in the inbox, also its version. */
  readonly file: string;
}

const ignore = (): void => {};

/**
 * Keeps the emulator's objects on disk, under names of our own, so that no key is too long or leads out of the folder.
 * Like a versioned bucket, it keeps every upload to the inbox. The methods are those that the emulator calls.
 */
export class ObjectFiles {
  /** Every upload, by its version. */
  readonly versions = new Map<string, Version>();
  private readonly listed = new Map<string, Listed>();
  private lastSequence = 0;
  /** A download in ranges asks for the whole body again with each range. */
  private lastRead?: { file: string; body: WeakRef<Buffer> };

  constructor(
    private readonly folder: string,
    private readonly inbox: string = BUCKETS.inbox.localName,
  ) {
    for (const part of ['bodies', 'objects', 'uploads']) mkdirSync(join(folder, part), { recursive: true });
    for (const one of this.readAll<Listed>('objects')) this.listed.set(digestOf(one.bucket, one.object.key), one);
    for (const version of this.readAll<Version>('uploads')) {
      this.versions.set(version.versionId, version);
      this.lastSequence = Math.max(this.lastSequence, Number.parseInt(version.sequencer, 16));
    }
  }

  *objects(): Generator<[bucket: string, object: EmulatedObject]> {
    for (const { bucket, object } of this.listed.values()) {
      yield [bucket, { ...object, body: Buffer.alloc(0), lastModified: new Date(object.lastModified) }];
    }
  }

  currentVersion(bucket: string, key: string): Version | undefined {
    return this.versions.get(this.listed.get(digestOf(bucket, key))?.file ?? '');
  }

  pathOf(file: string): string {
    return join(this.folder, 'bodies', file);
  }

  upsertObject(bucket: string, { body, ...object }: EmulatedObject): void {
    const name = digestOf(bucket, object.key);
    const [file, replaced] = [randomBytes(16).toString('hex'), this.listed.get(name)];
    writeFileSync(this.pathOf(file), body);
    if (bucket === this.inbox) this.addVersion(file, object, body.length);
    writeJson(join(this.folder, 'objects', `${name}.json`), { bucket, object, file });
    this.listed.set(name, { bucket, object, file });
    this.release(replaced);
  }

  completeMultipartUpload(_uploadId: string, bucket: string, object: EmulatedObject): void {
    this.upsertObject(bucket, object);
  }

  deleteObject(bucket: string, key: string): void {
    const name = digestOf(bucket, key);
    rmSync(join(this.folder, 'objects', `${name}.json`), { force: true });
    this.release(this.listed.get(name));
    this.listed.delete(name);
  }

  readBody(bucket: string, key: string): Buffer {
    const file = this.listed.get(digestOf(bucket, key))?.file ?? '';
    const body = (this.lastRead?.file === file && this.lastRead.body.deref()) || readFileSync(this.pathOf(file));
    this.lastRead = { file, body: new WeakRef(body) };
    return body;
  }

  // Buckets and their settings are made anew at each start, and an unfinished upload was never acknowledged.
  readonly insertBucket = ignore;
  readonly deleteBucket = ignore;
  readonly saveBucketNotificationConfiguration = ignore;
  readonly saveBucketLifecycleConfiguration = ignore;
  readonly deleteBucketLifecycleConfiguration = ignore;
  readonly insertMultipartUpload = ignore;
  readonly upsertMultipartPart = ignore;
  readonly deleteMultipartUpload = ignore;

  private addVersion(versionId: string, { key, etag, lastModified }: Listed['object'], bytes: number): void {
    const sequencer = (++this.lastSequence).toString(16).toUpperCase().padStart(16, '0');
    const version = { key, bytes, etag, versionId, sequencer, uploadedAt: lastModified.toISOString() };
    writeJson(join(this.folder, 'uploads', `${versionId}.json`), version);
    this.versions.set(versionId, version);
  }

  private release(old: Listed | undefined): void {
    if (old && !this.versions.has(old.file)) unlink(this.pathOf(old.file), ignore);
  }

  private readAll<Data>(part: string): Data[] {
    const names = readdirSync(join(this.folder, part)).filter((name) => name.endsWith('.json'));
    return names.map((name) => readJson<Data>(join(this.folder, part, name)));
  }
}
