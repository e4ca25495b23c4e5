/** Integer cents. A `number` holds one field of up to 15 digits; sums and longer fields are `bigint`. */
export type Cents = number | bigint;

const FRACTIONS = Array.from({ length: 100 }, (_, cents) => `.${cents < 10 ? 0 : ''}${cents}`);

/** `50010` becomes `500.10`, the form of every amount in JSON and CSV. */
export function decimal(cents: Cents): string {
  if (typeof cents === 'number' && cents >= 0) return `${(cents - (cents % 100)) / 100}${FRACTIONS[cents % 100]}`;
  const digits = (cents < 0 ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** The reverse of {@link decimal}; undefined unless the text is a plain amount in whole cents. */
export function parseDecimal(text: string): bigint | undefined {
  const match = /^(-?\d+)(?:\.(\d{1,2}))?$/.exec(text);
  return match ? BigInt(`${match[1]}${(match[2] ?? '').padEnd(2, '0')}`) : undefined;
}

/** `1234567` becomes `1,234,567`. */
export function grouped(whole: Cents | string): string {
  return whole.toString().replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `600000`, or the decimal text `6000.00`, becomes `$6,000.00`. */
export function dollars(amount: Cents | string): string {
  const text = typeof amount === 'string' ? amount : decimal(amount);
  const negative = text.startsWith('-');
  return `${negative ? '-' : ''}$${grouped(text.slice(negative ? 1 : 0, -3))}${text.slice(-3)}`;
}

const SPILL_AT = 2 ** 52;

/** An exact running total that makes no `bigint` for each addend. Addends have at most 15 digits. */
export class Sum {
  private low = 0;
  private high = 0n;

  add(value: number): void {
    this.low += value;
    if (this.low > SPILL_AT || this.low < -SPILL_AT) {
      this.high += BigInt(this.low);
      this.low = 0;
    }
  }

  get total(): bigint {
    return this.high + BigInt(this.low);
  }
}
