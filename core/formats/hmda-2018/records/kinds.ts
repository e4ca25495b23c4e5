/** What a field reads as when it is not a number. All lie below {@link LEAST_NUMBER}. */
export const BLANK = -1e300;
export const NA = -2e300;
export const EXEMPT = -3e300;
export const TEXT = -4e300;
export const LEAST_NUMBER = -1e299;

/** The exemption code of the fields that hold codes. */
export const EXEMPT_CODE = 1111;

/** How a field is written, as one bit each. */
export const FORM = {
  blank: 1,
  zero: 2,
  /** Up to nine digits, with no sign but a minus and no leading zero. */
  whole: 4,
  decimal: 8,
  /** Any other run of digits. */
  digits: 16,
  na: 32,
  exempt: 64,
  word: 128,
  /** Text with a space or a comma in it. */
  phrase: 256,
  /** Text that is long, or starts with a single quote. */
  doubtful: 512,
} as const;

/** What the platform's parser takes in a field. Anything else is a formatting error. */
export interface Kind {
  readonly base: 'integer' | 'decimal' | 'date' | 'identifier' | 'text';
  /** What it takes besides a value of its base. */
  readonly also: readonly number[];
  /** The forms that need no closer look. */
  readonly usual: number;
  /** The guide's limit on free text, which the platform does not enforce. */
  readonly width?: number;
}

const NUMERALS = FORM.zero | FORM.whole;
const ANY_WORD = FORM.blank | NUMERALS | FORM.decimal | FORM.digits | FORM.na | FORM.exempt | FORM.word;

export const INTEGER: Kind = { base: 'integer', also: [], usual: NUMERALS };
/** A code in one of several slots. The platform takes 0 as blank. */
export const SLOT: Kind = { base: 'integer', also: [BLANK], usual: FORM.blank | FORM.whole };
export const INTEGER_OR_NA: Kind = { base: 'integer', also: [NA], usual: NUMERALS | FORM.na };
export const INTEGER_OR_WORD: Kind = { base: 'integer', also: [NA, EXEMPT], usual: NUMERALS | FORM.na | FORM.exempt };
export const DECIMAL: Kind = { base: 'decimal', also: [], usual: NUMERALS | FORM.decimal };
export const DECIMAL_OR_WORD: Kind = { ...DECIMAL, also: [NA, EXEMPT], usual: DECIMAL.usual | FORM.na | FORM.exempt };
export const DECIMAL_WORD_OR_BLANK: Kind = {
  ...DECIMAL,
  also: [NA, EXEMPT, BLANK],
  usual: DECIMAL_OR_WORD.usual | FORM.blank,
};
export const DATE: Kind = { base: 'date', also: [], usual: FORM.whole };
export const DATE_OR_NA: Kind = { base: 'date', also: [NA], usual: FORM.whole | FORM.na };
export const IDENTIFIER: Kind = { base: 'identifier', also: [], usual: ANY_WORD };
export const ANY_TEXT: Kind = { base: 'text', also: [], usual: ANY_WORD | FORM.phrase };

export function freeText(width: number): Kind {
  return { ...ANY_TEXT, width };
}

export function isText({ base }: Kind): boolean {
  return base === 'text' || base === 'identifier';
}

export function valueInWords(value: number): string {
  return value === BLANK ? 'blank' : value === NA ? 'NA' : value === EXEMPT ? 'Exempt' : String(value);
}
