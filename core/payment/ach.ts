import type { BankAccount, Schedule } from './payment.js';

export const ADDENDUM_LENGTH = 80;

const ACCOUNT_DIGITS = { checking: '2', savings: '3', ledger: '4', loan: '5' } as const;
const ENTRY_DIGITS = { credit: '2', prenote: '3', remittance: '4' } as const;

function keyFor<Key extends string>(digits: Readonly<Record<Key, string>>, digit: string): Key | undefined {
  return (Object.keys(digits) as Key[]).find((key) => digits[key] === digit);
}

/** Empty unless the code is one of those that Treasury pays by. */
export function readTransactionCode(code: string): Pick<BankAccount, 'type' | 'entry'> {
  if (!/^([2-5][23]|[23]4)$/.test(code)) return {};
  return { type: keyFor(ACCOUNT_DIGITS, code.charAt(0)), entry: keyFor(ENTRY_DIGITS, code.charAt(1)) };
}

/** Such as `22`. Empty for a debit, and for an account whose type is not known. */
export function transactionCode({ type, entry }: Pick<BankAccount, 'type' | 'entry'>): string {
  return type && entry && entry !== 'debit' ? ACCOUNT_DIGITS[type] + ENTRY_DIGITS[entry] : '';
}

export function isVendor(paymentType: string | undefined): boolean {
  return paymentType?.toLowerCase() === 'vendor';
}

/** Where the source names no entry class, vendors are taken for businesses and other payees for people. */
export function entryClassOf(
  schedule: Pick<Schedule, 'entryClass' | 'paymentType'>,
  defaultPaymentType: string | undefined,
): string {
  return schedule.entryClass || (isVendor(schedule.paymentType || defaultPaymentType) ? 'CCD' : 'PPD');
}
