import { loan } from '../records/loan.js';
import type { Row } from './row.js';

export const SHORTEST_ULI = 23;
export const LONGEST_ULI = 45;
/** Six characters in base 37 fill one 32-bit word. */
const PER_WORD = 6;
export const KEY_BYTES = Math.ceil(LONGEST_ULI / PER_WORD) * 4;

/** A digit's value, or 10 to 35 for a letter in either case, or -1. */
const WORTH = Int8Array.from({ length: 256 }, (_, byte) => {
  const worth = byte < 128 ? Number.parseInt(String.fromCharCode(byte), 36) : Number.NaN;
  return Number.isNaN(worth) ? -1 : worth;
});

/** The remainder modulo 97 after one more character, by the remainder before it and the character's worth. */
const NEXT_REMAINDER = Uint8Array.from({ length: 97 << 6 }, (_, index) => {
  const worth = index & 63;
  return ((index >> 6) * (worth < 10 ? 10 : 100) + worth) % 97;
});

export function isAlphanumeric(bytes: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if ((WORTH[bytes[at] as number] as number) < 0) return false;
  return true;
}

/** The two digits that complete a ULI: Regulation C, appendix C. */
export function checkDigitsOf(stem: string): string {
  let remainder = 0;
  for (const byte of Buffer.from(`${stem}00`)) {
    remainder = NEXT_REMAINDER[(remainder << 6) | (WORTH[byte] as number)] as number;
  }
  return String(98 - remainder).padStart(2, '0');
}

/** All that the edits ask of the ULI or NULI at hand, from one look at it. */
export class LoanId {
  /** It has 1 to 45 letters and digits. The rest means nothing otherwise. */
  isWellFormed = false;
  hasRightCheckDigits = false;
  private readonly words = new Int32Array(KEY_BYTES / 4);
  /** The same for identifiers that differ only in case, and for no others. */
  readonly key = new Uint8Array(this.words.buffer);

  read(row: Row): void {
    const { bytes } = row;
    const { words } = this;
    let at = row.startOf(loan.fields.uli);
    const to = at + row.width(loan.fields.uli);
    let worths = to > at && to - at <= LONGEST_ULI ? 0 : -1;
    let remainder = 0;
    for (let word = 0; word < words.length; word++) {
      let packed = 0;
      for (const end = Math.min(to, at + PER_WORD); at < end; at++) {
        const worth = WORTH[bytes[at] as number] as number;
        worths |= worth;
        remainder = NEXT_REMAINDER[(remainder << 6) | (worth & 63)] as number;
        packed = (Math.imul(packed, 37) + worth + 1) | 0;
      }
      words[word] = packed;
    }
    this.isWellFormed = worths >= 0;
    this.hasRightCheckDigits = remainder === 1;
  }
}
