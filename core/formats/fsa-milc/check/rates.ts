import { rounded, scaled } from '../../farm-kit/arithmetic.js';
import type { MilcProfile } from '../settings.js';

/** Rates are held in ten-millionths of a dollar per hundredweight, as the screens print them. */
export const RATE_PLACES = 7;
export const FIRST_MONTH = '2001-12';

const CAP_POUNDS = 2_400_000;
const TARGET_PRICE = 169_400_000;
const PERCENT_OF_SHORTFALL = 45;

/** Screens PMD10500 and PMD21000. */
export const NOTICE_RATES: Readonly<Record<string, string>> = {
  '2001-12': '0.7695',
  '2002-01': '0.7785',
  '2002-02': '0.7830',
  '2002-03': '0.9315',
  '2002-04': '0.9990',
  '2002-05': '1.0935',
  '2002-06': '1.1970',
  '2002-07': '1.3815',
  '2002-08': '1.4445',
  '2002-09': '1.4535',
  '2002-10': '1.5930',
};

/** The profile's rate, else the rate that follows from the profile's price, else the notice's. */
export function rateOf(month: string, { milc }: MilcProfile): number | undefined {
  const given = milc?.rates?.[month];
  const price = scaled(String(milc?.classIPrices?.[month]), RATE_PLACES);
  if (given !== undefined || price === undefined) return scaled(String(given ?? NOTICE_RATES[month]), RATE_PLACES);
  return rounded([Math.max(0, TARGET_PRICE - price), PERCENT_OF_SHORTFALL], 100);
}

export function capOf({ milc }: MilcProfile): number {
  return milc?.capPounds ?? CAP_POUNDS;
}

/** A hundredweight is 100 pounds, and a cent is 100,000 of a rate's units. */
export function centsFor(pounds: number, rate: number): number {
  return rounded([pounds, rate], 100 * 100_000);
}
