import { randomUUID } from 'node:crypto';
import type { Breach } from '../../core/claims/index.js';
import { amend, type Checked } from '../../core/engine/index.js';
import { totalsInWords } from '../../core/report/index.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { isTaken, type Plan, type Settlement, type SubmissionRecord, withEvent } from '../submissions/record.js';
import { changeRecord, getRecord } from '../submissions/store.js';
import type { Caution, RepeatedPayments } from '../submissions/submission.js';
import { beginAttempt, endAttempt, isEarlier, isOpen, outlast } from './attempts.js';
import { breachesOf, keysToRead } from './breaches.js';
import { type Claimants, deleteEntries, type Entry, entryOf, readClaimants, writeEntries } from './entries.js';
import { supersededMessage } from './follow-up.js';
import { appendAfter, type JournalView, type Snapshot } from './journal.js';
import { kindOf } from './kinds.js';
import { cautionsOf } from './repeats/cautions.js';
import { Comparison } from './repeats/comparison.js';
import { cancellationBreaches, type Origin } from './repeats/made-files.js';
import { unfiledPayments } from './repeats/unfiled.js';
import { schedulesIn, writeSchedules } from './schedules.js';
import { type Succession, successionOf, uploadKeyOf } from './succession.js';

/** What the ledger added to a file's own verdict, kept so that checking the file again gives the same report. */
export interface Evidence {
  readonly breaches: readonly Breach[];
  readonly snapshots: readonly Snapshot[];
}

export interface Settling {
  readonly gateway: Gateway;
  readonly signal: AbortSignal;
  /** The file's own verdict, and the journals as it saw them. */
  readonly checked: Checked;
  readonly journals: JournalView;
  /** What the ledger found while the file was being checked. */
  readonly breaches: readonly Breach[];
  /** Set if the gateway made this very file. */
  readonly origin?: Origin;
  planOf(checked: Checked): Plan;
}

/** Without `checked`, the record was decided elsewhere, or is still open because a journal has grown. */
export interface Settled {
  readonly record: SubmissionRecord;
  readonly checked?: Checked;
}

interface Decision extends Partial<Succession> {
  readonly token: string;
  readonly breaches: readonly Breach[];
  readonly controlNumber?: string;
  readonly repeatedPayments?: RepeatedPayments;
  readonly cautions?: Caution[];
}

const CONTROL_NUMBERS = 999_999;
/** Comparing this many payments is given the time of one claim. */
const PAYMENTS_PER_CLAIM = 2000;

async function nextControlNumber({ table }: Gateway): Promise<string> {
  const given = await table.nextNumber({ pk: 'counter#control-number', sk: 'counter' });
  return `C${String(((given - 1) % CONTROL_NUMBERS) + 1).padStart(6, '0')}`;
}

function isPermanent({ tally }: Checked): boolean {
  return tally?.journalAdditions?.some(({ permanent }) => permanent) ?? false;
}

async function keepEvidence(
  { gateway, journals }: Settling,
  id: string,
  decision: Decision,
): Promise<string | undefined> {
  const evidence: Evidence = { breaches: decision.breaches, snapshots: await journals.snapshots() };
  if (evidence.breaches.length + evidence.snapshots.length === 0) return undefined;
  const key = `submissions/${id}/evidence-${decision.token}.json`;
  await gateway.ledger.store(key, evidence);
  return key;
}

/** The one write that decides. A rejection rests on what others hold already, so it needs no attempt to last. */
async function commit(settling: Settling, seen: SubmissionRecord, decision: Decision): Promise<Settled> {
  const { token, controlNumber, supersedes, supersededBy, repeatedPayments } = decision;
  const checked = amend(settling.checked, decision.breaches);
  const { status: verdict, format, totals, findingCounts } = checked.report;
  const holds = isTaken(verdict) && !supersededBy;
  const settlement: Settlement = {
    token,
    evidenceKey: await keepEvidence(settling, seen.id, decision),
    permanent: holds && isPermanent(checked),
    hasSchedules: holds && schedulesIn(checked.tally?.claims ?? []).length > 0,
    kind: holds || supersededBy ? kindOf(checked) : undefined,
    ...settling.planOf(checked),
  };
  const message = `The verdict is ${verdict}${format ? `: ${totalsInWords(checked.report, checked.format)}` : ''}.`;
  const record = await changeRecord(settling.gateway, seen, (stored) => {
    if (!isOpen(stored) || (isTaken(verdict) && stored.attempt?.token !== token)) return undefined;
    const facts = { verdict, format: format ?? undefined, totals, findingCounts, controlNumber, settlement };
    const succession = { supersededBy, ...(supersedes?.length && { supersedes }) };
    const repeats = { repeatedPayments, cautions: decision.cautions, madeFrom: settling.origin?.record.id };
    const decided = withEvent(
      { ...stored, ...facts, ...succession, ...repeats, attempt: undefined },
      'checked',
      message,
    );
    if (!supersededBy) return decided;
    return withEvent({ ...decided, ended: 'superseded' }, 'superseded', supersededMessage(supersededBy));
  });
  return record.settlement?.token === token ? { record, checked } : { record };
}

/** Writes the submission's claims, and judges them and its payments against all others that stand. */
async function contest(
  { gateway, checked, signal, breaches, origin }: Settling,
  record: SubmissionRecord,
  entries: readonly Entry[],
  comparison: Comparison | undefined,
): Promise<Omit<Decision, 'token'>> {
  const claims = checked.tally?.claims ?? [];
  // The earlier upload never waits, so no two wait for each other.
  const resolve = (rival: SubmissionRecord) => outlast(gateway, rival, { atOnce: isEarlier(record, rival), signal });
  const read = (keys: readonly string[]): Promise<Claimants> =>
    readClaimants(gateway, keys, { except: record.id, resolve });
  await writeEntries(gateway, entries);
  const claimants = await read([uploadKeyOf(record), ...keysToRead(claims, record)]);
  const own = {
    claimants,
    keys: new Set(entries.map(({ key }) => key)),
    permanent: isPermanent(checked),
    format: checked.format?.id,
    kind: kindOf(checked),
  };
  const succession = await successionOf(gateway, record, own, read);
  const { ignored } = succession;
  const ofClaims = await breachesOf(gateway, record, claims, claimants, { ignored, madeFrom: origin?.record.id });
  const sameKey = claimants.get(uploadKeyOf(record)) ?? [];
  const replaced = new Set([...ignored, ...sameKey.flatMap((other) => other.record.supersedes ?? [])]);
  const repeats = succession.supersededBy
    ? undefined
    : await comparison?.run({ replaced, origin, permanent: own.permanent, voided: checked.tally?.replaces, resolve });
  const warned = [...(repeats?.changes ?? []), ...(await unfiledPayments(gateway, checked.tally?.unsent))];
  const all = [
    ...(repeats?.breaches ?? []),
    ...warned.map(({ rule, fault }) => ({ rule, fault })),
    ...cancellationBreaches(origin),
    ...breaches,
    ...ofClaims,
  ];
  return { ...succession, breaches: all, repeatedPayments: repeats?.repeatedPayments, cautions: cautionsOf(warned) };
}

/**
 * False when a journal has grown since the file was checked against it; what was appended before that never counts.
 * Rivals append in one order, so one of them always gets through.
 */
async function addToJournals(settling: Settling, { id, sender }: SubmissionRecord, token: string): Promise<boolean> {
  const { gateway, checked, journals } = settling;
  for (const addition of (checked.tally?.journalAdditions ?? []).toSorted((a, b) => (a.key < b.key ? -1 : 1))) {
    const about = { submissionId: id, sender, token, permanent: addition.permanent };
    if (!(await appendAfter(gateway, await journals.snapshot(addition.key), about, addition.bytes()))) return false;
  }
  return true;
}

/** Settles a checked file's claims against the ledger, appends to its journal, and stores its verdict. */
export async function settle(settling: Settling, seen: SubmissionRecord): Promise<Settled> {
  const { gateway, checked, signal } = settling;
  if (checked.report.status === 'rejected')
    return commit(settling, seen, { token: randomUUID(), breaches: settling.breaches });
  const claims = checked.tally?.claims ?? [];
  const upload: Entry = { key: uploadKeyOf(seen), submissionId: seen.id, role: 'use' };
  const entries = [upload, ...claims.map((claim) => entryOf(claim, seen.id))];
  const comparison = await Comparison.begin(gateway, seen, checked, signal);
  const claimCount = claims.length + Math.floor((comparison?.size ?? 0) / PAYMENTS_PER_CLAIM);
  let controlNumber: string | undefined;
  for (let record = seen, round = 0; ; round++) {
    const token = randomUUID();
    try {
      record = await beginAttempt(gateway, record, { token, claimCount, round, signal });
      if (!isOpen(record)) return { record };
      const outcome = await contest(settling, record, entries, comparison);
      const { breaches, repeatedPayments } = outcome;
      if (amend(checked, breaches).report.status === 'rejected') {
        const rejected = await commit(settling, record, { token, breaches, repeatedPayments });
        // They count for nothing, but every later claimant would have to read them.
        if (rejected.checked) await deleteEntries(gateway, entries);
        return rejected;
      }
      if (!outcome.supersededBy) {
        await writeSchedules(gateway, record.id, schedulesIn(claims));
        if (!(await addToJournals(settling, record, token)))
          return { record: await endAttempt(gateway, record, token) };
      }
      if (checked.format?.isPaymentFile) controlNumber ??= await nextControlNumber(gateway);
      const settled = await commit(settling, record, { ...outcome, token, controlNumber });
      if (!isOpen(settled.record)) return settled;
      record = settled.record;
    } catch (error) {
      // Only to spare others the wait; they would end it themselves.
      await getRecord(gateway, seen.id)
        .then((stored) => endAttempt(gateway, stored, token))
        .catch(() => {});
      throw error;
    }
    await backOff(round, signal);
  }
}
