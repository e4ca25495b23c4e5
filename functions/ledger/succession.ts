import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { digestOf } from '../submissions/keys.js';
import { type FileKind, isTaken, orderOf, type SubmissionRecord } from '../submissions/record.js';
import { certificationKeys } from './certify.js';
import { type Claimants, holdersOf, sidesOf, writeEntries } from './entries.js';
import { isAlike } from './kinds.js';
import { isCertified } from './pairs.js';

/** How a submission stands to the like uploads of its key on its day, should it not be rejected. */
export interface Succession {
  readonly supersedes: string[];
  /** A later upload has overtaken it. */
  readonly supersededBy?: string;
  /** The submissions whose claims are no conflict with its own. */
  readonly ignored: ReadonlySet<string>;
}

/** The uploads of one key on one day all claim this, and so learn of each other as rivals for a number do. */
export function uploadKeyOf({ key, day }: SubmissionRecord): string {
  return `upload/${day}/${digestOf(key)}`;
}

export async function successionOf(
  gateway: Gateway,
  record: SubmissionRecord,
  own: { claimants: Claimants; keys: ReadonlySet<string>; permanent: boolean; format?: string; kind: FileKind },
  read: (keys: readonly string[]) => Promise<Claimants>,
): Promise<Succession> {
  const sameKey = own.claimants.get(uploadKeyOf(record)) ?? [];
  const alike = await mapConcurrently(sameKey, (other) => isAlike(gateway, own, other.record));
  const siblings = sameKey.filter((_, at) => alike[at]);
  const later = siblings.find((other) => isTaken(other.record.verdict) && orderOf(other.record) > orderOf(record));
  if (later && !own.permanent) {
    return {
      supersedes: [],
      supersededBy: later.submissionId,
      ignored: new Set(siblings.map((other) => other.submissionId)),
    };
  }
  const supersedes: string[] = [];
  for (const { record: earlier, holds } of siblings) {
    if (!holds || earlier.settlement?.permanent || orderOf(earlier) > orderOf(record)) continue;
    const keys = (await certificationKeys(gateway, earlier)).flat().filter((key) => key !== undefined);
    // A summary that arrives just now must see this attempt, or it would certify a file that is being replaced.
    const unclaimed = keys.filter((key) => !own.keys.has(key));
    await writeEntries(
      gateway,
      unclaimed.map((key) => ({ key, submissionId: record.id, role: 'watch' })),
    );
    const claimants = await read(keys);
    const hasCertified = keys.some((key) => {
      const holders = holdersOf(claimants, key);
      const sides = [...sidesOf(holders, 'payment'), ...sidesOf(holders, 'summary')];
      return sides.some((side) => side.submissionId === earlier.id && isCertified(side, holders));
    });
    if (!hasCertified) supersedes.push(earlier.id);
  }
  return { supersedes, ignored: new Set(supersedes) };
}
