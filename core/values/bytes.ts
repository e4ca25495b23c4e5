/** Tests on a range of bytes, from `from` up to but not including `to`. None allocates. */

export const BLANK = 32;
export const ZERO = 48;
export const NINE = 57;

export function isBlank(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (bytes[at] !== BLANK) return false;
  return true;
}

export function isDigits(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (((bytes[at] as number) - ZERO) >>> 0 > 9) return false;
  return true;
}

export function isAll(bytes: Uint8Array, from: number, to: number, byte: number): boolean {
  for (let at = from; at < to; at++) if (bytes[at] !== byte) return false;
  return true;
}

/** Where the range ends without its trailing blanks. */
export function trimmedEnd(bytes: Uint8Array, from: number, to: number): number {
  let end = to;
  while (end > from && bytes[end - 1] === BLANK) end--;
  return end;
}

/** The range holds `value`, then only blanks. */
export function holds(bytes: Uint8Array, from: number, to: number, value: string): boolean {
  if (value.length > to - from) return false;
  for (let index = 0; index < value.length; index++) if (bytes[from + index] !== value.charCodeAt(index)) return false;
  return isBlank(bytes, from + value.length, to);
}

/** The value of up to 15 digits, or -1 if anything else is there. */
export function integerAt(bytes: Uint8Array, from: number, to: number): number {
  let value = 0;
  for (let at = from; at < to; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** As {@link integerAt}, but blanks may stand before and after the digits. */
export function looseIntegerAt(bytes: Uint8Array, from: number, to: number): number {
  let first = from;
  let last = to;
  while (first < last && bytes[first] === BLANK) first++;
  while (last > first && bytes[last - 1] === BLANK) last--;
  return first === last ? -1 : integerAt(bytes, first, last);
}
