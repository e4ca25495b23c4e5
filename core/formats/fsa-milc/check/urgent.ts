import { groupBy } from '../../../values/groups.js';
import { dollars } from '../../../values/money.js';
import { sumOf } from '../../farm-kit/arithmetic.js';
import type { Row } from '../records/rows.js';
import { rules } from '../rules.js';

export const URGENT_TOLERANCE = 999;

/** One producer's part of one month. */
export interface Part {
  readonly row: Row;
  readonly month: string;
  readonly cents: number;
  /** Cents that were paid for it under 02URGENT. */
  urgent: number;
}

/** What the rows may mean was paid under 02URGENT: their sum, or one figure that is repeated on them all. */
export function urgentReadings(parts: readonly Part[]): [sum: number, other: number] {
  const sum = sumOf(parts, ({ urgent }) => urgent);
  const first = parts[0]?.urgent ?? 0;
  return [sum, parts.every(({ urgent }) => urgent === first) ? first : sum];
}

export function wantedOf(parts: readonly Part[]): number {
  return sumOf(parts, ({ row, cents }) => (row.refused ? 0 : cents));
}

/** How far what some rows say was paid is from the nearest of some amounts. */
function distance(stating: readonly Part[], ...amounts: number[]): number {
  return Math.min(...urgentReadings(stating).flatMap((reading) => amounts.map((cents) => Math.abs(reading - cents))));
}

function isAboveOwn(own: readonly Part[], all: readonly Part[]): boolean {
  const isWholeMonth = ({ month, cents, urgent }: Part): boolean =>
    urgent > cents + URGENT_TOLERANCE &&
    Math.abs(urgent - wantedOf(all.filter((part) => part.month === month))) <= URGENT_TOLERANCE;
  if (distance(own, wantedOf(own)) <= URGENT_TOLERANCE) return false;
  return urgentReadings(own)[1] > sumOf(own, ({ cents }) => cents) + URGENT_TOLERANCE || own.some(isWholeMonth);
}

/**
 * Screen PMD21000 has one amount and one flag for the operation, so a figure may be for all of a period's producers.
 * One that agrees with their total is spread over their parts. One that is above its producer's share and does not
 * agree leaves it unknown who has been paid: it is reported, and its row is returned.
 */
export function readOperationFigure(parts: readonly Part[], period: string): Row | undefined {
  const producers = [...groupBy(parts, ({ row }) => row.tin).values()];
  const stating = producers.filter((own) => urgentReadings(own)[0] > 0);
  const row = parts.find(({ urgent }) => urgent > 0)?.row;
  if (producers.length < 2 || !row) return undefined;
  const totals = [wantedOf(parts), sumOf(parts, ({ cents }) => cents)];
  const isForAll = (own: readonly Part[]): boolean =>
    distance(own, ...totals) <= URGENT_TOLERANCE && distance(own, ...totals) < distance(own, wantedOf(own));
  const isOwn = (own: readonly Part[]): boolean => distance(own, wantedOf(own)) <= URGENT_TOLERANCE;
  const isSpread = stating.length > 1 && !stating.every(isOwn) && distance(parts, ...totals) <= URGENT_TOLERANCE;
  if (isSpread || stating.some(isForAll)) {
    for (const part of parts) part.urgent = part.row.refused ? 0 : part.cents;
    const message = `The 02URGENT amount for ${period} agrees with the operation's whole payment, so none of its producers is paid again.`;
    row.source.report(rules.urgentOperation, 'paid_02urgent', message);
    return undefined;
  }
  const above = stating.find((own) => isAboveOwn(own, parts));
  const faulty = above?.find(({ urgent }) => urgent > 0)?.row;
  if (!above || !faulty) return undefined;
  const message = `The ${dollars(urgentReadings(above)[1])} paid under 02URGENT for ${period} is neither ${faulty.name}'s ${dollars(wantedOf(above))} nor the operation's ${dollars(wantedOf(parts))}. It may cover other producers, so none is paid.`;
  faulty.source.report(rules.urgentAmount, 'paid_02urgent', message);
  return faulty;
}
