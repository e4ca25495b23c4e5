import type { Report } from '../../core/findings/index.js';
import { FedfileError } from '../../core/values/index.js';
import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { followUp } from '../ledger/follow-up.js';
import { certificationHistory, scheduleStatuses } from '../ledger/schedules.js';
import { announce } from '../notices/announce.js';
import { enqueue } from '../pipeline/messages.js';
import {
  isAtRest,
  resultKey,
  type SubmissionRecord,
  stands,
  statusOf,
  viewOf,
  withEvent,
} from '../submissions/record.js';
import { failureOf, reopen } from '../submissions/reopen.js';
import { changeRecord, failedRecords, getRecord, type ListQuery, listRecords } from '../submissions/store.js';
import type { HistoryEvent, Submission } from '../submissions/submission.js';
import { upToDate } from '../submissions/up-to-date.js';

export interface Page {
  /** Newest first. */
  submissions: Submission[];
  /** Pass it as `after` for the next page; absent on the last. */
  next?: string;
}

export async function describe(gateway: Gateway, record: SubmissionRecord): Promise<Submission> {
  return viewOf(await upToDate(gateway, record), gateway.names.results, await scheduleStatuses(gateway, record));
}

export async function listSubmissions(gateway: Gateway, query: ListQuery = {}): Promise<Page> {
  const { records, next } = await listRecords(gateway, query);
  return { submissions: await mapConcurrently(records, (record) => describe(gateway, record)), next };
}

export async function getSubmission(gateway: Gateway, id: string): Promise<Submission> {
  return describe(gateway, await getRecord(gateway, id));
}

/** Oldest first. */
export async function getHistory(gateway: Gateway, id: string): Promise<HistoryEvent[]> {
  const record = await getRecord(gateway, id);
  const own = record.history.map(({ at, event, message }) => ({ at, event, message }));
  return [...own, ...(await certificationHistory(gateway, record))].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}

async function resultsFolder(gateway: Gateway, id: string): Promise<string> {
  const record = await getRecord(gateway, id);
  if (!record.reported) throw new FedfileError(`Submission ${id} has no results: it is ${statusOf(record)}.`);
  return resultKey(record);
}

export async function listResults(gateway: Gateway, id: string): Promise<{ name: string; bytes: number }[]> {
  const folder = await resultsFolder(gateway, id);
  const files = (await gateway.results.list(folder)).map(({ key, bytes }) => ({
    name: key.slice(folder.length),
    bytes,
  }));
  return files.filter(({ name }) => !name.includes('/'));
}

/** `name` is one of {@link listResults}; another makes the stream fail with `NoSuchKey`. */
export async function* downloadResult(gateway: Gateway, id: string, name: string): AsyncGenerator<Uint8Array> {
  if (!/^(?!\.+$)[^/\\]+$/.test(name)) throw new FedfileError(`"${name}" is not the name of a result.`);
  yield* gateway.results.read((await resultsFolder(gateway, id)) + name);
}

export async function getReport(gateway: Gateway, id: string): Promise<Report> {
  return gateway.results.readJson(`${await resultsFolder(gateway, id)}report.json`);
}

async function afterWithdrawal(gateway: Gateway, record: SubmissionRecord): Promise<Submission> {
  await followUp(gateway, record);
  return describe(gateway, await announce(gateway, record));
}

function assertWithdrawable(record: SubmissionRecord): void {
  const { id, settlement, finished } = record;
  // Its payments count as sent until someone says that they were not.
  if (record.ended === 'superseded' && record.paymentFileMade) return;
  if (!stands(record)) throw new FedfileError(`Submission ${id} cannot be withdrawn: it is ${statusOf(record)}.`);
  if (!settlement?.permanent || finished) return;
  throw new FedfileError(
    `The payments of submission ${id} are in the payment history, but its files are not written. Sent again, it would pay no one. ` +
      `"fedfile retry ${id}" writes the files. To start again instead, run "fedfile history cancel --submission ${id}", and then send it again.`,
  );
}

/** Frees a submission's numbers. Should it be cut short, running it again finishes the work. */
export async function withdraw(gateway: Gateway, id: string): Promise<Submission> {
  const record = await changeRecord(gateway, await getRecord(gateway, id), (stored) => {
    if (stored.ended === 'withdrawn') return undefined;
    assertWithdrawable(stored);
    const history = stored.settlement?.permanent
      ? ' Its payments stay in the payment history until they are cancelled.'
      : '';
    const message = `It was withdrawn, and its schedule numbers and other identifiers can be used again.${history}`;
    return withEvent({ ...stored, ended: 'withdrawn' }, 'withdrawn', message, { owesNotice: true });
  });
  return afterWithdrawal(gateway, record);
}

/** Withdraws a submission whose payments have been cancelled in their history. It is safe to repeat. */
export async function noteCancellation(gateway: Gateway, id: string, message: string): Promise<Submission> {
  const record = await changeRecord(gateway, await getRecord(gateway, id), (stored) => {
    if (stored.cancelled) return undefined;
    // One that had failed is finished by this: to run it again would write a file of cancelled payments.
    const cancelled = { ...stored, cancelled: true, finished: stored.finished || stored.cause !== undefined };
    return withEvent({ ...cancelled, cause: undefined, ended: 'withdrawn' }, 'withdrawn', message, {
      owesNotice: true,
    });
  });
  return afterWithdrawal(gateway, record);
}

/** Queues again a submission that failed, or that for any other reason is not finished. */
export async function retry(gateway: Gateway, id: string): Promise<Submission> {
  const seen = await getRecord(gateway, id);
  if (seen.finished && isAtRest(seen)) {
    throw new FedfileError(`Submission ${id} has not failed: it is ${statusOf(seen)}.`);
  }
  const afterFailure = failureOf(seen);
  // The message goes first and is enough alone, so that being cut short never leaves it neither failed nor queued.
  await enqueue(gateway, 'uploads', { submissionId: id, afterFailure });
  return describe(gateway, await reopen(gateway, seen, afterFailure));
}

/** Oldest first. */
export async function failedSubmissionIds(gateway: Gateway): Promise<string[]> {
  return (await failedRecords(gateway)).map(({ id }) => id);
}
