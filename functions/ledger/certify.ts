import { compareSummary, keyAcrossYearEnd, mismatchOf } from '../../core/claims/index.js';
import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { publish } from '../notices/publish.js';
import { digestOf } from '../submissions/keys.js';
import type { SubmissionRecord } from '../submissions/record.js';
import {
  type Claimant,
  type Claimants,
  deleteEntries,
  holdersOf,
  readClaimants,
  type Side,
  sidesOf,
  wholeFacts,
  writeEntries,
} from './entries.js';
import { counterpartOf, isSpent, paymentAcrossYearEnd, spentInWords } from './pairs.js';
import {
  type Certification,
  type Change,
  certificationKey,
  readSchedules,
  scheduleInWords,
  statusAfter,
  waitingState,
} from './schedules.js';

async function stateOf(gateway: Gateway, side: Side, holders: readonly Claimant[]): Promise<Omit<Change, 'at'>> {
  const other = counterpartOf(side, holders);
  if (!other) {
    const waiting = waitingState({ ...side.facts, role: side.role });
    const spent = (side.role === 'summary' ? [side] : sidesOf(holders, 'summary')).findLast((one) =>
      isSpent(one, holders),
    );
    return spent ? { ...waiting, message: `${waiting.message} ${spentInWords(spent)} Send a new summary.` } : waiting;
  }
  const [summary, payment] = side.role === 'summary' ? [side, other] : [other, side];
  const counterpart = other.submissionId;
  const mismatch = mismatchOf(summary.facts, payment.facts);
  if (mismatch) return { status: 'mismatched', counterpart, message: `Mismatched. ${mismatch}` };
  const warnings = compareSummary(await wholeFacts(gateway, summary), await wholeFacts(gateway, payment), {});
  const certified = `${scheduleInWords(side.facts)} is certified; its ${other.role === 'summary' ? 'summary' : 'payment file'} is submission ${counterpart}.`;
  const message = [certified, ...warnings.map(({ fault }) => `Warning: ${fault.message}`)].join(' ');
  return { status: 'certified', counterpart, message };
}

/** Takes one step toward a side's stored state being the true one, and announced. True when it had to take one. */
async function advance(gateway: Gateway, side: Side, holders: readonly Claimant[]): Promise<boolean> {
  const schedule = { ...side.facts, role: side.role };
  const key = certificationKey(side.submissionId, schedule);
  const stored = (await gateway.table.get<Certification>(key)) ?? { ...key, revision: 0, changes: [], announced: 0 };
  const { changes, announced, revision } = stored;
  const owed = changes[announced];
  if (owed) {
    const { at, status, message } = owed;
    const noticeId = `${side.submissionId}-${digestOf(key.sk).slice(0, 8)}-${announced}`;
    const schedules = [statusAfter(schedule, owed)];
    await publish(gateway, side.record, { noticeId, event: 'certification', at, status, message, schedules });
    await gateway.table.putIf({ ...stored, announced: announced + 1 }, revision);
    return true;
  }
  const state = await stateOf(gateway, side, holders);
  if (state.message === statusAfter(schedule, changes.at(-1)).message) return false;
  await gateway.table.putIf({ ...stored, changes: [...changes, { ...state, at: new Date().toISOString() }] }, revision);
  return true;
}

/** Moves a summary that waits under one year's key to its payment file under the other's. True when it moved one. */
async function carryOver(gateway: Gateway, claimants: Claimants, from: string, to: string): Promise<boolean> {
  const [here, there] = [holdersOf(claimants, from), holdersOf(claimants, to)];
  for (const summary of sidesOf(here, 'summary')) {
    const isCopied = there.some(({ submissionId }) => submissionId === summary.submissionId);
    if (isCopied ? sidesOf(there, 'payment').length === 0 : !paymentAcrossYearEnd(summary, there)) continue;
    if (counterpartOf(summary, here)) continue;
    await writeEntries(gateway, [{ ...summary, key: to }]);
    await deleteEntries(gateway, [summary]);
    return true;
  }
  return false;
}

/** Another run may write from an older reading, so each run ends only on a reading that calls for no change. */
async function certifyKey(gateway: Gateway, key: string, across: string | undefined): Promise<void> {
  const keys = across === undefined ? [key] : [key, across];
  for (let changed = true; changed; ) {
    const claimants = await readClaimants(gateway, keys);
    changed =
      across !== undefined &&
      ((await carryOver(gateway, claimants, key, across)) || (await carryOver(gateway, claimants, across, key)));
    if (changed) continue;
    for (const holders of keys.map((one) => holdersOf(claimants, one))) {
      // Summaries first, so that one is bound to its file before that file is said to be certified.
      for (const side of [...sidesOf(holders, 'summary'), ...sidesOf(holders, 'payment')]) {
        if (await advance(gateway, side, holders)) changed = true;
      }
    }
  }
}

/** The keys under which a submission's schedules may be held. */
export async function certificationKeys(gateway: Gateway, record: SubmissionRecord): Promise<[string, string?][]> {
  const schedules = await readSchedules(gateway, record);
  return schedules.map((schedule) => [schedule.key, keyAcrossYearEnd(schedule, record.day)]);
}

/**
 * Brings up to date, and announces, the certification of every schedule that a submission touches. Each side runs
 * this after its own verdict or end is stored, so at least the later of two sees both.
 */
export async function certify(gateway: Gateway, record: SubmissionRecord): Promise<void> {
  await mapConcurrently(await certificationKeys(gateway, record), ([key, across]) => certifyKey(gateway, key, across));
}
