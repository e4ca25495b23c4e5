import type { Claim, SummaryClaim, UseClaim } from '../../core/claims/index.js';
import { type Breach, claimRules, compareSummary, keyAcrossYearEnd } from '../../core/claims/index.js';
import { mapConcurrently } from '../concurrency.js';
import type { Gateway } from '../gateway.js';
import { nameFor } from '../submissions/keys.js';
import type { SubmissionRecord } from '../submissions/record.js';
import { type Claimant, type Claimants, holdersOf, sidesOf, wholeFacts } from './entries.js';
import { isCertified, paymentAcrossYearEnd, spentInWords, unspentSummaries } from './pairs.js';

/** The ledger as one submission finds it. */
interface Standing {
  readonly gateway: Gateway;
  readonly record: SubmissionRecord;
  /** The submission from which the gateway made the file. */
  readonly madeFrom?: string;
  readonly ownKeys: ReadonlySet<string>;
  holders(key: string | undefined): Claimant[];
}

/** Every key that the claims are judged by. */
export function keysToRead(claims: readonly Claim[], { day }: SubmissionRecord): string[] {
  return claims.flatMap((claim) => {
    const related = claim.kind === 'summary' ? keyAcrossYearEnd(claim.facts, day) : claim.follows?.key;
    return related === undefined ? [claim.key] : [claim.key, related];
  });
}

function heldBy(claim: Claim, { record: holder, role }: Claimant, { sender }: SubmissionRecord): Breach {
  const held = role === 'summary' ? 'already has a summary, in' : 'is already used by';
  const message = `${claim.label} ${held} ${nameFor(holder, sender)}.`;
  return { rule: claim.rule, fault: { ...claim.place, message } };
}

async function breachesOfUse(claim: UseClaim, standing: Standing): Promise<Breach[]> {
  const { follows, awaitsCertification: facts, place } = claim;
  const holders = standing.holders(claim.key);
  const { variant } = claim;
  const isOtherKind = (holder: Claimant): boolean =>
    holder.variant?.version === 1 && holder.variant.name !== variant?.name;
  if (variant && holders[0] && holders.every(isOtherKind)) {
    return [heldBy({ ...claim, rule: variant.rule }, holders[0], standing.record)];
  }
  // A source hands its number on to the file made from it, unless it has itself been certified for payment.
  const rival = holders.find((holder) =>
    holder.submissionId === standing.madeFrom
      ? sidesOf([holder], 'payment').some((side) => isCertified(side, holders))
      : holder.role !== 'summary' || !facts,
  );
  if (rival) return [heldBy(claim, rival, standing.record)];
  const breaches: Breach[] = [];
  if (follows && !standing.ownKeys.has(follows.key) && standing.holders(follows.key).length === 0) {
    breaches.push({ rule: follows.rule, fault: { ...place, message: follows.message } });
  }
  const summary = unspentSummaries(holders).at(-1);
  const spent = summary ? undefined : sidesOf(holders, 'summary').at(-1);
  if (spent) breaches.push({ rule: claimRules.summarySpent, fault: { ...place, message: spentInWords(spent) } });
  if (!facts || !summary) return breaches;
  // The summary came first, so it is the one to be marked; the payment file's sender is only told.
  const differences = compareSummary(await wholeFacts(standing.gateway, summary), facts, place);
  return [
    ...breaches,
    ...differences.map(({ rule, fault }): Breach => ({ rule, fault: { ...fault, effect: 'warning' } })),
  ];
}

async function breachesOfSummary(claim: SummaryClaim, { gateway, record, ...standing }: Standing): Promise<Breach[]> {
  const { facts, place, label } = claim;
  const holders = standing.holders(claim.key);
  const [paid] = sidesOf(holders, 'payment');
  // A summary that was found mismatched, or is spent, makes way for a right one.
  const rival =
    holders.find(({ role, submissionId }) => role === 'use' && submissionId !== standing.madeFrom) ??
    unspentSummaries(holders).find((summary) => !paid || isCertified(summary, holders));
  if (rival) return [heldBy(claim, rival, record)];
  const payment =
    paid ?? paymentAcrossYearEnd({ facts, record }, standing.holders(keyAcrossYearEnd(facts, record.day)));
  if (payment) return compareSummary(facts, await wholeFacts(gateway, payment), place);
  const message = `${label} has no payment file yet. This summary waits for it.`;
  return [{ rule: claimRules.summaryWaiting, fault: { ...place, message } }];
}

/** The findings of a file's claims, when the submissions in `ignored` hold nothing against it. */
export async function breachesOf(
  gateway: Gateway,
  record: SubmissionRecord,
  claims: readonly Claim[],
  claimants: Claimants,
  { ignored, madeFrom }: { ignored: ReadonlySet<string>; madeFrom?: string },
): Promise<Breach[]> {
  const standing: Standing = {
    gateway,
    record,
    madeFrom,
    ownKeys: new Set(claims.map(({ key }) => key)),
    holders: (key) => holdersOf(claimants, key).filter(({ submissionId }) => !ignored.has(submissionId)),
  };
  const found = await mapConcurrently(claims, (claim) =>
    claim.kind === 'use' ? breachesOfUse(claim, standing) : breachesOfSummary(claim, standing),
  );
  return found.flat();
}
