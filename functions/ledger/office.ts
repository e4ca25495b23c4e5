import type { JournalEntry } from '../../core/claims/index.js';
import type { Key } from '../aws/table.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { appendAfter, entriesOf, placeOf, snapshotOf } from './journal.js';

/** The entries of a journal that still count, oldest first. */
export async function readJournal(gateway: Gateway, key: string): Promise<JournalEntry[]> {
  return entriesOf(gateway, await snapshotOf(gateway, key));
}

/** Those of some subjects whose journals have been begun. */
export async function withJournals<Subject extends { readonly id: string }>(
  { table }: Gateway,
  subjects: readonly Subject[],
): Promise<Subject[]> {
  const firsts = await table.getMany<Key>(subjects.map(({ id }) => placeOf(id, 0)));
  return subjects.filter(({ id }) => firsts.some(({ pk }) => pk === placeOf(id, 0).pk));
}

/**
 * Lets an office command add a permanent entry to a journal, with an upload's protection against races: if anything
 * was appended after `decide` was given the entries, it is asked again. It may throw, or return no `bytes`, to add
 * nothing.
 *
 * @example
 * const { count } = await changeJournal(gateway, key, async (entries) => ({ bytes: [entry], count: 3 }));
 */
export async function changeJournal<Decision extends { readonly bytes?: Iterable<Uint8Array> }>(
  gateway: Gateway,
  key: string,
  decide: (entries: readonly JournalEntry[]) => Promise<Decision>,
): Promise<Decision> {
  for (let round = 0; ; round++) {
    const snapshot = await snapshotOf(gateway, key);
    const decision = await decide(entriesOf(gateway, snapshot));
    if (!decision.bytes || (await appendAfter(gateway, snapshot, { permanent: true }, decision.bytes))) return decision;
    await backOff(round);
  }
}
