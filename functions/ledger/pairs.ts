import { belongAcrossYearEnd, mismatchOf } from '../../core/claims/index.js';
import { type Claimant, type Side, sidesOf } from './entries.js';

/** The summary that a payment is held against, or the payment of a summary, among the holders of their key. */
export function counterpartOf(side: Side, holders: readonly Claimant[]): Side | undefined {
  if (side.role === 'summary') return sidesOf(holders, 'payment')[0];
  const summaries = sidesOf(holders, 'summary');
  return summaries.find((summary) => !mismatchOf(summary.facts, side.facts)) ?? summaries.at(-1);
}

export function isCertified(side: Side, holders: readonly Claimant[]): boolean {
  const counterpart = counterpartOf(side, holders);
  return counterpart !== undefined && !mismatchOf(counterpart.facts, side.facts);
}

/** The uncertified payment, among the holders of the neighbouring year's key, that a summary belongs to. */
export function paymentAcrossYearEnd(
  summary: Pick<Side, 'facts' | 'record'>,
  holders: readonly Claimant[],
): Side | undefined {
  const dated = ({ facts, record }: typeof summary) => ({ facts, day: record.day });
  return sidesOf(holders, 'payment').find(
    (payment) => !isCertified(payment, holders) && belongAcrossYearEnd(dated(summary), dated(payment)),
  );
}
