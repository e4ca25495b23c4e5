import { listed } from '../../values/words.js';
import { isGarbled } from './code-page.js';
import { withoutNoise } from './noise.js';
import type { CellParser, Notation, Parsed } from './parsed.js';

const SCIENTIFIC = /^[+-]?\d+([.,]\d+)?e[+-]?\d+$/i;
const IN_SCIENTIFIC_NOTATION = { reason: 'is in scientific notation, so digits may have been lost' };
const SPREADSHEET_ERROR = /^#(N\/A|NAME\?|[A-Z/0]+!|#+)$/;
const AMBIGUOUS = { reason: 'is ambiguous: its point or comma could be a thousands separator or a decimal mark' };
const GARBLED = { reason: 'has a letter from another code page; save the sheet as "CSV UTF-8" or XLSX' };
const HIDDEN = { reason: "is hidden by the cell's number format" };
const MOST_DIGITS = 15;
/** Most cells need none of the care below, and each parser tries their form first. */
const PLAIN_AMOUNT = /^\d{1,12}\.\d\d$/;
const DIGITS = /^\d+$/;

/** The digits before and after the decimal mark. */
function splitNumber(text: string, places: number, european: boolean): Parsed<readonly [string, string]> {
  if (SCIENTIFIC.test(text)) return IN_SCIENTIFIC_NOTATION;
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(text) && (european || (places < 3 && text.endsWith('0')))) return AMBIGUOUS;
  if (/^[1-9]\d{0,2},\d{3}$/.test(text) && european) return AMBIGUOUS;
  const point = /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:\.(\d*))?$/.exec(text);
  const comma = /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:\s\d{3})+)(?:,(\d+))?$/.exec(text);
  const match = point ?? comma;
  if (!match || !/\d/.test(text)) return { reason: 'is not a number' };
  if (!point && !european && /^\d+,\d+$/.test(text)) return AMBIGUOUS;
  return { value: [(match[1] ?? '').replace(/\D/g, ''), match[2] ?? ''] };
}

function scale(text: string, places: number, tooFine: string, notation?: Notation): Parsed<number> {
  if (text === '#HIDDEN!') return HIDDEN;
  if (text === '#SCALED!') return { reason: 'is formatted in thousands or millions, so its size is in doubt' };
  if (/^[-−(]\D*\d|\d-$/.test(text)) return { reason: 'is negative' };
  // Programs that export a formula's result may write all of its binary noise.
  const meant = /^\d+\.\d{8,}$/.test(text) ? withoutNoise(Number(text)) : text;
  const parts = splitNumber(meant.replace(/^\+/, ''), places, notation?.european ?? false);
  if (parts.reason !== undefined) return parts;
  const [whole, fraction] = parts.value;
  if (/[^0]/.test(fraction.slice(places))) return { reason: tooFine };
  const digits = (whole + fraction.slice(0, places).padEnd(places, '0')).replace(/^0+/, '');
  return digits.length > MOST_DIGITS ? { reason: 'is too large' } : { value: Number(digits) };
}

/** The digits of a plain amount as one whole number. */
function withoutPoint(text: string): number {
  let value = 0;
  for (let at = 0; at < text.length; at++) if (at !== text.length - 3) value = value * 10 + text.charCodeAt(at) - 48;
  return value;
}

/** Dollars, such as `$1,234.50`, as cents. Never negative. */
export const amount: CellParser<number> = (text, notation) => {
  if (PLAIN_AMOUNT.test(text)) return { value: withoutPoint(text) };
  const bare = text.replace(/^(?:USD|US\$|\$)\s*|\s*(?:USD|\$)$/i, '');
  // The accounting format writes zero as a dash.
  return bare === '-' && bare !== text ? { value: 0 } : scale(bare, 2, 'has a fraction of a cent', notation);
};

/** A decimal as a whole number of its smallest unit: with two places, `50.5` gives 5050. Never negative. */
export function scaled(places: number): CellParser<number> {
  return (text, notation) => scale(text, places, `has more decimal places than ${places}`, notation);
}

/** Such as `122,001`. Never negative. */
export const wholeNumber: CellParser<number> = (text, notation) => scale(text, 0, 'is not a whole number', notation);

export const yesNo: CellParser<boolean> = (text) => {
  if (text === 'Y' || /^(y|yes|true|1)$/i.test(text)) return { value: true };
  return /^(n|no|false|0)$/i.test(text) ? { value: false } : { reason: 'is neither Y nor N' };
};

/** Any text but the error value of a formula, or one with letters from another code page. */
export const plainText: CellParser<string> = (text) => {
  if (SPREADSHEET_ERROR.test(text)) return text === '#HIDDEN!' ? HIDDEN : { reason: "is a spreadsheet's error value" };
  return isGarbled(text) ? GARBLED : { value: text };
};

/** An account number or other id of no fixed width, as it stands. Lost zeros cannot be told here. */
export const identifier: CellParser<string> = (text) =>
  SCIENTIFIC.test(text) && /[.,+-]/.test(text) ? IN_SCIENTIFIC_NOTATION : plainText(text);

/**
 * A number of a fixed width, such as a TIN. Hyphens and blanks are dropped. Leading zeros are restored to bare digits,
 * if there are at least `fewest`.
 */
export function fixedDigits(width: number, fewest = 1): CellParser<string> {
  return (text) => {
    if (text.length === width && DIGITS.test(text)) return { value: text };
    if (SCIENTIFIC.test(text)) return IN_SCIENTIFIC_NOTATION;
    const digits = text.replace(/\.0{1,2}$|(?<=\d)[- ](?=\d)/g, '');
    if (/^\d+$/.test(digits) && digits.length === width) return { value: digits };
    // A spreadsheet drops every leading zero or none, so a short number that starts with one has lost something else.
    const restorable = /^([1-9]\d*|0)(\.0{1,2})?$/.test(text) && digits.length < width && digits.length >= fewest;
    return restorable
      ? { value: digits.padStart(width, '0'), zerosRestored: true }
      : { reason: `is not ${width} digits` };
  };
}

/** One of some words, whatever its case or spacing. `others` gives further spellings. */
export function oneOf<const Word extends string>(
  words: readonly Word[],
  others: Readonly<Record<string, NoInfer<Word>>> = {},
): CellParser<Word> {
  const keyOf = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const spellings = [...Object.entries(others), ...words.map((word) => [word, word] as const)];
  const byKey = new Map(spellings.map(([spelling, word]) => [keyOf(spelling), word]));
  return (text) => {
    const value = byKey.get(text) ?? byKey.get(keyOf(text));
    return value === undefined ? { reason: `is not ${listed(words)}` } : { value };
  };
}
