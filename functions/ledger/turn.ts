import { type Breach, ledgerRules } from '../../core/claims/index.js';
import type { ListedObject } from '../aws/bucket.js';
import { backOff, mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { DEFAULT_SENDER, fileNameOf, isFolderMarker, submissionIdOf } from '../submissions/keys.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { findRecord, recordsBefore, recordsById } from '../submissions/store.js';
import { isEarlier, isOpen } from './attempts.js';

/**
 * An upload that reads a journal takes its turn after its sender's earlier ones. The queue keeps no order, so those
 * are learnt from the table and, where their events have yet to arrive, from the inbox itself.
 */

const MINUTE = 60_000;
/** An upload that has shown no life for longer than a function may run is stuck. */
export const STUCK_AFTER_MS = 20 * MINUTE;
/** How long to wait for the event of an object that is in the inbox. */
export const EVENT_PATIENCE_MS = MINUTE;
/** The event of an object older than this is not on its way. */
const EVENT_HORIZON_MS = 15 * MINUTE;
/** A failure older than this has been dealt with, or will not be. */
const FAILURE_HORIZON_MS = 24 * 60 * MINUTE;
/** Each waits for the nearest before it, so a longer line holds together too. */
const LOOK_BACK = 200;
/** Events that are sent together arrive within moments, which is not worth a trip through the queue. */
const QUICK_LOOKS = 6;

/** Thrown through the format that asked for a journal. Without `after`, it waits for an event. */
export class NotItsTurn extends Error {
  constructor(
    readonly until: number,
    readonly after?: SubmissionRecord,
  ) {
    super('An earlier upload comes first.');
  }
}

const queuedAt = ({ history, uploadedAt }: SubmissionRecord): number =>
  Date.parse(history.findLast(({ event }) => event === 'received' || event === 'retried')?.at ?? uploadedAt);

const stuckAt = (record: SubmissionRecord): number => Math.max(queuedAt(record), record.activeAt ?? 0) + STUCK_AFTER_MS;

async function recentObjects({ inbox }: Gateway, { sender, key, uploadedAt }: SubmissionRecord) {
  const loose = sender === DEFAULT_SENDER ? await inbox.list('', '/') : [];
  const objects = [...loose, ...(await inbox.list(`${sender}/`))];
  const isRecent = ({ writtenAt }: ListedObject): boolean =>
    writtenAt <= Date.parse(uploadedAt) && writtenAt > Date.parse(uploadedAt) - EVENT_HORIZON_MS;
  return objects
    .filter((object) => object.key !== key && isRecent(object) && !isFolderMarker(object))
    .sort((a, b) => b.writtenAt - a.writtenAt)
    .slice(0, LOOK_BACK);
}

/** The object's submission, `unheard` if it has none yet, or nothing if the object is gone. */
async function recordOfObject(gateway: Gateway, key: string): Promise<SubmissionRecord | 'unheard' | undefined> {
  const object = await gateway.inbox.head(key);
  return object && ((await findRecord(gateway, submissionIdOf(key, object.VersionId ?? ''))) ?? 'unheard');
}

/** The sender's earlier uploads that have no verdict, nearest first, and the keys of those not yet on record. */
async function ahead(
  gateway: Gateway,
  record: SubmissionRecord,
  objects: readonly ListedObject[],
): Promise<{ undecided: SubmissionRecord[]; unheard: string[] }> {
  // The index may lag, so it only says where to look.
  const listed = await recordsBefore(gateway, record, LOOK_BACK);
  const isListed = ({ key, etag, writtenAt }: ListedObject): boolean =>
    listed.some((one) => one.key === key && one.etag === etag && Date.parse(one.uploadedAt) >= writtenAt);
  const unlisted = objects.filter((object) => !isListed(object));
  const found = await mapConcurrently(unlisted, ({ key }) => recordOfObject(gateway, key));
  const lacksVerdict = ({ verdict, ended }: SubmissionRecord): boolean => !verdict && !ended;
  const current = await recordsById(
    gateway,
    listed.filter(lacksVerdict).map(({ id }) => id),
  );
  return {
    undecided: [...current.values(), ...found.filter((one) => typeof one === 'object')]
      .filter((one) => lacksVerdict(one) && isEarlier(one, record))
      .sort((a, b) => (isEarlier(a, b) ? 1 : -1)),
    unheard: unlisted.filter((_, at) => found[at] === 'unheard').map(({ key }) => key),
  };
}

function passedOver(record: SubmissionRecord, undecided: readonly SubmissionRecord[], unheard: string[]): Breach[] {
  const since = Date.parse(record.uploadedAt) - FAILURE_HORIZON_MS;
  const reasons = [
    ...undecided
      .filter(({ uploadedAt }) => Date.parse(uploadedAt) > since)
      .map(({ id, key, cause }) => `${fileNameOf(key)} (submission ${id}), which ${cause ? 'failed' : 'is stuck'}`),
    ...unheard.map((key) => `${fileNameOf(key)}, of which S3 has sent no event`),
  ];
  return reasons.map((reason) => ({
    rule: ledgerRules.outOfOrder,
    fault: { message: `This file was checked without an upload that was sent before it: ${reason}.` },
  }));
}

/** Throws {@link NotItsTurn} while an earlier upload is worth waiting for. Returns a finding for each that is not. */
export async function takeTurn(gateway: Gateway, record: SubmissionRecord, signal: AbortSignal): Promise<Breach[]> {
  const objects = await recentObjects(gateway, record);
  const eventsUntil = queuedAt(record) + EVENT_PATIENCE_MS;
  for (let round = 0; ; round++) {
    const { undecided, unheard } = await ahead(gateway, record, objects);
    const awaitsEvent = unheard.length > 0 && Date.now() < eventsUntil;
    if (awaitsEvent && round < QUICK_LOOKS) {
      await backOff(round, signal);
      continue;
    }
    const after = undecided.find((one) => isOpen(one) && Date.now() < stuckAt(one));
    if (after) throw new NotItsTurn(stuckAt(after), after);
    // Each wait is as long as all before it.
    if (awaitsEvent) throw new NotItsTurn(Math.min(eventsUntil, 2 * Date.now() - queuedAt(record)));
    return passedOver(record, undecided, unheard);
  }
}
