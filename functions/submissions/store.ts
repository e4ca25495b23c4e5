import type { IsoDate } from '../../core/values/index.js';
import { FedfileError } from '../../core/values/index.js';
import { type IndexList, indexKeys, type Key } from '../aws/table.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { type SubmissionRecord, statusOf } from './record.js';
import { PAGE_SIZE, type SubmissionStatus } from './submission.js';

export interface ListQuery {
  readonly sender?: string;
  readonly status?: SubmissionStatus;
  /** The first and the last day of upload, both included. */
  readonly from?: IsoDate;
  readonly to?: IsoDate;
  readonly limit?: number;
  /** The `next` of the page before. */
  readonly after?: string;
}

const keyOf = (id: string): Key => ({ pk: `submission#${id}`, sk: 'submission' });
const positionOf = ({ day, uploadedAt, id }: SubmissionRecord): string => `${day}_${uploadedAt}_${id}`;

function indexFor({ sender, status }: ListQuery): IndexList {
  if (sender !== undefined) return { index: 'gsi1', partition: `sender#${sender}` };
  return status ? { index: 'gsi2', partition: `status#${status}` } : { index: 'gsi3', partition: 'submissions' };
}

function itemOf(record: SubmissionRecord): Key & { status: SubmissionStatus } {
  const status = statusOf(record);
  const lists = [{ sender: record.sender }, { status }, {}].map(indexFor);
  return { ...record, status, ...keyOf(record.id), ...indexKeys(lists, positionOf(record)) };
}

export function findRecord({ table }: Gateway, id: string): Promise<SubmissionRecord | undefined> {
  return table.get(keyOf(id));
}

export async function getRecord(gateway: Gateway, id: string): Promise<SubmissionRecord> {
  const record = await findRecord(gateway, id);
  if (!record) throw new FedfileError(`There is no submission ${id}. "fedfile status" lists them.`);
  return record;
}

export async function recordsById({ table }: Gateway, ids: Iterable<string>): Promise<Map<string, SubmissionRecord>> {
  const records = await table.getMany<SubmissionRecord>([...new Set(ids)].map(keyOf));
  return new Map(records.map((record) => [record.id, record]));
}

/** Returns the stored record, which is an earlier one if there was one. */
export async function createRecord(gateway: Gateway, record: SubmissionRecord): Promise<SubmissionRecord> {
  return (await gateway.table.putIf(itemOf(record), 0)) ? { ...record, revision: 1 } : getRecord(gateway, record.id);
}

/**
 * Applies `change` to the stored record, starting from the one that was last seen, and returns the outcome. It may be
 * applied again to a record that already shows its effect, and must then return undefined, for no change.
 */
export async function changeRecord(
  gateway: Gateway,
  seen: SubmissionRecord,
  change: (record: SubmissionRecord) => SubmissionRecord | undefined,
): Promise<SubmissionRecord> {
  for (let record = seen, round = 0; ; round++) {
    const changed = change(record);
    if (!changed) return record;
    if (await gateway.table.putIf(itemOf(changed), record.revision)) {
      return { ...changed, revision: record.revision + 1 };
    }
    if (round > 0) await backOff(round);
    record = await getRecord(gateway, record.id);
  }
}

/** The same sender's uploads before this one, nearest first, as the index has them. */
export async function recordsBefore(
  gateway: Gateway,
  record: SubmissionRecord,
  limit: number,
): Promise<SubmissionRecord[]> {
  return (await listRecords(gateway, { sender: record.sender, after: positionOf(record), limit })).records;
}

/** Oldest first. One that was withdrawn or superseded as well is listed under that status, but has failed no less. */
export async function failedRecords(gateway: Gateway): Promise<SubmissionRecord[]> {
  const listed = (status: SubmissionStatus, holding?: string): Promise<SubmissionRecord[]> =>
    gateway.table.page({ ...indexFor({ status }), between: ['0', '9~'], holding, limit: Number.POSITIVE_INFINITY });
  const lists = [listed('failed'), listed('received'), listed('withdrawn', 'cause'), listed('superseded', 'cause')];
  // The index may not yet show that one has just failed, or has just been run again.
  const current = await recordsById(
    gateway,
    (await Promise.all(lists)).flat().map(({ id }) => id),
  );
  return [...current.values()].filter(({ cause }) => cause).sort((a, b) => (positionOf(a) < positionOf(b) ? -1 : 1));
}

/** Newest first. */
export async function listRecords(
  { table }: Gateway,
  query: ListQuery,
): Promise<{ records: SubmissionRecord[]; next?: string }> {
  const { sender, status, from = '0', to = '9', limit = PAGE_SIZE, after } = query;
  const list = indexFor(query);
  const between = [from, `${to}~`] as const;
  if (from > between[1]) throw new FedfileError(`The first day, ${from}, is after the last, ${to}.`);
  const lastId = after?.split('_')[2];
  if (after !== undefined && (!lastId || after < from || after > between[1])) {
    throw new FedfileError(`"${after}" is not a page position of this list.`);
  }
  const found = await table.page<SubmissionRecord>({
    ...list,
    between,
    having: sender !== undefined && status ? { status } : {},
    limit: limit + 1,
    after: after && lastId ? { ...keyOf(lastId), ...indexKeys([list], after) } : undefined,
  });
  const records = found.slice(0, limit);
  const last = records.at(-1);
  return { records, next: found.length > limit && last ? positionOf(last) : undefined };
}
