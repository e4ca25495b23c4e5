import { randomUUID } from 'node:crypto';
import type { JournalEntry, ReadJournal } from '../../core/claims/index.js';
import type { Key } from '../aws/table.js';
import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { digestOf } from '../submissions/keys.js';
import { isTaken, type SubmissionRecord } from '../submissions/record.js';
import { recordsById } from '../submissions/store.js';
import { outlast } from './attempts.js';

/** An entry as the table has it. Its bytes are an object of the ledger bucket, which is never changed. */
export interface StoredEntry {
  readonly objectKey: string;
  readonly submissionId?: string;
  readonly sender?: string;
  /** An upload's entry counts only if this is the attempt that gave the upload its verdict. */
  readonly token?: string;
  readonly permanent: boolean;
}

/** A journal at one moment. */
export interface Snapshot {
  readonly key: string;
  /** The number of places taken, by entries that count or not. */
  readonly length: number;
  readonly entries: readonly StoredEntry[];
}

const partitionOf = (key: string): string => `journal#${key}`;
export const placeOf = (key: string, index: number): Key => ({
  pk: partitionOf(key),
  sk: String(index).padStart(10, '0'),
});

function counts(entry: StoredEntry, maker: SubmissionRecord | undefined, reader?: SubmissionRecord): boolean {
  if (entry.submissionId === undefined) return true;
  if (!maker || !isTaken(maker.verdict) || maker.settlement?.token !== entry.token) return false;
  const isReplaced = maker.key === reader?.key && maker.day === reader.day;
  return entry.permanent || !(maker.ended || isReplaced);
}

/** `reader` is the upload being checked, which sees neither its own entries nor those that it would supersede. */
export async function snapshotOf(
  gateway: Gateway,
  key: string,
  { reader, signal }: { reader?: SubmissionRecord; signal?: AbortSignal } = {},
): Promise<Snapshot> {
  const stored = await gateway.table.partition<StoredEntry>(partitionOf(key));
  const others = stored.filter(({ submissionId }) => !reader || submissionId !== reader.id);
  const makers = await recordsById(
    gateway,
    others.flatMap(({ submissionId }) => submissionId ?? []),
  );
  await mapConcurrently(others, async ({ submissionId = '', token }) => {
    const maker = makers.get(submissionId);
    if (maker && maker.attempt?.token === token) makers.set(maker.id, await outlast(gateway, maker, { signal }));
  });
  const superseded = new Set([...makers.values()].flatMap(({ supersedes = [] }) => supersedes));
  const entries = others
    .filter(
      (entry) =>
        !superseded.has(entry.submissionId ?? '') && counts(entry, makers.get(entry.submissionId ?? ''), reader),
    )
    .map(({ objectKey, submissionId, sender, permanent }) => ({ objectKey, submissionId, sender, permanent }));
  return { key, length: stored.length, entries };
}

export function entriesOf({ ledger }: Gateway, { entries }: Snapshot, signal?: AbortSignal): JournalEntry[] {
  return entries.map(({ submissionId, sender, objectKey }) => ({
    submissionId,
    sender,
    open: () => ledger.read(objectKey, { signal }),
  }));
}

/** False when the journal has grown since the snapshot. */
export async function appendAfter(
  { table, ledger }: Gateway,
  { key, length }: Snapshot,
  about: Omit<StoredEntry, 'objectKey'>,
  bytes: Iterable<Uint8Array>,
): Promise<boolean> {
  const objectKey = `journals/${digestOf(key).slice(0, 32)}/${randomUUID()}`;
  await ledger.write(objectKey, 'application/octet-stream', bytes);
  const place = placeOf(key, length);
  if (await table.putIf({ ...place, ...about, objectKey }, 0)) return true;
  return (await table.get<StoredEntry>(place))?.objectKey === objectKey;
}

/** The journals as one upload's check sees them: each is read once, so that every pass over the file sees the same. */
export class JournalView {
  private readonly taken: Map<string, Promise<Snapshot>>;
  private ready?: Promise<void>;

  constructor(
    private readonly gateway: Gateway,
    private readonly options: { reader: SubmissionRecord; signal: AbortSignal; beforeReading?(): Promise<void> },
    snapshots: readonly Snapshot[] = [],
  ) {
    this.taken = new Map(snapshots.map((snapshot) => [snapshot.key, Promise.resolve(snapshot)]));
  }

  readonly read: ReadJournal = async (key) => entriesOf(this.gateway, await this.snapshot(key), this.options.signal);

  snapshot(key: string): Promise<Snapshot> {
    const snapshot = this.taken.get(key) ?? this.take(key);
    this.taken.set(key, snapshot);
    return snapshot;
  }

  snapshots(): Promise<Snapshot[]> {
    return Promise.all(this.taken.values());
  }

  private async take(key: string): Promise<Snapshot> {
    this.ready ??= this.options.beforeReading?.();
    await this.ready;
    return snapshotOf(this.gateway, key, this.options);
  }
}
