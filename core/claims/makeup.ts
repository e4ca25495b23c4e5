import type { PaymentTotals } from '../findings/report.js';
import { dollars } from '../values/money.js';
import { counted, listed } from '../values/words.js';

/** What kind of payments a schedule holds, or a summary says that it holds. The ledger stores it. */
export interface Makeup {
  readonly version: 1;
  /** A summary's first payment code; for a schedule, every code that could describe it, the likeliest first. */
  readonly codes: string;
  /** The rest are EFTs. */
  readonly checks: PaymentTotals;
}

/** Figure 8 of SPS 440 4.1.1. */
const CODE_NAMES: Readonly<Record<string, string>> = {
  A: 'allotments',
  B: 'monthly benefits',
  D: 'daily benefits',
  F: 'foreign mailing of checks',
  H: 'international direct deposit',
  I: 'IDRS daily tax',
  M: 'miscellaneous',
  N: 'VA insurance',
  P: 'preauthorized debits',
  R: 'redraws for TOP',
  S: 'salary',
  T: 'travel',
  V: 'vendor',
  X: 'tax refunds',
  Z: 'CTX',
};

/** No specification pairs the SPR's types with the summary's codes, so each type has all that could be meant. */
const CODES_BY_TYPE = new Map([
  ['allotment', 'AS'],
  ['annuity', 'BDM'],
  ['childsupport', 'MVABDS'],
  ['daily benefit', 'D'],
  ['insurance', 'NM'],
  ['miscellaneous', 'M'],
  ['monthly benefit', 'B'],
  ['refund', 'XIM'],
  ['salary', 'SA'],
  ['travel', 'T'],
  ['vendor', 'V'],
]);
const OF_ANY_TYPE = 'MABDINSTVX';
const CODE_BY_CLASS: Readonly<Record<string, string>> = { CTX: 'Z', IAT: 'H', IDD: 'H' };

export const NO_CHECKS: PaymentTotals = { items: 0, amount: '0.00' };

interface Kind {
  /** The types of payment, in the SPR's words. */
  readonly types: readonly string[];
  readonly entryClass?: string;
  readonly isCheck?: boolean;
  readonly isDebit?: boolean;
}

export function scheduleMakeup({ items, amount }: PaymentTotals, kind: Kind): Makeup {
  const { types, entryClass = '', isCheck, isDebit } = kind;
  const byType = types.map((type) => CODES_BY_TYPE.get(type.toLowerCase()) ?? OF_ANY_TYPE).join('');
  const byMethod = isCheck ? 'F' : (CODE_BY_CLASS[entryClass] ?? '');
  const codes = isDebit ? 'P' : [...new Set(`${byType}${byMethod}R`)].join('');
  return { version: 1, codes, checks: isCheck ? { items, amount } : NO_CHECKS };
}

const named = (code: string): string => `${code} (${CODE_NAMES[code]})`;
const checksOf = ({ checks }: Makeup): string =>
  checks.items === 0 && checks.amount === NO_CHECKS.amount
    ? 'no checks'
    : `${counted(checks.items, 'check')} for ${dollars(checks.amount)}`;

/** How the two differ, as the end of a sentence. An entry that another release stored may give nothing to compare. */
export function makeupDifference(summary: Makeup | undefined, schedule: Makeup | undefined): string | undefined {
  if (summary?.version !== 1 || schedule?.version !== 1) return undefined;
  const differences: string[] = [];
  if (!schedule.codes.includes(summary.codes)) {
    const likeliest = named(schedule.codes.charAt(0));
    differences.push(`the summary's payment code is ${named(summary.codes)} but the payments call for ${likeliest}`);
  }
  if (checksOf(summary) !== checksOf(schedule)) {
    differences.push(`the summary certifies ${checksOf(summary)} but the payment file has ${checksOf(schedule)}`);
  }
  return differences.length > 0 ? listed(differences, 'and') : undefined;
}
