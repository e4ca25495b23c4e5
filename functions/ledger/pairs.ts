import { belongAcrossYearEnd, mismatchOf } from '../../core/claims/index.js';
import { type Claimant, type Side, sidesOf } from './entries.js';

/** The file that it certified no longer stands. The officer signed for that file, whatever another's totals are. */
export function isSpent({ certified }: Pick<Side, 'certified'>, holders: readonly Claimant[]): boolean {
  return certified !== undefined && !holders.some(({ submissionId }) => submissionId === certified);
}

export function unspentSummaries(holders: readonly Claimant[]): Side[] {
  return sidesOf(holders, 'summary').filter((summary) => !isSpent(summary, holders));
}

export function spentInWords({ submissionId, certified }: Side): string {
  return `The summary in submission ${submissionId} certified submission ${certified}, which has since been withdrawn or superseded. It cannot certify another file.`;
}

/** The summary that a payment is held against, or the payment of a summary, among the holders of their key. */
export function counterpartOf(side: Side, holders: readonly Claimant[]): Side | undefined {
  if (side.role === 'summary') return isSpent(side, holders) ? undefined : sidesOf(holders, 'payment')[0];
  const summaries = unspentSummaries(holders);
  return summaries.find((summary) => !mismatchOf(summary.facts, side.facts)) ?? summaries.at(-1);
}

export function isCertified(side: Side, holders: readonly Claimant[]): boolean {
  const counterpart = counterpartOf(side, holders);
  return counterpart !== undefined && !mismatchOf(counterpart.facts, side.facts);
}

/** The uncertified payment, among the holders of the neighbouring year's key, that a summary belongs to. */
export function paymentAcrossYearEnd(
  summary: Pick<Side, 'facts' | 'record' | 'certified'>,
  holders: readonly Claimant[],
): Side | undefined {
  if (isSpent(summary, holders)) return undefined;
  const dated = ({ facts, record }: typeof summary) => ({ facts, day: record.day });
  return sidesOf(holders, 'payment').find(
    (payment) => !isCertified(payment, holders) && belongAcrossYearEnd(dated(summary), dated(payment)),
  );
}
