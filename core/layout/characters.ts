import { isUtf8 } from 'node:buffer';
import { fromWindows1252, toWindows1252 } from '../read/windows-1252.js';

/** A line with one byte for each position, and the character that starts at each. */
export interface Spelling {
  readonly bytes: Buffer;
  /** Empty for the later bytes of a character that takes several positions. */
  readonly characters: readonly string[];
}

/** Each byte is a position, as the agency would read it. */
export function spelledByByte(bytes: Buffer): Spelling {
  if (!isUtf8(bytes)) return { bytes, characters: Array.from(bytes, fromWindows1252) };
  const spread = (character: string): string[] => [character, '', '', ''].slice(0, Buffer.byteLength(character));
  return { bytes, characters: [...bytes.toString()].flatMap(spread) };
}

/** Each UTF-8 character is a position, as an editor would show it. */
export function spelledByCharacter(bytes: Buffer): Spelling {
  const characters = [...bytes.toString()];
  return { bytes: Buffer.from(characters.map(toWindows1252)), characters };
}

/** No character had to be replaced by a stand-in. */
export function fitsOneByteEach(spelling: Spelling | undefined): boolean {
  return (spelling?.characters ?? []).every((one) => one <= '\xff' || fromWindows1252(toWindows1252(one)) === one);
}

export function isPlainCharacter(character: string): boolean {
  return character === '' || (character >= ' ' && character <= '~');
}

const KNOWN: readonly (readonly [characters: string, name: string | undefined, plain: string])[] = [
  ['\t', 'a tab', ' '],
  ['\r\n\x85', 'a line break', ' '],
  ['\0', 'a null (a mainframe\'s "low value")', ' '],
  ['\xa0', 'a no-break space', ' '],
  ['‘’‚', 'a curly quote', "'"],
  ['“”„', 'a curly quote', '"'],
  ['–—‑−', 'a long dash', '-'],
  ['\ufffd', 'the mark of a character lost in an earlier conversion', ''],
  ['´', undefined, "'"],
];
const LETTERS: Readonly<Record<string, string>> = {
  ...{ ß: 'ss', Æ: 'AE', æ: 'ae', Œ: 'OE', œ: 'oe', Þ: 'TH', þ: 'th' },
  ...{ Ø: 'O', ø: 'o', Ł: 'L', ł: 'l', Đ: 'D', đ: 'd', Ð: 'D', ð: 'd' },
};

/** Such as `"É" (U+00C9)` or `a tab (U+0009)`. */
export function nameOf(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const name = KNOWN.find(([characters]) => characters.includes(character))?.[1];
  if (/\p{M}/u.test(character)) return `a separate accent (${code})`;
  const isVisible = !/[\p{C}\p{Z}]/u.test(character);
  return `${name ?? (isVisible ? `"${character}"` : 'an invisible character')} (${code})`;
}

/** What to type in its place, such as `E` or `a blank`; undefined when there is no one answer. */
export function plainFor(character: string): string | undefined {
  const known = KNOWN.find(([characters]) => characters.includes(character))?.[2];
  const plain = known ?? LETTERS[character] ?? character.normalize('NFKD').replace(/\p{M}/gu, '');
  return plain === ' ' ? 'a blank' : /^[!-~]+$/.test(plain) ? plain : undefined;
}
