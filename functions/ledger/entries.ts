import type { Claim, ScheduleFacts } from '../../core/claims/index.js';
import type { Key } from '../aws/table.js';
import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { digestOf } from '../submissions/keys.js';
import { type SubmissionRecord, stands } from '../submissions/record.js';
import { recordsById } from '../submissions/store.js';
import { isEarlier } from './attempts.js';
import { certifiedBy, factsOf } from './schedules.js';

/** One submission's word on one key. It counts only while that submission stands, so a loser has nothing to undo. */
export interface Entry {
  readonly key: string;
  readonly submissionId: string;
  /** `payment` is a use that awaits a summary. `watch` holds nothing: it only makes rivals notice an attempt. */
  readonly role: 'use' | 'payment' | 'summary' | 'watch';
  readonly facts?: ScheduleFacts;
  /** Names the ledger bucket's object with the TAS-BETC totals, when they are too many for `facts`. */
  readonly tasBetcKey?: string;
  /** Which of the kinds of file that share the key. The first release stored none. */
  readonly variant?: { readonly version: 1; readonly name: string };
}

export interface Claimant extends Entry {
  readonly record: SubmissionRecord;
  readonly holds: boolean;
  /** For a summary, the submission that it has certified. It never certifies another. */
  readonly certified?: string;
}

/** A holder that takes part in certification. */
export interface Side extends Claimant {
  readonly role: 'payment' | 'summary';
  readonly facts: ScheduleFacts;
}

/** Every key's claimants, earliest first. */
export type Claimants = ReadonlyMap<string, readonly Claimant[]>;

const LARGEST_INLINE_TOTALS = 16_000;

const partitionOf = (key: string): string => `claim#${key}`;
const keyOf = ({ key, submissionId }: Entry): Key => ({ pk: partitionOf(key), sk: submissionId });

export function entryOf(claim: Claim, submissionId: string): Entry {
  const facts = factsOf(claim);
  const role = claim.kind === 'summary' ? 'summary' : facts ? 'payment' : 'use';
  const name = claim.kind === 'use' ? claim.variant?.name : undefined;
  return { key: claim.key, submissionId, role, facts, variant: name ? { version: 1, name } : undefined };
}

export async function writeEntries({ table, ledger }: Gateway, entries: readonly Entry[]): Promise<void> {
  const distinct = [...new Map(entries.map((entry) => [entry.key, entry])).values()];
  const items = await mapConcurrently(distinct, async ({ key, submissionId, role, facts, tasBetcKey, variant }) => {
    const entry = { key, submissionId, role, facts, tasBetcKey, variant };
    if (!facts || JSON.stringify(facts.tasBetc).length <= LARGEST_INLINE_TOTALS) return entry;
    const spilled = `submissions/${submissionId}/tas-betc-${digestOf(key).slice(0, 16)}.json`;
    await ledger.store(spilled, { tasBetc: facts.tasBetc });
    return { ...entry, facts: { ...facts, tasBetc: {} }, tasBetcKey: spilled };
  });
  await table.putMany(items.map((entry) => ({ ...entry, ...keyOf(entry) })));
}

export function deleteEntries({ table }: Gateway, entries: readonly Entry[]): Promise<void> {
  return table.deleteMany([...new Map(entries.map((entry) => [entry.key, keyOf(entry)])).values()]);
}

export async function wholeFacts({ ledger }: Gateway, { facts, tasBetcKey }: Side): Promise<ScheduleFacts> {
  if (!tasBetcKey) return facts;
  return { ...facts, tasBetc: (await ledger.load<Pick<ScheduleFacts, 'tasBetc'>>(tasBetcKey)).tasBetc };
}

/** `resolve` may wait for an undecided claimant, and return it as it then is. */
export async function readClaimants(
  gateway: Gateway,
  keys: readonly string[],
  { except, resolve }: { except?: string; resolve?: (record: SubmissionRecord) => Promise<SubmissionRecord> } = {},
): Promise<Claimants> {
  const distinct = [...new Set(keys)];
  const partitions = await mapConcurrently(distinct, async (key) =>
    (await gateway.table.partition<Entry>(partitionOf(key))).filter(({ submissionId }) => submissionId !== except),
  );
  const records = await recordsById(
    gateway,
    partitions.flat().map(({ submissionId }) => submissionId),
  );
  if (resolve) await mapConcurrently([...records], async ([id, record]) => records.set(id, await resolve(record)));
  // A submission is superseded from the moment that its successor has its verdict; its own record says so later.
  const superseded = new Set([...records.values()].flatMap(({ supersedes = [] }) => supersedes));
  const certified = new Map<Entry, string | undefined>();
  await mapConcurrently(partitions.flat(), async (entry) => {
    const { role, facts, submissionId } = entry;
    if (role === 'summary' && facts) certified.set(entry, await certifiedBy(gateway, submissionId, facts));
  });
  const claimantOf = (entry: Entry): Claimant[] => {
    const record = records.get(entry.submissionId);
    if (!record) return [];
    const holds = entry.role !== 'watch' && stands(record) && !superseded.has(record.id);
    return [{ ...entry, record, holds, certified: certified.get(entry) }];
  };
  const earliestFirst = (a: Claimant, b: Claimant): number => (isEarlier(a.record, b.record) ? -1 : 1);
  return new Map(distinct.map((key, at) => [key, (partitions[at] ?? []).flatMap(claimantOf).sort(earliestFirst)]));
}

/** A source does not hold a key that a file made from it holds. */
export function holdersOf(claimants: Claimants, key: string | undefined): Claimant[] {
  const holders = key === undefined ? [] : (claimants.get(key) ?? []).filter(({ holds }) => holds);
  const sources = new Set(holders.map(({ role, record }) => role !== 'summary' && record.madeFrom));
  return holders.filter(({ submissionId }) => !sources.has(submissionId));
}

export function sidesOf(holders: readonly Claimant[], role: Side['role']): Side[] {
  return holders.filter((holder): holder is Side => holder.role === role);
}
