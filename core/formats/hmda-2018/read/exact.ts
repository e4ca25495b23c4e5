/** A decimal as the platform's parser takes it: `-1.5`, `.5`, `5.` or `1.2E5`. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[Ee]([+-]?\d{1,3}))?$/;

/** A decimal without rounding: `units` divided by ten to the power of `places`, which is never negative. */
export interface Exact {
  readonly units: bigint;
  readonly places: number;
}

export function exactOf(text: string): Exact | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const places = fraction.length - Number(exponent);
  const units = BigInt(`${sign}${whole}${fraction}${'0'.repeat(Math.max(0, -places))}`);
  return { units, places: Math.max(0, places) };
}

/** Without an exponent, a plus sign or leading zeros. */
export function plainly({ units, places }: Exact): string {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}

/** A spreadsheet writes `1.23E+05` for 123456, so digits may be lost. Other programs write no plus sign, and lose none. */
export function mayHaveLostDigits(text: string): boolean {
  const [, fraction = '', exponent = '0'] = /(?:\.(\d*))?[Ee]\+(\d+)$/.exec(text) ?? [];
  return Number(exponent) > fraction.length;
}
