import { rounded, scaled } from '../../farm-kit/arithmetic.js';
import type { DcpProfile } from '../settings.js';

export const CYCLES = ['first', 'second', 'final'] as const;
export type Cycle = (typeof CYCLES)[number];

export function isAfter(cycle: Cycle, other: Cycle): boolean {
  return CYCLES.indexOf(cycle) > CYCLES.indexOf(other);
}

/** Acres and yields are held in hundredths. */
export const QUANTITY_PLACES = 2;

/** Cents per ton. Each rate includes the cycles before it. */
const RATES: Readonly<Record<Cycle, number>> = { first: 3640, second: 7280, final: 9500 };
const LIMIT = 6_500_000;
const PERCENT_OF_ACRES = 85;
const POUNDS_PER_TON = 2000;

export function rateOf(cycle: Cycle, { peanutDcp }: DcpProfile): number {
  return scaled(String(peanutDcp?.ratesPerTon?.[cycle]), 2) ?? RATES[cycle];
}

export function limitOf({ peanutDcp }: DcpProfile): number {
  return scaled(String(peanutDcp?.limit), 2) ?? LIMIT;
}

/** What one farm has earned up to and including a cycle. */
export function centsFor(acres: number, poundsPerAcre: number, rate: number): number {
  return rounded([PERCENT_OF_ACRES, acres, poundsPerAcre, rate], 100 * 100 * 100 * POUNDS_PER_TON);
}
