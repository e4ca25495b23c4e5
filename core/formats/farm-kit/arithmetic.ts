/** Exact arithmetic. A quantity with decimals is a whole number of its smallest unit. */

/** Shares are held in ten-thousandths of a percent. */
export const SHARE_PLACES = 4;
export const WHOLE_SHARE = 1_000_000;

/** `scaled('1.5', 2)` is 150. Undefined unless the text is a plain number that needs no more places. */
export function scaled(text: string, places: number): number | undefined {
  const match = /^(?=\.?\d)(\d*)(?:\.(\d*?)0*)?$/.exec(text);
  const fraction = match?.[2] ?? '';
  if (!match || fraction.length > places) return undefined;
  const value = Number(`${match[1]}${fraction.padEnd(places, '0')}`);
  return Number.isSafeInteger(value) ? value : undefined;
}

/** The reverse of {@link scaled}. It drops final zeros beyond the `least` places. */
export function unscaled(value: number, places: number, least = places): string {
  const digits = String(value).padStart(places + 1, '0');
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, '').padEnd(least, '0');
  return digits.slice(0, point) + (fraction && `.${fraction}`);
}

/** The product of the factors over the divisor, rounded half up. */
export function rounded(factors: readonly number[], divisor: number): number {
  const product = factors.reduce((total, factor) => total * BigInt(factor), 1n);
  return Number((2n * product + BigInt(divisor)) / (2n * BigInt(divisor)));
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** Splits cents by shares that total 100%. The odd cents go to the largest remainders, and on a tie to the first. */
export function split(cents: number, shares: readonly number[]): number[] {
  const whole = BigInt(WHOLE_SHARE);
  const parts = shares.map((share) => {
    const exact = BigInt(cents) * BigInt(share);
    return { cents: Number(exact / whole), remainder: Number(exact % whole) };
  });
  const odd = cents - sumOf(parts, (part) => part.cents);
  for (const part of parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, odd)) part.cents++;
  return parts.map((part) => part.cents);
}

/** `500100` becomes `50.01%`. */
export function percent(share: number): string {
  return `${unscaled(share, SHARE_PLACES, 2)}%`;
}
