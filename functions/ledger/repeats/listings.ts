import type { PaymentIndex } from '../../../core/claims/index.js';
import { addDays } from '../../../core/values/index.js';
import type { Key } from '../../aws/table.js';
import { mapConcurrently } from '../../concurrency.js';
import type { Gateway } from '../../gateway.js';
import { digestDays, TABLE } from '../../resources.js';
import type { SubmissionRecord } from '../../submissions/record.js';

/** Says that a submission of a sender or an ALC has digests. Like a claim, it counts only by that one's record. */
interface Listing {
  readonly submissionId: string;
  /** Of a small file, the first three bytes of each digest, which spare most readers its object. */
  readonly sieve?: string;
  /** In seconds since 1970. */
  readonly [TABLE.expiry]: number;
}

/** Whose files an upload is compared with, and those of how many days on either side of its own. */
export interface Reach {
  readonly scopes: readonly string[];
  readonly days: number;
}

const MOST_SIEVED = 200;
const SIEVE_BYTES = 3;
const DAY_SECONDS = 86_400;

const partitionOf = (scope: string): string => `payments#${scope}`;

function sieveOf({ size, digests }: PaymentIndex): string | undefined {
  if (size > MOST_SIEVED) return undefined;
  const sieve = Buffer.alloc(SIEVE_BYTES * size);
  for (let at = 0; at < size; at++) sieve.writeUIntBE((digests[2 * at] as number) >>> 8, SIEVE_BYTES * at, SIEVE_BYTES);
  return sieve.toString('base64');
}

function mayOverlap({ sieve }: Listing, index: PaymentIndex): boolean {
  if (sieve === undefined) return true;
  const bytes = Buffer.from(sieve, 'base64');
  for (let at = 0; at < bytes.length; at += SIEVE_BYTES) {
    const least = bytes.readUIntBE(at, SIEVE_BYTES) * 256;
    if (index.hasBetween(least, least + 255)) return true;
  }
  return false;
}

const remembered = new WeakMap<Gateway, Map<string, Promise<Map<string, Listing>>>>();

/** A process that is the only writer reads a scope's listings once, and adds its own. Else each upload reads them all. */
function rememberedIn(gateway: Gateway, scope: string): Promise<Map<string, Listing>> {
  const scopes = remembered.get(gateway) ?? new Map<string, Promise<Map<string, Listing>>>();
  remembered.set(gateway, scopes);
  let known = scopes.get(scope);
  if (!known) {
    known = gateway.table
      .partition<Listing & Key>(partitionOf(scope))
      .then((all) => new Map(all.map((one) => [one.sk, one])));
    known.catch(() => scopes.delete(scope));
    scopes.set(scope, known);
  }
  return known;
}

async function listingsIn(gateway: Gateway, scope: string, between: readonly [string, string]): Promise<Listing[]> {
  if (!gateway.isSoleProcess) return gateway.table.partition<Listing>(partitionOf(scope), between);
  const [known, now] = [await rememberedIn(gateway, scope), Date.now() / 1000];
  const within: Listing[] = [];
  for (const [sk, listing] of known) {
    if (listing[TABLE.expiry] < now) known.delete(sk);
    else if (sk >= between[0] && sk <= between[1]) within.push(listing);
  }
  return within;
}

export async function writeListings(
  gateway: Gateway,
  { id, day }: SubmissionRecord,
  { scopes, days }: Reach,
  index: PaymentIndex,
): Promise<void> {
  // A day before the object goes, so that no listing outlives it.
  const expiry = Math.floor(Date.now() / 1000) + (digestDays(days) - 1) * DAY_SECONDS;
  const listing: Listing = { submissionId: id, sieve: sieveOf(index), [TABLE.expiry]: expiry };
  const sk = `${day}#${id}`;
  await gateway.table.putMany(scopes.map((scope) => ({ ...listing, pk: partitionOf(scope), sk })));
  if (gateway.isSoleProcess) for (const scope of scopes) (await rememberedIn(gateway, scope)).set(sk, listing);
}

/** The other submissions within reach that may hold some of the same payments. */
export async function listedNear(
  gateway: Gateway,
  { id, day }: SubmissionRecord,
  { scopes, days }: Reach,
  index: PaymentIndex,
): Promise<string[]> {
  const between = [addDays(day, -days), `${addDays(day, days)}~`] as const;
  const listings = await mapConcurrently(scopes, (scope) => listingsIn(gateway, scope, between));
  return [...new Map(listings.flat().map((listing) => [listing.submissionId, listing])).values()]
    .filter((one) => one.submissionId !== id && one[TABLE.expiry] > Date.now() / 1000 && mayOverlap(one, index))
    .map(({ submissionId }) => submissionId);
}
