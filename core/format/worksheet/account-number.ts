const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const [MM, DD] = ['(?:0?[1-9]|1[0-2])', '(?:0?[1-9]|[12]\\d|3[01])'];
const DATE = new RegExp(
  [
    `\\d{4}[-/]${MM}[-/]${DD}(?:[T ].*)?`,
    `${DD}[/.]${DD}[/.](?:\\d{4}|\\d\\d)(?: .*)?`,
    `(?:${MM}-${DD}|${DD}-${MM})-(?:19|20)?\\d\\d`,
    `(?:${DD}[-/ ])?${MONTH}[-/. ]+\\d{1,4}(?:,? \\d{4})?`,
    `${DD}[-/ ]${MONTH}`,
    '\\d\\d?:\\d\\d.*',
  ]
    .map((form) => `^${form}$`)
    .join('|'),
  'i',
);
const MASKED = /[*#?•●…]|xx|\.\.|^x[- ]?\d{1,4}$|ending|ends (in|with)|last ?(4|four)/i;
const PLACEHOLDER = /(?<![a-z])(n\/a|tb[acd]|none|null|unknown|pending|same|see|check|closed|void|hold)(?![a-z])/i;
const LABELLED = /acct|account|checking|saving|routing|a\/c|\b(acc|no|num|number|chk|sav|new|old)\b(?!-)/i;
const SEVERAL = /\d\s*([/\\;&+|]|,\s|\b(or|and)\b)\s*\d/i;
/** SPR 5.0.2 has the IRS buy savings bonds with this word for an account. */
const BONDS = 'BONDS';

/** Why a cell's text is no account number, in words that complete `Cell D7 (account_number) "…" …`. */
export function accountFault(text: string): string | undefined {
  if (/^0*[1-9]\d*$/.test(text)) return undefined;
  if (DATE.test(text)) return 'is a date, which a spreadsheet makes of some numbers with dashes';
  if (MASKED.test(text)) return 'is masked';
  if (PLACEHOLDER.test(text) || (!/\d/.test(text) && text !== BONDS)) return 'is a placeholder, not an account number';
  if (LABELLED.test(text)) return 'has a word beside the number';
  if (SEVERAL.test(text)) return 'seems to hold two numbers';
  if (/^\$|%$|^\d+(,\d{3})*(\.\d+|,\d{3})$/.test(text)) return 'is written as a quantity, with separators or decimals';
  if (/^-\d+$/.test(text)) return 'is negative, as a spreadsheet makes it when it takes a dash for a minus';
  return /^[0 -]+$/.test(text) ? 'is all zeros' : undefined;
}
