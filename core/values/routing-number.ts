import { isDigits, ZERO } from './bytes.js';

/** The ninth digit that belongs to the eight digits at `from`. */
function routingCheckDigit(bytes: Uint8Array, from: number): number {
  let sum = 0;
  for (let index = 0; index < 8; index++) {
    const weight = index % 3 === 0 ? 3 : index % 3 === 1 ? 7 : 1;
    sum += ((bytes[from + index] as number) - ZERO) * weight;
  }
  return (10 - (sum % 10)) % 10;
}

/** The nine bytes at `from` are digits, and the last is the check digit of the others. */
export function hasCheckDigitAt(bytes: Uint8Array, from: number): boolean {
  return isDigits(bytes, from, from + 8) && routingCheckDigit(bytes, from) === (bytes[from + 8] as number) - ZERO;
}

export function isAssignedPrefix(prefix: number): boolean {
  return prefix <= 12 || (prefix >= 21 && prefix <= 32) || (prefix >= 61 && prefix <= 72) || prefix === 80;
}

/** What is wrong with the nine bytes at `from` as a routing number, or undefined when nothing is. */
export function routingFaultAt(bytes: Uint8Array, from: number): string | undefined {
  let ones = 0;
  for (let index = from; index < from + 9; index++) {
    const digit = (bytes[index] as number) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return 'is not nine digits';
    ones |= digit;
  }
  if (ones === 0) return 'is all zeros';
  if (routingCheckDigit(bytes, from) !== (bytes[from + 8] as number) - ZERO) return 'fails its check digit';
  if (!isAssignedPrefix(((bytes[from] as number) - ZERO) * 10 + (bytes[from + 1] as number) - ZERO)) {
    return 'does not start with 00-12, 21-32, 61-72 or 80';
  }
  return undefined;
}

const nine = new Uint8Array(9);

export function routingFault(text: string): string | undefined {
  if (text.length !== nine.length) return 'is not nine digits';
  for (let index = 0; index < nine.length; index++) nine[index] = Math.min(text.charCodeAt(index), 255);
  return routingFaultAt(nine, 0);
}

/** Completes eight digits to a routing number. */
export function withCheckDigit(eightDigits: string): string {
  return eightDigits + routingCheckDigit(Buffer.from(eightDigits, 'latin1'), 0);
}
