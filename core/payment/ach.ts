import type { BankAccount, Schedule } from './payment.js';

export const ADDENDUM_LENGTH = 80;

const ACCOUNT_DIGITS = { checking: '2', savings: '3', ledger: '4', loan: '5' } as const;
const ENTRY_DIGITS = { credit: '2', prenote: '3', remittance: '4' } as const;

type Entry = Readonly<Pick<BankAccount, 'type' | 'entry'>>;

const NO_ENTRY: Entry = {};
const ENTRIES = new Map<string, Entry>();
for (const type of Object.keys(ACCOUNT_DIGITS) as (keyof typeof ACCOUNT_DIGITS)[]) {
  for (const entry of Object.keys(ENTRY_DIGITS) as (keyof typeof ENTRY_DIGITS)[]) {
    const isKnown = entry !== 'remittance' || type === 'checking' || type === 'savings';
    if (isKnown) ENTRIES.set(ACCOUNT_DIGITS[type] + ENTRY_DIGITS[entry], { type, entry });
  }
}

/** Empty unless the code is one of those that Treasury pays by. */
export function readTransactionCode(code: string): Entry {
  return ENTRIES.get(code) ?? NO_ENTRY;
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
