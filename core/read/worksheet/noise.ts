/** A spreadsheet keeps 15 digits of a number. */
const DIGITS_KEPT = 15;
/** Nobody types a fraction with as many digits as this. */
const NOISY_FROM = 13;
const MOST_PLACES = 6;

/**
 * A number as its author meant it. Binary fractions leave noise in a formula's result, as when 1234.56 - 1200 gives
 * 34.559999999999945. A true fraction, such as 100 / 3, stays. A number too long to have been kept whole comes in
 * scientific notation, to be refused.
 */
export function withoutNoise(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 10 ** DIGITS_KEPT) return String(value);
  const text = value.toPrecision(DIGITS_KEPT).toUpperCase();
  const plain = text.includes('.') ? text.replace(/\.?0*(?=E|$)/, '') : text;
  if (plain.includes('E+') || plain.replace(/^[-0.]+|\.|E.*/g, '').length < NOISY_FROM) return plain;
  for (let places = 0; places <= MOST_PLACES; places++) {
    const rounded = Number(value.toFixed(places));
    if (Math.abs(value - rounded) <= Math.min(1e-7, 10 ** -(places + 4))) return String(rounded);
  }
  return plain;
}
