import { setTimeout as sleep } from 'node:timers/promises';
import type { Report } from '../../core/findings/index.js';
import { FedfileError } from '../../core/values/index.js';
import { isAccessDenied, isMissingObject } from '../aws/errors.js';
import type { Chunks } from '../aws/staged-upload.js';
import type { Gateway } from '../gateway.js';
import { DEFAULT_SENDER, resultsFolderOf, senderOf, submissionIdOf } from '../submissions/keys.js';
import { isAtRest, type SubmissionRecord } from '../submissions/record.js';
import { findRecord, listRecords } from '../submissions/store.js';
import type { Submission } from '../submissions/submission.js';
import { describe, getReport } from './submissions.js';

/** What an upload can be followed by. */
export interface Receipt {
  readonly key: string;
  /** Absent if the inbox is not versioned. The submission exists only once the gateway has heard of the upload. */
  readonly submissionId?: string;
  readonly etag?: string;
  readonly startedAt: string;
}

const LONGEST_KEY_BYTES = 1024;

/** The keys of files that are sent together. Two with one name are refused, as the second would supersede the first. */
export function inboxKeysOf(names: readonly string[], sender: string = DEFAULT_SENDER): string[] {
  const isSegment = (text: string): boolean => /^(?!\.{1,2}$)[^/]+$/.test(text);
  if (!isSegment(sender)) throw new FedfileError(`"${sender}" is not a sender, which is the name of one folder.`);
  return names.map((name, at) => {
    if (!isSegment(name)) throw new FedfileError(`"${name}" is not the name of a file.`);
    if (names.indexOf(name) < at) throw new FedfileError(`Two files are named ${name}; one would supersede the other.`);
    return `${sender}/${name}`;
  });
}

/** Streams a file into the inbox. A failed upload leaves nothing there. */
export async function upload({ inbox }: Gateway, key: string, chunks: Chunks): Promise<Receipt> {
  if (Buffer.byteLength(key) > LONGEST_KEY_BYTES) throw new FedfileError('S3 takes no key of more than 1,024 bytes.');
  const startedAt = new Date().toISOString();
  const { VersionId, ETag } = await inbox.write(key, 'application/octet-stream', chunks);
  const submissionId = VersionId && VersionId !== 'null' ? submissionIdOf(key, VersionId) : undefined;
  return { key, submissionId, etag: ETag?.replaceAll('"', ''), startedAt };
}

async function recordOf(gateway: Gateway, receipt: Receipt): Promise<SubmissionRecord | undefined> {
  const { key, submissionId, etag, startedAt } = receipt;
  const record = submissionId === undefined ? undefined : await findRecord(gateway, submissionId);
  if (record) return record;
  // Where events name no version, the id cannot be known ahead.
  const { records } = await listRecords(gateway, { sender: senderOf(key) });
  return records.findLast(
    (one) => !one.versionId && one.key === key && one.etag === etag && one.uploadedAt >= startedAt,
  );
}

/** The upload's submission, once the gateway has heard of it. */
export async function submissionOf(gateway: Gateway, receipt: Receipt): Promise<Submission | undefined> {
  const record = await recordOf(gateway, receipt);
  return record && describe(gateway, record);
}

async function poll<Found>(
  look: () => Promise<Found | undefined>,
  receipt: Receipt,
  seconds: number,
  advice: string,
): Promise<Found> {
  const start = Date.now();
  for (;;) {
    const found = await look();
    if (found) return found;
    const waited = Date.now() - start;
    if (waited > seconds * 1000) {
      throw new FedfileError(`${receipt.key} has no result after ${seconds} seconds. ${advice}`);
    }
    await sleep(Math.min(2000, 40 + waited / 10));
  }
}

/** Waits until all of an upload's results are written and its notice is sent, or it has failed. */
export async function waitForSubmission(gateway: Gateway, receipt: Receipt, seconds: number): Promise<Submission> {
  const atRest = async (): Promise<SubmissionRecord | undefined> => {
    const record = await recordOf(gateway, receipt);
    return record && isAtRest(record) ? record : undefined;
  };
  return describe(gateway, await poll(atRest, receipt, seconds, '"fedfile status" shows its progress.'));
}

/** For a sender who may read their own results but not the table, and so cannot learn of a failure but by its notice. */
function waitForReport({ results }: Gateway, receipt: Receipt, seconds: number): Promise<Report> {
  const key = `${resultsFolderOf(receipt.key, {})}/${receipt.submissionId}/report.json`;
  const look = (): Promise<Report | undefined> =>
    results.readJson<Report>(key).catch((error: unknown) => {
      // With a right to list only one folder, S3 calls a missing object forbidden.
      if (isMissingObject(error) || isAccessDenied(error)) return undefined;
      throw error;
    });
  const advice = `Do not send it again: its report will be s3://${results.name}/${key}. If neither that nor a notice comes, ask the gateway's operator about submission ${receipt.submissionId}.`;
  return poll(look, receipt, seconds, advice);
}

/** As much of an upload's outcome as the caller's rights allow. A submission that failed may have no report. */
export async function waitForOutcome(
  gateway: Gateway,
  receipt: Receipt,
  seconds: number,
): Promise<{ submission?: Submission; report?: Report }> {
  try {
    const submission = await waitForSubmission(gateway, receipt, seconds);
    return { submission, report: submission.results ? await getReport(gateway, submission.id) : undefined };
  } catch (error) {
    if (!isAccessDenied(error) || !receipt.submissionId) throw error;
    return { report: await waitForReport(gateway, receipt, seconds) };
  }
}
