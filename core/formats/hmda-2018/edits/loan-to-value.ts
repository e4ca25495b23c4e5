import type { Test } from '../language/test.js';
import { exactOf } from '../read/exact.js';
import type { Row } from '../read/row.js';
import { loan } from '../records/loan.js';

const { loanAmount, propertyValue, combinedLoanToValue: combined } = loan.fields;

/** Far more than the error of the estimate, and far less than a ratio's usual last place. */
const MARGIN = 1e-9;
const [POINT, ZERO, NINE] = [46, 48, 57];

/** The decimal places of a plainly written ratio, or -1. A whole number has none, however it is written. */
function placesOf(row: Row, countsZeros: boolean): number {
  if (Number.isInteger(row.of(combined))) return 0;
  const { bytes } = row;
  let end = row.startOf(combined) + row.width(combined);
  let at = end;
  while ((bytes[at - 1] as number) >= ZERO && (bytes[at - 1] as number) <= NINE) at--;
  if (bytes[at - 1] !== POINT) return -1;
  while (!countsZeros && bytes[end - 1] === ZERO) end--;
  return end - at;
}

/** In whole numbers, for a ratio that lies too near the limit for the estimate. */
function isExactlyCovered(row: Row, allowance: number, written: number): boolean {
  const [amount, value, ratio] = [loanAmount, propertyValue, combined].map((field) => exactOf(row.text(field)));
  if (!amount || !value || !ratio || value.units <= 0n) return true;
  const ten = (power: number): bigint => 10n ** BigInt(power);
  const places = written < 0 ? ratio.places : written;
  const limit = (ratio.units * ten(places)) / ten(ratio.places) + BigInt(allowance) * ten(places);
  const divisor = value.units * ten(amount.places);
  return (2n * amount.units * ten(value.places + places + 2) + divisor) / (2n * divisor) <= limit;
}

/**
 * Q617. The loan-to-value ratio is rounded half up to the combined ratio's decimal places, and may then exceed it by
 * `allowance` points. `countsZeros` says whether 80.50 has two places or one.
 */
export function coversLoanToValue(allowance: number, countsZeros: boolean): Test {
  const less = allowance > 0 ? `, less ${allowance} points` : '';
  const state = `at least Loan Amount as a percentage of Property Value, rounded to the same decimal places${less}`;
  const holds = (row: Row): boolean => {
    const excess = (row.of(loanAmount) / row.of(propertyValue)) * 100 - row.of(combined) - allowance;
    if (!(excess > -MARGIN)) return true;
    const places = placesOf(row, countsZeros);
    const beyondRounding = excess - 0.5 / 10 ** places;
    return places >= 0 && Math.abs(beyondRounding) > MARGIN
      ? beyondRounding < 0
      : isExactlyCovered(row, allowance, places);
  };
  return combined.passes(state, holds, loanAmount, propertyValue);
}
