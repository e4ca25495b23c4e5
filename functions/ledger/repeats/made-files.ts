import { createHash } from 'node:crypto';
import { type Breach, ledgerRules } from '../../../core/claims/index.js';
import type { ResultFile } from '../../../core/format/index.js';
import type { Source } from '../../../core/read/index.js';
import type { Gateway } from '../../gateway.js';
import { nameFor } from '../../submissions/keys.js';
import { isTaken, type SubmissionRecord, stands } from '../../submissions/record.js';
import { recordsById } from '../../submissions/store.js';
import { isEarlier } from '../attempts.js';

/** A file that the gateway made for a sender, known by its size and SHA-256 should they upload it. */
export interface MadeFile {
  readonly bytes: number;
  readonly sha256: string;
  /** It leaves out what earlier submissions hold. */
  readonly isRemainder: boolean;
}

/** The submission that an upload was made from. */
export interface Origin {
  readonly record: SubmissionRecord;
  readonly isRemainder: boolean;
}

const partitionOf = (sender: string, bytes: number): string => `made#${sender}#${bytes}`;

/** The same file, which tells `note` what it was once it has been read to its end. */
export function measured(file: ResultFile, note: (measure: Omit<MadeFile, 'isRemainder'>) => void): ResultFile {
  async function* open(): AsyncGenerator<Uint8Array> {
    const hash = createHash('sha256');
    let bytes = 0;
    for await (const chunk of file.open()) {
      hash.update(chunk);
      bytes += chunk.length;
      yield chunk;
    }
    note({ bytes, sha256: hash.digest('hex') });
  }
  return { ...file, open };
}

export async function recordMadeFiles(
  { table }: Gateway,
  { id, sender }: SubmissionRecord,
  files: readonly MadeFile[],
): Promise<void> {
  for (const file of files) {
    await table.putIf(
      { ...file, submissionId: id, pk: partitionOf(sender, file.bytes), sk: `${file.sha256}#${id}` },
      0,
    );
  }
}

/** The upload is read for this only if a file of its very size was made. */
export async function originOf(
  gateway: Gateway,
  upload: SubmissionRecord,
  source: Source,
): Promise<Origin | undefined> {
  const sized = await gateway.table.partition<MadeFile & { submissionId: string }>(
    partitionOf(upload.sender, upload.bytes),
  );
  if (sized.length === 0) return undefined;
  const hash = createHash('sha256');
  for await (const chunk of source.open()) hash.update(chunk);
  const sha256 = hash.digest('hex');
  const same = sized.filter((file) => file.sha256 === sha256);
  const records = await recordsById(
    gateway,
    same.map(({ submissionId }) => submissionId),
  );
  const origins = same.flatMap(({ submissionId, isRemainder }) => {
    const record = records.get(submissionId);
    // A conversion may change nothing, and then the upload is just its source again.
    return record && record.etag !== upload.etag ? [{ record, isRemainder }] : [];
  });
  // Two sheets may give the same file, as a cancelled one and its replacement do.
  origins.sort((a, b) => (isEarlier(a.record, b.record) ? -1 : 1));
  const origin = origins.find(({ record }) => stands(record)) ?? origins.at(-1);
  // A source that was simply withdrawn, or rejected, leaves its file to be an upload like any other.
  const { ended, cancelled, verdict } = origin?.record ?? {};
  return cancelled || (isTaken(verdict) && ended !== 'withdrawn') ? origin : undefined;
}

export function cancellationBreaches(origin: Origin | undefined): Breach[] {
  if (!origin?.record.cancelled) return [];
  const message = `This file was made from ${nameFor(origin.record, origin.record.sender)}, whose payments have been cancelled.`;
  return [{ rule: ledgerRules.cancelledFile, fault: { message } }];
}
