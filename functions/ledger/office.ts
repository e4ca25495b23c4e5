import type { JournalEntry } from '../../core/claims/index.js';
import { backOff } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { appendAfter, entriesOf, snapshotOf } from './journal.js';

/** The entries of a journal that still count, oldest first. */
export async function readJournal(gateway: Gateway, key: string): Promise<JournalEntry[]> {
  return entriesOf(gateway, await snapshotOf(gateway, key));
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
