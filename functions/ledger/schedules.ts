import type { Claim, ScheduleFacts } from '../../core/claims/index.js';
import { plainScheduleNumber } from '../../core/claims/index.js';
import type { Key } from '../aws/table.js';
import type { Gateway } from '../gateway.js';
import { type SubmissionRecord, stands } from '../submissions/record.js';
import type { HistoryEvent, ScheduleStatus } from '../submissions/submission.js';

type Identity = Pick<ScheduleStatus, 'alc' | 'number' | 'role'>;

/** One of a submission's schedules that take part in certification. It never changes. */
export interface Schedule extends Pick<ScheduleStatus, keyof Identity | 'items' | 'amount'> {
  readonly key: string;
}

export type Change = Pick<ScheduleStatus, 'status' | 'counterpart' | 'message'> & { readonly at: string };

/** How a schedule's certification has gone. There is none while nothing has happened to it. */
export interface Certification extends Key {
  readonly revision: number;
  readonly changes: readonly Change[];
  /** How many of the changes have had their notice. */
  readonly announced: number;
}

// Each has an item of its own, since a file may hold more schedules than one item could.
const partitionOf = (id: string): string => `schedules#${id}`;
const nameOf = ({ alc, number, role }: Identity): string => `${alc}/${plainScheduleNumber(number)}/${role}`;

export function certificationKey(id: string, schedule: Identity): Key {
  return { pk: partitionOf(id), sk: `certification#${nameOf(schedule)}` };
}

export function scheduleInWords({ alc, number }: Pick<Identity, 'alc' | 'number'>): string {
  return `Schedule ${plainScheduleNumber(number)} of ALC ${alc}`;
}

export function waitingState(schedule: Identity): Omit<Change, 'at'> {
  return schedule.role === 'payment'
    ? { status: 'awaiting-certification', message: `${scheduleInWords(schedule)} is awaiting certification.` }
    : { status: 'awaiting-payment-file', message: `${scheduleInWords(schedule)} is waiting for its payment file.` };
}

/** The payment file that a summary last certified. */
export async function certifiedBy({ table }: Gateway, id: string, facts: ScheduleFacts): Promise<string | undefined> {
  const stored = await table.get<Certification>(certificationKey(id, { ...facts, role: 'summary' }));
  return stored?.changes.findLast(({ status }) => status === 'certified')?.counterpart;
}

export function factsOf(claim: Claim): ScheduleFacts | undefined {
  return claim.kind === 'summary' ? claim.facts : claim.awaitsCertification;
}

export function schedulesIn(claims: readonly Claim[]): Schedule[] {
  const schedules = claims.flatMap((claim): Schedule[] => {
    const facts = factsOf(claim);
    if (!facts) return [];
    const { alc, items, amount } = facts;
    const role = claim.kind === 'summary' ? 'summary' : 'payment';
    return [{ key: claim.key, role, alc, number: plainScheduleNumber(facts.number), items, amount }];
  });
  return [...new Map(schedules.map((schedule) => [nameOf(schedule), schedule])).values()];
}

export function writeSchedules({ table }: Gateway, id: string, schedules: readonly Schedule[]): Promise<void> {
  return table.putMany(schedules.map((one) => ({ ...one, pk: partitionOf(id), sk: `schedule#${nameOf(one)}` })));
}

export async function readSchedules(
  { table }: Gateway,
  { id, settlement }: SubmissionRecord,
): Promise<(Schedule & { changes: readonly Change[] })[]> {
  if (!settlement?.hasSchedules) return [];
  const items = await table.partition<Schedule & Certification>(partitionOf(id));
  const changes = new Map(items.map((item) => [item.sk, item.changes]));
  return items
    .filter(({ sk }) => sk.startsWith('schedule#'))
    .map((schedule) => ({ ...schedule, changes: changes.get(certificationKey(id, schedule).sk) ?? [] }));
}

export function statusAfter(schedule: Omit<Schedule, 'key'>, change: Change | undefined): ScheduleStatus {
  const { alc, number, role, items, amount } = schedule;
  const { status, counterpart, message } = change ?? waitingState(schedule);
  return { alc, number: plainScheduleNumber(number), role, items, amount, status, counterpart, message };
}

/** None for a submission that holds nothing. */
export async function scheduleStatuses(gateway: Gateway, record: SubmissionRecord): Promise<ScheduleStatus[]> {
  if (!stands(record) || !record.reported) return [];
  return (await readSchedules(gateway, record)).map((schedule) => statusAfter(schedule, schedule.changes.at(-1)));
}

export async function certificationHistory(gateway: Gateway, record: SubmissionRecord): Promise<HistoryEvent[]> {
  const schedules = await readSchedules(gateway, record);
  return schedules.flatMap(({ changes }) =>
    changes.map(({ at, message }) => ({ at, event: 'certification', message })),
  );
}
