import { STUB_LINE_LENGTH } from '../../../format/payments-csv/columns.js';
import { accountFault } from '../../../format/worksheet/account-number.js';
import { readTransactionCode } from '../../../payment/ach.js';
import { type BankAccount, type Classification, TAS_BETC_PARTS, type TasBetc } from '../../../payment/payment.js';
import { splitPieces } from '../../../payment/pieces.js';
import { amount, fixedDigits, identifier, oneOf, plainText } from '../../../read/worksheet/cells.js';
import type { CellParser } from '../../../read/worksheet/parsed.js';
import { isPlainAscii, plainSpelling } from '../../../values/ascii.js';
import { parseDecimal } from '../../../values/money.js';
import { routingFault } from '../../../values/routing-number.js';

const MOST_CENTS = 9_999_999_999;
const MOST_STUB_LINES = 14;
const TAS_BETC_WIDTHS = [2, 3, 3, 4, 4, 1, 4, 3, 8];

/** A parser with one more test, which gives the reason that a value fails it. */
function refined<Value>(
  parser: CellParser<Value>,
  fault: (value: Value) => string | false | undefined,
): CellParser<Value> {
  return (text, notation) => {
    const parsed = parser(text, notation);
    const reason = parsed.reason ?? fault(parsed.value as Value);
    return reason ? { reason } : parsed;
  };
}

/** A parser behind one test that most cells pass, and that the parser would pass them too. */
function unlessLike(plain: RegExp, parser: CellParser<string>): CellParser<string> {
  return (text, notation) => (plain.test(text) ? { value: text } : parser(text, notation));
}

/** Text that a writer may respell and shorten. */
export const prose = unlessLike(
  /^\w[ -~]*$/,
  refined(plainText, (text) => !plainSpelling(text)?.trim() && 'cannot be spelled in plain ASCII'),
);

const exactByWidth = new Map<number, CellParser<string>>();

/** Text that must arrive as it is. */
export function exact(width: number): CellParser<string> {
  let parser = exactByWidth.get(width);
  if (!parser) {
    const careful = refined(identifier, (text) => {
      if (!isPlainAscii(text)) return 'holds a character outside plain ASCII';
      return text.length > width && `has ${text.length} characters; the most is ${width}`;
    });
    parser = unlessLike(new RegExp(`^[\\w ]{1,${width}}$`), careful);
    exactByWidth.set(width, parser);
  }
  return parser;
}

export const cents = refined(amount, (value) => value > MOST_CENTS && 'is over $99,999,999.99');
export const routingNumber = refined(fixedDigits(9, 7), routingFault);
export const accountNumber: CellParser<string> = (text) => {
  if (/^[1-9]\d{0,16}$/.test(text)) return { value: text };
  const parsed = exact(17)(text);
  // A date with its time, or a mask of bullets, fails as text too, but that is not what is wrong with it.
  const reason = identifier(text).reason ?? accountFault(text);
  return reason ? { reason } : parsed;
};
export const tin = fixedDigits(9, 7);
export const alc = refined(fixedDigits(8, 3), (text) => Number(text) === 0 && 'is all zeros');
export const scheduleNumber = refined(
  exact(14),
  (text) => /[^a-z\d -]/i.test(text) && 'is not letters, digits and dashes',
);
export const method = oneOf(['ach', 'check'], { eft: 'ach', directdeposit: 'ach', cheque: 'check' });
export const entryClass = oneOf(['PPD', 'CCD', 'CTX', 'IAT'], { 'PPD+': 'PPD', 'CCD+': 'CCD' });
export const enclosure = oneOf(['nameonly', 'letter', 'stub', 'insert']);
export const tinType = oneOf(['ssn', 'ein', 'itin'], { 1: 'ssn', 2: 'ein', 3: 'itin' });
export const entryType = oneOf(['credit', 'prenote', 'remittance']);
export const accountType = oneOf(['checking', 'savings', 'ledger', 'loan'], {
  c: 'checking',
  s: 'savings',
  saving: 'savings',
  g: 'ledger',
  generalledger: 'ledger',
  l: 'loan',
});

export const transactionCode: CellParser<Pick<BankAccount, 'type' | 'entry'>> = (text) => {
  const value = readTransactionCode(text);
  return value.type ? { value } : { reason: 'is not the code of a credit or its prenote' };
};

const zip = fixedDigits(5, 3);
const zipPlusFour = fixedDigits(9, 7);

/** A ZIP code as five digits or nine. Any other text is left for the post office to judge. */
export const zipCode: CellParser<string> = (text) => {
  if (/^\d{5}$/.test(text)) return { value: text };
  if (!/^\d[\d -]*$/.test(text)) return exact(10)(text);
  const parsed = text.length <= 5 ? zip(text) : zipPlusFour(text);
  return parsed.reason ? { reason: 'is not a ZIP code of five digits or nine' } : parsed;
};

export const zipExtension: CellParser<string> = (text) =>
  (/^[1-9]\d{0,2}$/.test(text) ? fixedDigits(4) : exact(5))(text);

export const stubLines: CellParser<string[]> = (text) => {
  const lines = text.split(/\r\n|\r|\n/).flatMap((line) => (line === '' ? [''] : splitPieces(line, STUB_LINE_LENGTH)));
  if (lines.length > MOST_STUB_LINES) return { reason: `has more than ${MOST_STUB_LINES} lines` };
  const { reason } = prose(text);
  return reason ? { reason } : { value: lines };
};

export const classifications: CellParser<Classification[]> = (text) => {
  const value: Classification[] = [];
  for (const entry of text.split(';')) {
    const parts = entry.split('/').map((part) => part.trim());
    const stated = parts.pop() ?? '';
    const size = parseDecimal(stated.replace(/^-(?=\d)/, ''));
    const fits = parts.length === 9 && parts.every((part, index) => part.length <= (TAS_BETC_WIDTHS[index] as number));
    if (!fits || !isPlainAscii(entry) || size === undefined || size > MOST_CENTS) {
      return { reason: 'is not like //012///X/4336/000/DISB/100.00' };
    }
    const tas = Object.fromEntries(TAS_BETC_PARTS.map((name, index) => [name, parts[index]])) as unknown as TasBetc;
    value.push({ ...tas, amount: Number(size), isCredit: stated.startsWith('-') });
  }
  return { value };
};
