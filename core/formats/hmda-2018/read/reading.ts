import { isCalendarDay } from '../../../values/dates.js';
import { listed } from '../../../values/words.js';
import { BLANK, EXEMPT, type Kind, LEAST_NUMBER, NA, SLOT, TEXT, valueInWords } from '../records/kinds.js';
import { exactOf, mayHaveLostDigits, plainly } from './exact.js';

/** What the platform takes although the guide forbids it. */
export type Liberty = 'scientificNotation' | 'leadingZeros' | 'zeroForBlank' | 'longText' | 'singleQuotes';

/** What the platform makes of a field that is not in its usual form. */
export interface Reading {
  readonly isRefused?: boolean;
  /** Absent for text, whose value stays as it is. */
  readonly value?: number;
  readonly liberty?: Liberty;
  /** The same value as the guide wants it, where that is beyond doubt. */
  readonly plain?: string;
}

const REFUSED: Reading = { isRefused: true, value: TEXT };
const WORDS = new Map([
  ['', BLANK],
  ['NA', NA],
  ['Exempt', EXEMPT],
]);
const BASES_IN_WORDS = {
  integer: 'a whole number',
  decimal: 'a number with no comma, $ or %',
  date: 'a real date as YYYYMMDD',
  identifier: 'text with no space or comma',
  text: 'text',
};

export function kindInWords({ base, also, width }: Kind): string {
  return listed([BASES_IN_WORDS[base] + (width ? ` of up to ${width} characters` : ''), ...also.map(valueInWords)]);
}

export function isDate(value: number): boolean {
  const date = value | 0;
  return date >= 1e7 && date < 1e8 && isCalendarDay((date / 1e4) | 0, ((date / 100) | 0) % 100, date % 100);
}

function numberReading(text: string, kind: Kind): Reading {
  const exact = kind.base === 'decimal' || /^[+-]?\d+$/.test(text) ? exactOf(text) : undefined;
  if (!exact) return REFUSED;
  const value = Math.max(Math.min(Number(text), Number.MAX_VALUE), LEAST_NUMBER / 10);
  const mustFit32Bits = kind.base === 'integer' && !kind.also.includes(NA);
  if (mustFit32Bits && (value | 0) !== value) return REFUSED;
  if (kind === SLOT && value === 0) return { value: BLANK, liberty: 'zeroForBlank', plain: '' };
  const plain = plainly(exact);
  if (/e/i.test(text)) return { value, liberty: 'scientificNotation', ...(!mayHaveLostDigits(text) && { plain }) };
  return /^[+-]?0\d/.test(text) ? { value, liberty: 'leadingZeros', plain } : { value };
}

export function readingOf(text: string, kind: Kind): Reading {
  const word = WORDS.get(text);
  if (kind.base === 'identifier' && /[ ,]/.test(text)) return REFUSED;
  if (kind.base === 'identifier') return {};
  if (kind.base === 'text') {
    if (/^'.*'$/.test(text)) return { liberty: 'singleQuotes' };
    return kind.width && text.length > kind.width ? { liberty: 'longText' } : {};
  }
  if (word !== undefined) return kind.also.includes(word) ? { value: word } : REFUSED;
  if (kind.base !== 'date') return numberReading(text, kind);
  return /^\d{8}$/.test(text) && isDate(Number(text)) ? { value: Number(text) } : REFUSED;
}
