import type { BankAccount } from '../../../payment/payment.js';

/** `return` serves notifications of change too. An `advice` is an operator's own accounting entry. */
export type Purpose = 'return' | 'live' | 'prenote' | 'zero-dollar' | 'advice';

export interface TransactionCode {
  readonly code: number;
  readonly isDebit: boolean;
  readonly purpose: Purpose;
  readonly account: BankAccount['type'];
}

const ACCOUNTS = { 20: 'checking', 30: 'savings', 40: 'ledger', 50: 'loan' } as const;
const PURPOSES = ['return', 'live', 'prenote', 'zero-dollar'] as const;

const byCode = new Array<TransactionCode | undefined>(100).fill(undefined);

function define(code: number, isDebit: boolean, purpose: Purpose, account?: BankAccount['type']): void {
  byCode[code] = { code, isDebit, purpose, account };
}

for (const [tens, account] of Object.entries(ACCOUNTS)) {
  for (const [index, purpose] of PURPOSES.entries()) {
    define(Number(tens) + 1 + index, false, purpose, account);
    if (account !== 'loan') define(Number(tens) + 6 + index, true, purpose, account);
  }
}
define(55, true, 'live', 'loan');
define(56, true, 'return', 'loan');
for (let code = 81; code <= 88; code++) define(code, code % 2 === 0, 'advice');

/** What positions 2-3 of the entry at `offset` mean; undefined for an unknown code. */
export function transactionCodeAt(bytes: Uint8Array, offset: number): TransactionCode | undefined {
  const tens = (bytes[offset + 1] as number) - 48;
  const ones = (bytes[offset + 2] as number) - 48;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? undefined : byCode[tens * 10 + ones];
}

export function transactionCodeOf(text: string): TransactionCode | undefined {
  return /^\d\d$/.test(text) ? byCode[Number(text)] : undefined;
}
