/** Decides who is told of an event: its own submission's people, and those whose certification it changed. */
import { FedfileError } from '../../core/values/index.js';
import type { Key } from '../aws/table.js';
import type { Gateway } from '../gateway.js';
import { certificationKeys } from '../ledger/certify.js';
import { readClaimants } from '../ledger/entries.js';
import { certificationHistory, scheduleStatuses } from '../ledger/schedules.js';
import { digestOf } from '../submissions/keys.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { getRecord } from '../submissions/store.js';
import type { ScheduleStatus } from '../submissions/submission.js';
import { upToDate } from '../submissions/up-to-date.js';
import { certificationMail, eventMail } from './compose.js';
import type { Post } from './mail.js';
import type { MailTask } from './queue.js';

/** What a submission's people have been told. It is written after the mail, so a crash repeats one and loses none. */
interface Told extends Key {
  readonly revision: number;
  /** Places in its history. */
  readonly events: readonly number[];
  /** A digest of how its schedules stood in the last mail that showed them. */
  readonly schedules?: string;
}

async function toldOf({ table }: Gateway, { id }: SubmissionRecord): Promise<Told> {
  const key = { pk: `mail#${id}`, sk: 'told' };
  return (await table.get<Told>(key)) ?? { ...key, revision: 0, events: [] };
}

const stateOf = (schedules: readonly ScheduleStatus[]): string => digestOf(...schedules.map(({ message }) => message));

async function tellEvent(gateway: Gateway, record: SubmissionRecord, index: number, post: Post): Promise<void> {
  const event = record.history[index];
  if (!event) throw new FedfileError(`Submission ${record.id} has no event ${index}.`);
  // The mail of the upload that took its place says so, and goes to the same people.
  if (event.event === 'superseded' && record.supersededBy) return;
  const told = await toldOf(gateway, record);
  if (told.events.includes(index)) return;
  const schedules = event.event === 'delivered' ? await scheduleStatuses(gateway, record) : undefined;
  await post(eventMail(await upToDate(gateway, record), event, gateway.names.results, schedules));
  const now = { ...told, events: [...told.events, index], ...(schedules && { schedules: stateOf(schedules) }) };
  await gateway.table.putIf(now, told.revision);
}

/** For one that has had no mail of its schedules, such as one that the first release delivered. */
async function hasChangedSinceDelivery(gateway: Gateway, record: SubmissionRecord): Promise<boolean> {
  const delivered = record.history.find(({ event }) => event === 'delivered');
  return delivered !== undefined && (await certificationHistory(gateway, record)).some(({ at }) => at > delivered.at);
}

/** One mail, however many of its schedules have changed. */
async function tellCertification(gateway: Gateway, record: SubmissionRecord, post: Post): Promise<void> {
  const [told, schedules] = await Promise.all([toldOf(gateway, record), scheduleStatuses(gateway, record)]);
  const state = stateOf(schedules);
  const isNews = told.schedules ? told.schedules !== state : await hasChangedSinceDelivery(gateway, record);
  if (!isNews || schedules.length === 0) return;
  await post(certificationMail(record, gateway.names.results, schedules));
  await gateway.table.putIf({ ...told, schedules: state }, told.revision);
}

/** The others that hold its schedules. One that is not finished is left out, since its own mail is still to come. */
async function othersOn(gateway: Gateway, record: SubmissionRecord): Promise<SubmissionRecord[]> {
  const keys = (await certificationKeys(gateway, record)).flat().filter((key) => key !== undefined);
  const claimants = [...(await readClaimants(gateway, keys, { except: record.id })).values()].flat();
  const holders = claimants.filter((other) => other.holds && other.record.finished);
  return [...new Map(holders.map((other) => [other.submissionId, other.record])).values()];
}

/** An event is announced only once the certification that follows from it is stored, so all of that is seen here. */
export async function tell(gateway: Gateway, { submissionId, event }: MailTask, post: Post): Promise<void> {
  const record = await getRecord(gateway, submissionId);
  await tellEvent(gateway, record, event, post);
  for (const other of await othersOn(gateway, record)) await tellCertification(gateway, other, post);
}
